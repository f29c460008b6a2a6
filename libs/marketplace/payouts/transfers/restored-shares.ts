import { randomUUID } from 'node:crypto';
import type { SellerShares } from '#libs/marketplace/orders';
import type { SellerTransfer } from './seller-transfer.entity.js';
import type { NewTransfer } from './transfers.repository.js';

/**
 * A share that comes back after a chargeback gets a transfer of its own, because a reversal at Stripe cannot be undone.
 * The earlier one runs its course, and the new one clears any debt that it left.
 */
export function transfersForRestored(existing: SellerTransfer[], shares: SellerShares): NewTransfer[] {
  return [...shares].flatMap(([sellerId, amount]) => {
    const own = existing.filter((transfer) => transfer.sellerId === sellerId);
    if (amount === 0 || !own[0]) return [];
    const { orderId, currency } = own[0];
    const dueAt = new Date(Math.max(Date.now(), ...own.map((transfer) => transfer.dueAt.getTime())));
    const common = { orderId, sellerId, currency, status: 'pending', dueAt, nextStepAt: dueAt } as const;
    return [{ ...common, id: randomUUID(), amount, sequence: own.length }];
  });
}

/** Divides what each seller gives back among their transfers, the latest first since it may still be unsent. */
export function partsToTakeBack(transfers: SellerTransfer[], shares: SellerShares): [SellerTransfer, number][] {
  const left = new Map(shares);
  const parts: [SellerTransfer, number][] = [];
  for (const transfer of transfers.toSorted((a, b) => b.sequence - a.sequence)) {
    const share = left.get(transfer.sellerId) ?? 0;
    const part = Math.min(share, transfer.amount - transfer.returnedAmount);
    left.set(transfer.sellerId, share - part);
    if (part > 0) parts.push([transfer, part]);
  }
  return parts;
}
