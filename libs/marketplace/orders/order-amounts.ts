import type { Entry } from '#libs/marketplace/ledger';
import { allocate, proportion, splitRunningTotal, sumOf } from '#libs/marketplace/money';
import type { OrderItem } from './order-item.entity.js';

/** Amounts by order item id. */
export type ItemAmounts = Map<string, number>;

/** Amounts by the id of whoever is paid: a seller, or a payee of their split. */
export type SellerShares = Map<string, number>;

/** How money divides between the sellers, the platform and the tax offices. */
export interface Split {
  shares: SellerShares;
  fees: number;
  /** Lists only the items that have some. */
  taxes: ItemAmounts;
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

/** The price less tax and fee. */
export function proceedsOf({
  unitAmount,
  taxAmount,
  feeAmount,
}: Pick<OrderItem, 'unitAmount' | 'taxAmount' | 'feeAmount'>): number {
  return unitAmount - taxAmount - feeAmount;
}

/** Those who are paid for the item. */
export function payeeIdsOf({ payeeIds, sellerId }: OrderItem): string[] {
  return payeeIds ?? [sellerId];
}

/** What each of them gets of the whole price. */
export function payeeAmountsOf(item: OrderItem): [userId: string, amount: number][] {
  return payeeIdsOf(item).map((id, index) => [id, item.payeeAmounts?.[index] ?? proceedsOf(item)]);
}

/**
 * Divides the first `total` of an item's price: tax, then the fee of what is left, then the payees. Every movement is
 * the difference of two such totals, so rounding never accumulates, and no part is negative or more than is held.
 */
function divide(item: OrderItem, total: number): { tax: number; fee: number; shares: number[] } {
  const tax = proportion(item.taxAmount, total, item.unitAmount);
  const fee = proportion(item.feeAmount, total - tax, item.unitAmount - item.taxAmount);
  return { tax, fee, shares: splitRunningTotal(total - tax - fee, item.payeeAmounts ?? [proceedsOf(item)]) };
}

/** Adds the `amount` of an item's price that lies above the running total `from`. */
function addToSplit(split: Split, item: OrderItem, from: number, amount: number): void {
  const [before, after] = [divide(item, from), divide(item, from + amount)];
  for (const [index, id] of payeeIdsOf(item).entries()) {
    split.shares.set(id, (split.shares.get(id) ?? 0) + (after.shares[index] ?? 0) - (before.shares[index] ?? 0));
  }
  split.fees += after.fee - before.fee;
  if (after.tax > before.tax) split.taxes.set(item.id, after.tax - before.tax);
}

const emptySplit = (): Split => ({ shares: new Map(), fees: 0, taxes: new Map() });

export function splitSale(items: OrderItem[]): Split {
  const split = emptySplit();
  for (const item of items) addToSplit(split, item, 0, item.unitAmount);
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
  const split: ReversalSplit = { ...emptySplit(), parts, excess: amount };
  for (const [index, item] of items.entries()) {
    const part = fromNamed(item) + (spread[index] ?? 0);
    if (part === 0) continue;
    addToSplit(split, item, item.unitAmount - remainingOf(item), part);
    parts.set(item.id, part);
    split.excess -= part;
  }
  return split;
}

/** Divides the `parts` that a reversed chargeback gives back. Everyone then holds what they would without it. */
export function splitRestoration(items: OrderItem[], parts: ItemAmounts): Split {
  const split = emptySplit();
  for (const item of items) {
    const part = parts.get(item.id) ?? 0;
    addToSplit(split, item, item.unitAmount - remainingOf(item) - part, part);
  }
  return split;
}

/**
 * One entry for each country and rate. `sign` is 1 for tax that is collected, and -1 for tax that goes back. `parts`
 * hold that tax, and are by default the whole prices.
 */
export function taxEntries(
  items: OrderItem[],
  taxes: ItemAmounts,
  currency: string,
  sign: 1 | -1,
  parts?: ItemAmounts,
): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { id, unitAmount, taxCountry, taxRateBps } of items) {
    if (taxCountry === null || taxRateBps === null) continue;
    const key = `${taxCountry} ${taxRateBps}`;
    const amount = (entries.get(key)?.amount ?? 0) + sign * (taxes.get(id) ?? 0);
    const net = (parts ? (parts.get(id) ?? 0) : unitAmount) - (taxes.get(id) ?? 0);
    const netAmount = (entries.get(key)?.netAmount ?? 0) + sign * net;
    entries.set(key, { account: 'tax_payable', taxCountry, taxRateBps, netAmount, currency, amount });
  }
  return [...entries.values()];
}
