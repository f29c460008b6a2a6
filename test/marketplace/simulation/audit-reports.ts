import type { About } from './audit-order.js';
import { indexBy, type Snapshot, sum } from './snapshot.js';

function auditRevenue({ files, entries, reports: { revenue } }: Snapshot, currency: string, about: About) {
  const orders = files.map(({ order }) => order).filter((order) => order.currency === currency && order.paid_at);
  const own = entries.filter((entry) => entry.currency === currency);
  const booked = (account: string, ...kinds: string[]) =>
    sum(own, (entry) =>
      entry.account === account && (!kinds.length || kinds.includes(entry.kind)) ? entry.amount : 0,
    );
  const flows = {
    orders: orders.filter((order) => order.total_amount > 0).length,
    gross: sum(orders, (order) => order.total_amount),
    refunds: booked('provider_clearing', 'refund'),
    chargebacks: booked('provider_clearing', 'chargeback', 'chargeback_reversal'),
    provider_adjustments: -booked('provider_clearing', 'adjustment', 'correction'),
    tax: booked('tax_payable'),
    fees: booked('platform_fees'),
    adjustments: booked('platform_adjustments'),
    seller_earnings: sum(own, (entry) => (entry.seller_id ? entry.amount : 0)),
    paid_out: booked('seller_paid_out'),
  };
  const balances = {
    still_owed: booked('seller_payable'),
    seller_debt: -booked('seller_debt') - booked('seller_reversals'),
  };
  const compare = about(`revenue report in ${currency}`);
  const total = revenue.totals.find((each: any) => each.currency === currency);
  const rows: any[] = revenue.rows.filter((row: any) => row.currency === currency);
  for (const [name, amount] of Object.entries({ ...flows, ...balances })) compare(name, total?.[name], amount);
  for (const [name, amount] of Object.entries(flows))
    compare(
      `${name} by day`,
      sum(rows, (row) => row[name]),
      amount,
    );
}

function auditTax({ entries, reports: { tax } }: Snapshot, about: About) {
  const booked = entries
    .filter(({ account }) => account === 'tax_payable')
    .map((entry) => ({
      key: `${entry.tax_country} ${entry.tax_rate_bps} ${entry.currency}`,
      net: entry.net_amount,
      tax: entry.amount,
    }));
  const reported: any[] = tax.rows.map((row: any) => ({
    ...row,
    key: `${row.country} ${row.rate_bps} ${row.currency}`,
  }));
  const [inLedger, inReport] = [indexBy<any>(booked, ({ key }) => key), indexBy(reported, ({ key }) => key)];
  for (const key of new Set([...booked, ...reported].map((row) => row.key))) {
    for (const name of ['net', 'tax']) {
      const amountOf = (row: any) => row[name];
      about(`tax report for ${key}`)(name, sum(inReport(key), amountOf), sum(inLedger(key), amountOf));
    }
  }
}

/** Both reports, as the API gives them for all time, against the ledger's entries. */
export function auditReports(snapshot: Snapshot, about: About) {
  for (const currency of new Set<string>(snapshot.entries.map((entry) => entry.currency)))
    auditRevenue(snapshot, currency, about);
  auditTax(snapshot, about);
}
