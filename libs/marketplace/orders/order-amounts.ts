import { allocate, feeReturned, sumOf } from '#libs/marketplace/money';
import type { OrderItem } from './order-item.entity.js';

/** Amounts by order item id. */
export type ItemAmounts = Map<string, number>;

/** Amounts by seller id. */
export type SellerShares = Map<string, number>;

/** How money divides between the sellers and the platform. */
export interface Split {
  shares: SellerShares;
  fees: number;
}

export interface ReversalSplit extends Split {
  /** What each item gives back. An item that gives nothing is listed only if it was named. */
  parts: ItemAmounts;
  /** The amount beyond what remained of the order, which the platform bears. */
  excess: number;
}

/** What has been neither refunded nor charged back. */
export function remainingOf(item: OrderItem): number {
  return item.unitAmount - item.refundedAmount - item.chargedBackAmount;
}

/** What can still go back to the buyer: what remains of the items, less what a short payment never brought. */
export function refundableOf(items: OrderItem[], shortfall: number): number {
  const remaining = sumOf(items, remainingOf);
  return remaining > shortfall ? remaining - shortfall : remaining;
}

function addToSplit(split: Split, { sellerId }: OrderItem, amount: number, fee: number): void {
  split.shares.set(sellerId, (split.shares.get(sellerId) ?? 0) + amount - fee);
  split.fees += fee;
}

export function splitSale(items: OrderItem[]): Split {
  const split: Split = { shares: new Map(), fees: 0 };
  for (const item of items) addToSplit(split, item, item.unitAmount, item.feeAmount);
  return split;
}

/**
 * Divides a refund or chargeback of `amount`, meant for the `named` items. No item gives more than remains of it.
 * What the named items cannot cover is spread over the order, so only money beyond the whole order is excess.
 */
export function splitReversal(items: OrderItem[], amount: number, named: ItemAmounts): ReversalSplit {
  const fromNamed = (item: OrderItem): number => Math.min(named.get(item.id) ?? 0, remainingOf(item));
  const room = items.map((item) => remainingOf(item) - fromNamed(item));
  const spread = allocate(Math.min(amount - sumOf(items, fromNamed), sumOf(room, Number)), room);
  const parts: ItemAmounts = new Map([...named.keys()].map((itemId) => [itemId, 0]));
  const split: ReversalSplit = { shares: new Map(), fees: 0, parts, excess: amount };
  for (const [index, item] of items.entries()) {
    const part = fromNamed(item) + (spread[index] ?? 0);
    if (part === 0) continue;
    const { unitAmount: price, feeAmount: fee } = item;
    addToSplit(split, item, part, feeReturned({ price, fee, returned: price - remainingOf(item) }, part));
    parts.set(item.id, part);
    split.excess -= part;
  }
  return split;
}

/** Divides the `parts` that a reversed chargeback gives back. The fee follows the running total, as in `splitReversal`. */
export function splitRestoration(items: OrderItem[], parts: ItemAmounts): Split {
  const split: Split = { shares: new Map(), fees: 0 };
  for (const item of items) {
    const part = parts.get(item.id) ?? 0;
    const { unitAmount: price, feeAmount: fee } = item;
    addToSplit(split, item, part, feeReturned({ price, fee, returned: price - remainingOf(item) - part }, part));
  }
  return split;
}
