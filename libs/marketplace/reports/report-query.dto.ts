import { DayField, EnumField, parseTime, type Period, periodOf, Problem, StringField } from '#libs/platform/http';
import { DAY, TimeZone } from './calendar/time-zone.js';

const BOUND = { maxLength: 100, optional: true };
const DATE_OR_TIME = 'A date, which starts at midnight in `time_zone`, or an RFC 3339 time.';

/** Read it with `scopeOf`. */
export class ReportQuery {
  @StringField({ ...BOUND, example: '2027-01-01', description: `What was booked from then on. ${DATE_OR_TIME}` })
  from?: string;

  @StringField({ ...BOUND, example: '2027-04-01', description: `Up to, and not including, then. ${DATE_OR_TIME}` })
  to?: string;

  @DayField({ optional: true, description: 'In place of `to`: the last day to include, in `time_zone`.' })
  through?: Date;

  @StringField({ maxLength: 64, example: 'Europe/Paris', optional: true, description: 'An IANA name. By default UTC.' })
  time_zone?: string;

  @EnumField(['json', 'csv'], { optional: true }) format?: 'json' | 'csv';
}

export class RevenueReportQuery extends ReportQuery {
  @EnumField(['day', 'month'], { optional: true, description: 'By default `day`.' }) group_by?: 'day' | 'month';
}

export interface ReportScope extends Period {
  zone: TimeZone;
}

function boundOf(field: string, text: string | undefined, zone: TimeZone): Date | undefined {
  if (text === undefined) return undefined;
  const time = parseTime(text);
  if (time instanceof Date) return text.includes(':') ? time : new Date(zone.startOf(time.getTime()));
  throw Problem.invalid({ field, message: 'must be a date, such as 2027-01-01, or an RFC 3339 time with its zone' });
}

export function scopeOf(query: ReportQuery): ReportScope {
  const zone = TimeZone.named(query.time_zone ?? 'UTC');
  if (!zone) {
    const message = 'must be the IANA name of a time zone, such as Europe/Paris or UTC, and no offset or abbreviation';
    throw Problem.invalid({ field: 'time_zone', message });
  }
  // `periodOf` adds 24 hours, and a day in the zone may have more or fewer.
  const through = query.through && new Date(zone.startOf(query.through.getTime() + DAY) - DAY);
  return { zone, ...periodOf({ from: boundOf('from', query.from, zone), to: boundOf('to', query.to, zone), through }) };
}
