import { resolveConnection } from './resolve-connection.js';
import { withClient } from './with-client.js';

// A transaction's lock, because a pooler would keep a session's lock after the client has gone.
const TAKE_LOCK = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0;
  SELECT pg_advisory_xact_lock(hashtext('veza.start'))`;

/** Runs `work` while no other process is setting the database up. The lock has a connection of its own. */
export async function withStartLock<Result>(databaseUrl: string, work: () => Promise<Result>): Promise<Result> {
  const { url } = await resolveConnection(databaseUrl);
  // Closing the connection ends the transaction.
  return withClient(url, (client) => client.query(TAKE_LOCK).then(work), { query_timeout: undefined });
}
