import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import type { Entry } from '#libs/marketplace/ledger';
import {
  type OrderChange,
  payeeIdsOf,
  type PayoutsHandler,
  PayoutsPort,
  type SellerShares,
} from '#libs/marketplace/orders';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { MetricsService } from '#libs/platform/observability';
import { partsToTakeBack, transfersForRestored } from './restored-shares.js';
import { isForOrder, type SellerTransfer } from './seller-transfer.entity.js';
import { amountOwed, applyChanges, entriesBetween, reversedAmount } from './transfer-amounts.js';
import type { TransferChange } from './transfer-lock.service.js';
import { toTransferView } from './transfer-view.dto.js';
import { TransfersRepository } from './transfers.repository.js';

/** Creates and changes transfers under their order's lock. The caller must post the ledger entries returned. */
@Injectable()
export class TransfersService implements PayoutsHandler, OnModuleInit {
  private readonly stepCounter;

  constructor(
    private readonly settings: Settings,
    private readonly transfers: TransfersRepository,
    private readonly alerts: AlertsService,
    private readonly payoutsPort: PayoutsPort,
    metrics: MetricsService,
  ) {
    this.stepCounter = metrics.counter('veza_transfers_total', 'Steps of seller transfers.', ['outcome']);
    // The alert rules watch these, and a series that first appears above zero shows no increase.
    for (const step of ['failed', 'reversal_refused']) this.stepCounter.inc({ outcome: step }, 0);
    metrics.gauge('veza_transfer_oldest_overdue_seconds', 'How long a due transfer has waited for a worker.', () =>
      transfers.secondsOverdue(),
    );
  }

  onModuleInit(): void {
    this.payoutsPort.register(this);
  }

  async createTransfers({ tx, order }: OrderChange, shares: SellerShares): Promise<Entry[]> {
    const { id: orderId, currency } = order;
    const dueAt = new Date(Date.now() + this.settings.SELLER_TRANSFER_DELAY);
    const common = { orderId, currency, status: 'pending', dueAt, nextStepAt: dueAt } as const;
    const payable = [...shares].map(([sellerId, amount]) => ({ sellerId, amount })).filter(({ amount }) => amount > 0);
    await this.transfers.insert(
      tx,
      payable.map((share) => ({ ...common, ...share, id: randomUUID() })),
    );
    return payable.map((share) => ({ account: 'seller_payable', currency, ...share }));
  }

  async reverseShares(change: OrderChange, shares: SellerShares): Promise<Entry[]> {
    const entries: Entry[] = [];
    const transfers = await this.transfers.lockByOrder(change.tx, change.order.id);
    for (const [transfer, share] of partsToTakeBack(transfers, shares)) {
      // What goes back may be the item whose takedown holds the rest, so a worker looks again once it is due.
      const isWaiting = transfer.isHeld && transfer.operation === null;
      const nextStepAt = isWaiting ? new Date(Math.max(Date.now(), transfer.dueAt.getTime())) : transfer.nextStepAt;
      const after = applyChanges(transfer, { returnedAmount: transfer.returnedAmount + share, nextStepAt });
      entries.push(...(await this.save(change, transfer, after)));
    }
    return entries;
  }

  async restoreShares({ tx, order }: OrderChange, shares: SellerShares): Promise<Entry[]> {
    const restored = transfersForRestored(await this.transfers.lockByOrder(tx, order.id), shares);
    await this.transfers.insert(tx, restored);
    return restored.map(({ sellerId, currency, amount }) => ({
      account: 'seller_payable',
      sellerId,
      currency,
      amount,
    }));
  }

  async postponeTransfers({ tx, order }: OrderChange, sellerIds: string[], until: Date): Promise<void> {
    for (const transfer of await this.transfers.lockByOrder(tx, order.id)) {
      const isUnsent = transfer.operation === null && amountOwed(transfer) > 0;
      if (!isUnsent || !sellerIds.includes(transfer.sellerId) || transfer.dueAt >= until) continue;
      await this.transfers.update(tx, { ...transfer, dueAt: until, nextStepAt: until });
    }
  }

  resumeTransfers({ tx, order }: OrderChange): Promise<void> {
    return this.transfers.resumeWaiting(tx, { orderId: order.id });
  }

  async resumeTransfersOfSeller({ tx, order, items }: OrderChange, sellerId: string): Promise<void> {
    const heldIds = [sellerId, ...items.filter((item) => item.sellerId === sellerId).flatMap(payeeIdsOf)];
    for (const transfer of await this.transfers.lockByOrder(tx, order.id)) {
      if (heldIds.includes(transfer.sellerId) && transfer.dueAt <= new Date())
        await this.transfers.scheduleNow(tx, transfer.id);
    }
  }

  resumeTransfersOfTrack(tx: Transaction, trackId: string): Promise<void> {
    return this.transfers.resumeHeld(tx, { trackId });
  }

  /** Stores a change to a transfer, with its events, alerts and metrics. */
  async save(change: TransferChange, before: SellerTransfer, after: SellerTransfer): Promise<Entry[]> {
    const { tx, events } = change;
    // Nothing is held once nothing is owed.
    const isReleased = before.isHeld && amountOwed(after) <= 0;
    await this.transfers.update(tx, isReleased ? { ...after, isHeld: false } : after);
    if (isReleased) await this.alerts.settle(tx, after.id, 'payout_held');
    if (before.tries > 0 && after.status !== before.status) {
      await this.alerts.settle(tx, after.id, 'transfer_failed', 'transfer_held');
    }
    const count = (step: string): void => tx.afterCommit(() => this.stepCounter.inc({ outcome: step }));
    const publish = (step: 'sent' | 'failed' | 'reversed'): void => {
      if (isForOrder(after))
        events.push({ type: `transfer.${step}`, data: toTransferView(after), audience: [after.sellerId] });
      count(step);
    };
    if (after.status !== before.status && (after.status === 'sent' || after.status === 'failed')) {
      publish(after.status);
    }
    if (reversedAmount(after) > reversedAmount(before)) publish('reversed');
    if (after.debtAmount > before.debtAmount) count('reversal_refused');
    return entriesBetween(before, after);
  }
}
