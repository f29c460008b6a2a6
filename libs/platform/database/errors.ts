import { QueryFailedError } from 'typeorm';
import { isStaleStatement } from './prepared-statements.js';

const UNAVAILABLE_CODES =
  /^(08|53|57|55P03$|40P01$|40001$|25P03$|25006$|ECONNREFUSED$|ECONNRESET$|EPIPE$|ETIMEDOUT$|ENOTFOUND$|EAI_AGAIN$|EHOSTUNREACH$)/;

// node-postgres and TypeORM give these failures no code.
const UNAVAILABLE_MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|Client (has encountered a connection error|was closed)|Query runner already released|Cannot use a pool after)/;

/** Whether the database was away, busy or too slow, so that the same request may work later. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error instanceof QueryFailedError) return isDatabaseUnavailable(error.driverError);
  const { code, syscall } = error as { code?: unknown; syscall?: string };
  // A Unix socket is missing while its server is down.
  if (isStaleStatement(error) || (code === 'ENOENT' && syscall === 'connect')) return true;
  return (typeof code === 'string' && UNAVAILABLE_CODES.test(code)) || UNAVAILABLE_MESSAGES.test(error.message);
}

/** The name of the unique constraint or index that `error` reports, if it reports one. */
export function violatedUniqueConstraint(error: unknown): string | undefined {
  const { code, constraint } = (error ?? {}) as { code?: string; constraint?: string };
  return code === '23505' ? constraint : undefined;
}
