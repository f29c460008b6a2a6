import { heldOf, returnedOf } from './arithmetic.js';
import type { Compare } from './audit-order.js';
import { indexBy, type OrderFile, sum } from './snapshot.js';

type Holdings = Map<string, number>;

function add(holdings: Holdings, party: string, amount: number) {
  holdings.set(party, (holdings.get(party) ?? 0) + amount);
}

function byArithmetic(items: any[], returned: (item: any) => number) {
  const holdings: Holdings = new Map();
  for (const item of items) {
    const { tax, net, fee, payees } = heldOf(item, returned(item));
    add(holdings, 'fees', fee);
    add(holdings, `tax of ${item.tax_country} at ${item.tax_rate_bps}`, tax);
    add(holdings, `net of ${item.tax_country} at ${item.tax_rate_bps}`, net);
    for (const [id, amount] of Object.entries(payees)) add(holdings, `payee ${id}`, amount);
  }
  return holdings;
}

/** A payee's four accounts count as one, since transfers, reversals and debts only move money between them. */
function book(holdings: Holdings, entry: any) {
  if (entry.seller_id) add(holdings, `payee ${entry.seller_id}`, entry.amount);
  if (entry.account === 'platform_fees') add(holdings, 'fees', entry.amount);
  if (entry.account !== 'tax_payable') return;
  add(holdings, `tax of ${entry.tax_country} at ${entry.tax_rate_bps}`, entry.amount);
  add(holdings, `net of ${entry.tax_country} at ${entry.tax_rate_bps}`, entry.net_amount);
}

/** Replays a paid order's postings. After each, every party holds between nothing and their part of the sale. */
export function auditDivision({ items, entries }: OrderFile, compare: Compare) {
  const atSale = byArithmetic(items, () => 0);
  const booked: Holdings = new Map();
  const postings = indexBy(entries, (entry) => entry.reference);
  for (const reference of new Set<string>(entries.map((entry) => entry.reference))) {
    compare(
      `sum of ${reference}`,
      sum(postings(reference), (entry) => entry.amount),
      0,
    );
    for (const entry of postings(reference)) book(booked, entry);
    for (const [party, amount] of booked) {
      compare(`${party} after ${reference}`, amount, Math.max(0, Math.min(amount, atSale.get(party) ?? 0)));
    }
  }
  // Wholly returned items are left out, so they must have left every account at zero.
  const remaining = items.filter((item) => returnedOf(item) < item.unit_amount);
  const due = byArithmetic(remaining, returnedOf);
  for (const party of atSale.keys()) compare(`${party} by the ledger`, booked.get(party) ?? 0, due.get(party) ?? 0);
}
