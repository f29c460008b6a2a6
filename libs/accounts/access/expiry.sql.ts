import { type FindOperator, Raw } from 'typeorm';

// Credentials expire by the database's clock, so that replicas whose own clocks differ still agree.

/** A column value for `insert` or `update`: this many milliseconds from now. */
export function expiryAfter(milliseconds: number): () => string {
  return () => `now() + ${milliseconds} * interval '1 millisecond'`;
}

/** A `where` condition: the column's time is still to come. */
export function notExpired(): FindOperator<Date> {
  return Raw((column) => `${column} > now()`) as FindOperator<Date>;
}
