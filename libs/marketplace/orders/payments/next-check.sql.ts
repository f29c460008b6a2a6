import { sql, type Sql } from '#libs/platform/database';

const MAX_DOUBLINGS = 30;

/** The time of the next check of a row with a `checks` column: exponential backoff, with waits in milliseconds. */
export function nextCheckSql(firstWait: number, maxWait: number): Sql {
  const wait = sql`${firstWait}::float8 * 2 ^ least(checks + 1, ${MAX_DOUBLINGS})`;
  return sql`now() + least(${wait}, ${maxWait}) * interval '1 millisecond'`;
}
