import { createHash } from 'node:crypto';
import { QueryFailedError } from 'typeorm';

/** Bounds the memory that PostgreSQL spends per connection. Statements past it are planned each time. */
const MAX_PREPARED_STATEMENTS = 1000;

/** "No such operator" and "datatype mismatch": a statement keeps the parameter types that it was prepared with. */
const TYPE_ERRORS = new Set(['42883', '42804']);

const names = new Map<string, string>();
const staleErrors = new WeakSet<object>();

/** node-postgres prepares a named statement once per connection. A hash gives one name in every process. */
export function statementName(text: string): string | undefined {
  let name = names.get(text);
  if (name === undefined && names.size < MAX_PREPARED_STATEMENTS) {
    name = `veza_${createHash('sha256').update(text).digest('hex').slice(0, 32)}`;
    names.set(text, name);
  }
  return name;
}

/** Whether a prepared statement failed because a column's type has changed. If so, `isStaleStatement` knows it too. */
export function noteIfStale(error: unknown, hasWorkedBefore: boolean): boolean {
  const { code = '', routine } = error as { code?: string; routine?: string };
  const isStale = routine === 'RevalidateCachedQuery' || (hasWorkedBefore && TYPE_ERRORS.has(code));
  if (isStale) staleErrors.add(error as object);
  return isStale;
}

export function isStaleStatement(error: unknown): boolean {
  return staleErrors.has((error instanceof QueryFailedError ? error.driverError : error) as object);
}
