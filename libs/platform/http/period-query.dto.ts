import { IntersectionType } from '@nestjs/swagger';
import { DateField, DayField } from './fields/index.js';
import { PageQuery } from './page-query.dto.js';
import { Problem } from './problem.js';

const DAY = 86_400_000;

/** The query of a report. Read it with `periodOf`. */
export class PeriodQuery {
  @DateField({ optional: true, description: 'From this time on. A bare date is midnight UTC.' })
  from?: Date;

  @DateField({ optional: true, description: 'Up to, and not including, this time.' })
  to?: Date;

  @DayField({ optional: true, description: 'In place of `to`: the last day to include, in UTC.' })
  through?: Date;
}

/** The query of a list that can be narrowed to a period. */
export class PagedPeriodQuery extends IntersectionType(PageQuery, PeriodQuery) {}

/** `from <= time < to`. An end that is left out is open. */
export interface Period {
  from?: Date;
  to?: Date;
}

/** Turns `through` into an exclusive `to`, and throws a 400 for a period that can hold nothing. */
export function periodOf({ from, to, through }: PeriodQuery): Period {
  if (to && through) throw Problem.invalid({ field: 'through', message: 'cannot come with `to`: send one of them' });
  const end = through ? new Date(through.getTime() + DAY) : to;
  if (!from || !end || from < end) return { from, to: end };
  const message =
    through || from > end
      ? `must not be after \`${through ? 'through' : 'to'}\`: the period is reversed`
      : 'is the same time as `to`, so the period is empty. To include a whole day, send `through` in place of `to`';
  throw Problem.invalid({ field: 'from', message });
}
