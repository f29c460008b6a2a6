import { formatDecimal } from '#libs/marketplace/money';
import type { RevenueReportView, TaxReportView } from './report-view.dto.js';

const REVENUE_AMOUNTS = [
  'gross',
  'refunds',
  'chargebacks',
  'provider_adjustments',
  'tax',
  'fees',
  'adjustments',
  'seller_earnings',
  'paid_out',
  'still_owed',
  'seller_debt',
] as const;

/** No cell holds a user's text, so none can be a formula, and nothing is escaped: a negative amount stays a number. */
async function toCsv(header: string[], rows: unknown[][]): Promise<string> {
  const { stringify } = await import('csv-stringify/sync');
  // Without the byte order mark Excel reads UTF-8 as a legacy code page.
  return stringify([header, ...rows], { bom: true, record_delimiter: 'windows' });
}

export function revenueCsv({ rows, time_zone: zone }: RevenueReportView): Promise<string> {
  return toCsv(
    ['period', 'currency', 'orders', ...REVENUE_AMOUNTS, 'time_zone'],
    rows.map((row) => {
      const amounts = REVENUE_AMOUNTS.map((name) => formatDecimal(row[name], row.currency));
      return [row.period, row.currency, row.orders, ...amounts, zone];
    }),
  );
}

export function taxCsv({ rows, time_zone: zone }: TaxReportView): Promise<string> {
  return toCsv(
    ['period', 'corrected_in', 'country', 'rate_percent', 'currency', 'net', 'tax', 'time_zone'],
    rows.map((row) => {
      const amounts = [row.net, row.tax].map((amount) => formatDecimal(amount, row.currency));
      return [row.period, row.corrected_in, row.country, row.rate_bps / 100, row.currency, ...amounts, zone];
    }),
  );
}
