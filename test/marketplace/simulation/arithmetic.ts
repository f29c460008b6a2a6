import { FEE_BPS } from './cluster.js';
import type { Shares } from './population.js';

// The rules of docs/money.md, splits.md and tax.md, worked out again. The run's amounts are small enough to be exact.

const roundedDown = (amount: number, part: number, whole: number) => (whole ? Math.floor((amount * part) / whole) : 0);
const rounded = (amount: number, part: number, whole: number) => (whole ? Math.round((amount * part) / whole) : 0);

export const returnedOf = (item: any): number => item.refunded_amount + item.charged_back_amount;

export function priceOf(listed: number, percentOff: number, rateBps: number) {
  const discount = roundedDown(listed, percentOff, 100);
  const price = listed - discount;
  const tax = rounded(price, rateBps, 10_000 + rateBps);
  const fee = roundedDown(price - tax, FEE_BPS, 10_000);
  return { discount, price, tax, fee, proceeds: price - tax - fee };
}

/** Deals out the proceeds, with one split for each track. Gives the amounts by user id, leaving out those of zero. */
export function dealOut(proceeds: number, splits: Shares[]) {
  const amounts: Record<string, number> = {};
  for (const [place, split] of splits.entries()) {
    const part = Math.floor(proceeds / splits.length) + (place < proceeds % splits.length ? 1 : 0);
    const claims = Object.entries(split)
      .map(([id, bps]) => ({ id, bps, whole: roundedDown(part, bps, 10_000), rest: (part * bps) % 10_000 }))
      .sort((a, b) => b.rest - a.rest || a.bps - b.bps || (a.id < b.id ? -1 : 1));
    const oddCents = claims.reduce((left, { whole }) => left - whole, part);
    for (const [rank, { id, whole }] of claims.entries()) {
      const amount = whole + (rank < oddCents ? 1 : 0);
      if (amount > 0) amounts[id] = (amounts[id] ?? 0) + amount;
    }
  }
  return amounts;
}

/** What each party holds of an item once `returned` of its price has gone back. `auditPrices` vouches for the item. */
export function heldOf(item: any, returned: number) {
  const { unit_amount: price, tax_amount: tax, fee_amount: fee } = item;
  const taxBack = roundedDown(tax, returned, price);
  const feeBack = roundedDown(fee, returned - taxBack, price - tax);
  let [toFind, pool] = [returned - taxBack - feeBack, price - tax - fee];
  const payees: Record<string, number> = {};
  for (const [place, id] of (item.payee_ids ?? [item.seller_id]).entries()) {
    const amount: number = item.payee_amounts?.[place] ?? pool;
    const back = rounded(toFind, amount, pool);
    payees[id] = amount - back;
    [toFind, pool] = [toFind - back, pool - amount];
  }
  return { tax: tax - taxBack, net: price - returned - (tax - taxBack), fee: fee - feeBack, payees };
}
