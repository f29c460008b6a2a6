import type { TimeZone } from './time-zone.js';

export type PeriodUnit = 'day' | 'month' | 'quarter';

export interface CalendarPeriod {
  /** `2027-03-28`, `2027-03` or `2027-Q1`. */
  name: string;
  startsAt: number;
}

/** The first date of the period that lies `count` periods after that of `date`. */
function firstDate(unit: PeriodUnit, date: Date, count: number): Date {
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (unit === 'day') return new Date(Date.UTC(year, month, date.getUTCDate() + count));
  return new Date(Date.UTC(year, unit === 'month' ? month + count : month - (month % 3) + 3 * count));
}

function nameOf(unit: PeriodUnit, date: Date): string {
  if (unit === 'quarter') return `${date.getUTCFullYear()}-Q${date.getUTCMonth() / 3 + 1}`;
  return date.toISOString().slice(0, unit === 'day' ? 10 : 7);
}

/** The periods that hold the times from `first` to `last`, both included. */
export function periodsBetween(zone: TimeZone, unit: PeriodUnit, first: number, last: number): CalendarPeriod[] {
  const origin = new Date(zone.dateAt(first));
  const periods: CalendarPeriod[] = [];
  for (;;) {
    const date = firstDate(unit, origin, periods.length);
    const startsAt = zone.startOf(date.getTime());
    if (startsAt > last) return periods;
    periods.push({ name: nameOf(unit, date), startsAt });
  }
}
