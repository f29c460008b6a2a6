import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import type { Track } from '#libs/catalog/tracks';
import { AudioRetentionService } from '#libs/catalog/uploads';
import { TrackSalesService } from '#libs/marketplace/orders';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import type { PageQuery } from '#libs/platform/http';
import { AudioMatchingService } from '../matching/audio-matching.service.js';
import { ModerationMailService } from '../moderation-mail.service.js';
import { AbuseReportsRepository } from '../reports/abuse-reports.repository.js';
import { type TakedownInput, type TakedownPage, type TakedownView, toTakedownView } from './takedown.dto.js';
import { TakedownsRepository } from './takedowns.repository.js';

@Injectable()
export class TakedownsService {
  constructor(
    private readonly database: Database,
    private readonly takedowns: TakedownsRepository,
    private readonly reports: AbuseReportsRepository,
    private readonly matching: AudioMatchingService,
    private readonly sales: TrackSalesService,
    private readonly retention: AudioRetentionService,
    private readonly mail: ModerationMailService,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
  ) {}

  async list(query: PageQuery): Promise<TakedownPage> {
    const { rows, nextCursor } = await this.takedowns.list(query);
    return { takedowns: rows.map(toTakedownView), next_cursor: nextCursor };
  }

  /** Repeating it can change the reason, or refund the buyers after all. */
  takeDown(admin: Caller, id: string, input: TakedownInput): Promise<TakedownView> {
    const { reason, refund_buyers: refundBuyers = false } = input;
    return this.database.transaction(async (tx) => {
      const before = await this.takedowns.lock(tx, id);
      const [isNew, hasNewReason] = [before.takenDownAt === null, before.takedownReason !== reason];
      const track = await this.takedowns.set(tx, before, reason);
      await this.sales.stop(tx, id, { refundBuyers, actorId: admin.id });
      if (hasNewReason || refundBuyers) {
        await this.recordAudit(tx, admin, 'track.taken_down', id, { reason, refund_buyers: refundBuyers });
      }
      if (hasNewReason) await this.tellOwner(tx, 'taken_down', track, reason);
      if (isNew) {
        await this.reports.resolveOpen(tx, { subjectId: id, isAppeal: false }, { outcome: 'upheld', reason, admin });
        await this.matching.reportOwnCopies(tx, track);
        await this.publish(tx, 'takedown.created', track);
      }
      return toTakedownView(track);
    });
  }

  lift(admin: Caller, id: string, reason: string): Promise<void> {
    return this.database.transaction(async (tx) => this.restore(tx, admin, await this.takedowns.lock(tx, id), reason));
  }

  /** `track` must be locked. Does nothing unless it is taken down. */
  async restore(tx: Transaction, admin: Caller, track: Track, reason: string): Promise<void> {
    if (!track.takenDownAt) return;
    await this.takedowns.clear(tx, track.id);
    await this.sales.resume(tx, track.id);
    if (track.deletedAt) await this.retention.scheduleRelease(tx, [track.id]);
    await this.reports.resolveOpen(tx, { subjectId: track.id, isAppeal: true }, { outcome: 'upheld', reason, admin });
    await this.recordAudit(tx, admin, 'track.restored', track.id, { reason });
    await this.tellOwner(tx, 'restored', track, reason);
    await this.publish(tx, 'takedown.lifted', track);
  }

  private tellOwner(tx: Transaction, kind: 'taken_down' | 'restored', track: Track, reason: string): Promise<void> {
    return this.mail.enqueue(tx, { kind, ownerId: track.ownerId, trackId: track.id, title: track.title, reason });
  }

  private publish(
    tx: Transaction,
    type: 'takedown.created' | 'takedown.lifted',
    { id, ownerId }: Track,
  ): Promise<void> {
    return this.events.publish(tx, { type, audience: [ownerId], data: { track_id: id, owner_id: ownerId } });
  }

  private recordAudit(
    tx: Transaction,
    admin: Caller,
    action: `track.${string}`,
    resourceId: string,
    details: Record<string, unknown>,
  ): Promise<void> {
    return this.audit.record(tx, { actorId: admin.id, action, resourceType: 'track', resourceId, details });
  }
}
