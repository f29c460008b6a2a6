import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { DisputesService } from '#libs/marketplace/disputes';
import { ReconciliationSchedule } from '#libs/marketplace/orders';
import { HyperswitchClient, type ListPage, type Lookup } from '#libs/marketplace/providers';
import { RefundSettlementService } from '#libs/marketplace/refunds';
import { Settings } from '#libs/platform/config';
import { isDatabaseUnavailable } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { type ClaimedCursor, ProviderListCursorsRepository } from './provider-list-cursors.repository.js';

const DAY = 86_400_000;
const FIRST_PASS_REACH = 365 * DAY;
const MAX_LEASE = 5 * 60_000;

/**
 * The lists filter by creation and page by offset. Passes overlap, so that a later one sees a refund that has changed
 * since, and an entry that moved between two pages while they were read.
 */
const OVERLAP = 30 * DAY;

/** Reads Hyperswitch's lists for the refunds and disputes that no webhook has told us of. */
@Injectable()
export class ProviderListReconciler implements OnModuleInit {
  private readonly logger = new Logger(ProviderListReconciler.name);
  private hasCursors = false;
  private wakeSweep?: () => void;

  constructor(
    private readonly settings: Settings,
    private readonly schedule: ReconciliationSchedule,
    private readonly hyperswitch: HyperswitchClient,
    private readonly cursors: ProviderListCursorsRepository,
    private readonly refundSettlement: RefundSettlementService,
    private readonly disputes: DisputesService,
  ) {}

  onModuleInit(): void {
    if (!this.schedule.isEnabled || !this.hyperswitch.isConfigured) return;
    this.wakeSweep = this.schedule.sweep(
      'provider-lists',
      () => this.claim(),
      (cursor) => this.readPage(cursor),
    );
  }

  private async claim(): Promise<ClaimedCursor[]> {
    if (!this.hasCursors) await this.cursors.createMissing(new Date(Date.now() - FIRST_PASS_REACH));
    this.hasCursors = true;
    return this.cursors.claimDue(new Date(Date.now() + Math.min(this.settings.RECONCILE_MAX_INTERVAL, MAX_LEASE)));
  }

  private async readPage(cursor: ClaimedCursor): Promise<void> {
    const range = { from: cursor.startsAt, to: cursor.endsAt, offset: cursor.position };
    const readAt = new Date();
    if (cursor.list === 'refunds') {
      const page = await this.hyperswitch.listRefunds(range);
      await this.applyPage(cursor, page, (refund) => this.refundSettlement.receive(refund));
    } else {
      const page = await this.hyperswitch.listDisputes(range);
      await this.applyPage(cursor, page, (dispute) => this.disputes.receiveListed(dispute, readAt));
    }
  }

  /** A page that cannot be read is tried again when its lease ends. Applying an entry twice changes nothing. */
  private async applyPage<Entry extends { id: string }>(
    cursor: ClaimedCursor,
    page: Lookup<ListPage<Entry>>,
    apply: (entry: Entry) => Promise<void>,
  ): Promise<void> {
    const { list, position, endsAt } = cursor;
    if (page.outcome !== 'found') {
      this.logger.warn({ list, ...page }, "Hyperswitch's list could not be read");
      return;
    }
    const { entries, size } = page.value;
    if (entries.length < size) this.logger.warn({ list, count: size - entries.length }, 'malformed entries skipped');
    for (const entry of entries) {
      await apply(entry).catch((err: unknown) => {
        if (isDatabaseUnavailable(err)) throw err;
        // One entry must not block those behind it. The next pass meets it again.
        this.logger[err instanceof Problem ? 'warn' : 'error']({ err, list, id: entry.id }, 'listed entry skipped');
      });
    }
    if (size > 0) {
      await this.cursors.advance(cursor, { position: position + size, nextReadAt: new Date(0) });
      return this.wakeSweep?.();
    }
    await this.cursors.advance(cursor, {
      startsAt: new Date(endsAt.getTime() - OVERLAP),
      endsAt: null,
      position: 0,
      nextReadAt: new Date(Date.now() + this.settings.RECONCILE_MAX_INTERVAL),
    });
  }
}
