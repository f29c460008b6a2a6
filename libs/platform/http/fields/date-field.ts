import { applyDecorators } from '@nestjs/common';
import { IsDate, isISO8601, MaxDate } from 'class-validator';
import { BaseField, type FieldOptions, mustBe } from './base-field.js';
import { EXAMPLE_TIME } from './examples.js';

const RFC_3339 = /^[1-9]\d{3}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;
const MAX_LENGTH = 100;
const END_OF_YEAR_9999 = new Date('9999-12-31T23:59:59.999Z');

/** Returns the text itself if it is neither a date nor a time. */
export function parseTime(text: string): Date | string {
  if (text.length > MAX_LENGTH) return text;
  // An unescaped + in a query arrives as a space.
  const written = text
    .trim()
    .toUpperCase()
    .replace(/(?<=:\d\d(\.\d+)?) (?=\d\d:\d\d$)/, '+');
  return RFC_3339.test(written) && isISO8601(written, { strict: true }) ? new Date(written) : text;
}

/** RFC 3339 text, converted to a Date. A time of day needs its zone; a bare date is midnight UTC. */
export function DateField(options: FieldOptions = {}): PropertyDecorator {
  const rule = mustBe(`an RFC 3339 time with its zone, such as ${EXAMPLE_TIME}`, options);
  return applyDecorators(
    BaseField({ type: 'string', format: 'date-time', example: EXAMPLE_TIME }, rule, options, { normalise: parseTime }),
    IsDate(rule),
    MaxDate(END_OF_YEAR_9999, rule),
  );
}

/** A bare date, converted to a Date at midnight UTC. */
export function DayField(options: FieldOptions = {}): PropertyDecorator {
  const example = EXAMPLE_TIME.slice(0, 10);
  const rule = mustBe(`a date with no time, such as ${example}`, options);
  const toDay = (text: string) => (text.trim().length === example.length ? parseTime(text) : text);
  return applyDecorators(
    BaseField({ type: 'string', format: 'date', example }, rule, options, { normalise: toDay }),
    IsDate(rule),
  );
}
