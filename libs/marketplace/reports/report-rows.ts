import { sumOf } from '#libs/marketplace/money';
import type { CalendarPeriod } from './calendar/periods.js';
import type { RevenueRowView, RevenueTotalView, TaxRowView, TaxTotalView } from './report-view.dto.js';
import type { RevenueAmounts, RevenueSlice, TaxSlice } from './reports.repository.js';

type Balances = Pick<RevenueAmounts, 'payable' | 'debt'>;

const NOTHING: Balances = { payable: 0, debt: 0 };

/** Slices count from 1. */
const nameOf = (periods: CalendarPeriod[], slice: number): string => periods[slice - 1]?.name ?? '';

const currenciesOf = (rows: { currency: string }[]): string[] => [...new Set(rows.map((row) => row.currency))].sort();

function revenueOf(currency: string, slices: RevenueSlice[], closing: Balances): RevenueTotalView {
  const sum = (name: keyof RevenueAmounts): number => sumOf(slices, (slice) => slice[name]);
  return {
    currency,
    orders: sum('orders'),
    gross: sum('gross'),
    refunds: sum('refunds'),
    chargebacks: sum('chargebacks'),
    provider_adjustments: sum('providerAdjustments'),
    tax: sum('tax'),
    fees: sum('fees'),
    adjustments: sum('adjustments'),
    seller_earnings: sum('paidOut') + sum('payable') - sum('debt'),
    paid_out: sum('paidOut'),
    still_owed: closing.payable,
    seller_debt: closing.debt,
  };
}

/** `slices` are in the order of time. Slice 0 gives only the opening balances. */
export function toRevenueRows(
  slices: RevenueSlice[],
  periods: CalendarPeriod[],
): { rows: RevenueRowView[]; totals: RevenueTotalView[] } {
  const balances = new Map<string, Balances>();
  const rows = slices.flatMap((each) => {
    const { payable, debt } = balances.get(each.currency) ?? NOTHING;
    const closing = { payable: payable + each.payable, debt: debt + each.debt };
    balances.set(each.currency, closing);
    return each.slice === 0
      ? []
      : { period: nameOf(periods, each.slice), ...revenueOf(each.currency, [each], closing) };
  });
  const totals = currenciesOf(slices).map((currency) => {
    const own = slices.filter((each) => each.currency === currency && each.slice > 0);
    return revenueOf(currency, own, balances.get(currency) ?? NOTHING);
  });
  return { rows, totals };
}

/** `periods` are the quarters of the report, and `allQuarters` those of the whole ledger. */
export function toTaxRows(
  slices: TaxSlice[],
  periods: CalendarPeriod[],
  allQuarters: CalendarPeriod[],
): { rows: TaxRowView[]; totals: TaxTotalView[] } {
  const rows = slices.map(({ slice, soldIn, country, rateBps, currency, net, tax }) => {
    const [period, bookedIn] = [nameOf(allQuarters, soldIn), nameOf(periods, slice)];
    const correctedIn = bookedIn === period ? null : bookedIn;
    return { period, corrected_in: correctedIn, country, rate_bps: rateBps, currency, net, tax };
  });
  const totals = currenciesOf(rows).map((currency) => {
    const own = rows.filter((row) => row.currency === currency);
    return { currency, net: sumOf(own, (row) => row.net), tax: sumOf(own, (row) => row.tax) };
  });
  return { rows, totals };
}
