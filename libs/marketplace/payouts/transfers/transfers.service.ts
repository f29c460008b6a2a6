import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import type { Entry } from '#libs/marketplace/ledger';
import { type OrderChange, type PayoutsHandler, PayoutsPort, type SellerShares } from '#libs/marketplace/orders';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';
import type { SellerTransfer } from './seller-transfer.entity.js';
import { entriesBetween, reversedAmount, revise } from './transfer-amounts.js';
import { toTransferView } from './transfer-view.dto.js';
import { TransfersRepository } from './transfers.repository.js';

/** Changes transfer rows. Each method gives the sellers' entries, which the caller must post. */
@Injectable()
export class TransfersService implements PayoutsHandler, OnModuleInit {
  private readonly outcomes;

  constructor(
    private readonly settings: Settings,
    private readonly repository: TransfersRepository,
    private readonly alerts: AlertsService,
    private readonly payoutsPort: PayoutsPort,
    metrics: MetricsService,
  ) {
    this.outcomes = metrics.counter('veza_transfers_total', 'Steps of seller transfers.', ['outcome']);
    // The alert rules watch these, and a series that first appears above zero shows no increase.
    for (const outcome of ['failed', 'reversal_refused']) this.outcomes.inc({ outcome }, 0);
    metrics.gauge('veza_transfer_oldest_overdue_seconds', 'How long a due transfer has waited for a worker.', () =>
      repository.secondsOverdue(),
    );
  }

  onModuleInit(): void {
    this.payoutsPort.register(this);
  }

  async createTransfers({ tx, order }: OrderChange, shares: SellerShares): Promise<Entry[]> {
    await this.repository.add(tx, order, shares, new Date(Date.now() + this.settings.SELLER_TRANSFER_DELAY));
    const { currency } = order;
    return [...shares].map(([sellerId, amount]) => ({ account: 'seller_payable', sellerId, currency, amount }));
  }

  async reverseShares(change: OrderChange, shares: SellerShares): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const transfer of await this.repository.lockOfOrder(change.tx, change.order.id)) {
      const share = shares.get(transfer.sellerId);
      if (!share) continue;
      const after = revise(transfer, { returnedAmount: transfer.returnedAmount + share });
      entries.push(...(await this.save(change, transfer, after)));
    }
    return entries;
  }

  resumeTransfers({ tx, order }: OrderChange): Promise<void> {
    return this.repository.wakeOfOrder(tx, order.id);
  }

  async save(change: OrderChange, before: SellerTransfer, after: SellerTransfer): Promise<Entry[]> {
    const { tx, events } = change;
    await this.repository.save(tx, after);
    if (before.tries > 0 && after.status !== before.status) {
      await this.alerts.settle(tx, after.id, 'transfer_failed', 'transfer_held');
    }
    const count = (outcome: string): void => tx.afterCommit(() => this.outcomes.inc({ outcome }));
    const announce = (outcome: 'sent' | 'failed' | 'reversed'): void => {
      events.push({ type: `transfer.${outcome}`, data: toTransferView(after), audience: [after.sellerId] });
      count(outcome);
    };
    if (after.status !== before.status && (after.status === 'sent' || after.status === 'failed')) {
      announce(after.status);
    }
    if (reversedAmount(after) > reversedAmount(before)) announce('reversed');
    if (after.debtAmount > before.debtAmount) count('reversal_refused');
    return entriesBetween(before, after);
  }
}
