import type pg from 'pg';
import { resolveConnection } from './resolve-connection.js';
import { withClient } from './with-client.js';

const ROUNDS = 3;

export const TRANSACTION_POOLER_ADVICE =
  'DATABASE_URL leads to a pooler in transaction mode, such as PgBouncer. Set DB_POOL_MODE=transaction.';

async function backendOf(client: pg.Client): Promise<number | undefined> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]?.pid;
}

/**
 * Whether two connections share a server process, or one moves between two. It is never wrongly true. A busy pooler
 * can by chance behave like a server for the length of the check, which is why DB_POOL_MODE exists.
 */
export async function isBehindTransactionPooler(databaseUrl: string): Promise<boolean> {
  const { url } = await resolveConnection(databaseUrl);
  return withClient(url, (first) =>
    withClient(url, async (second) => {
      const own = await backendOf(first);
      for (let round = 0; round < ROUNDS; round++) {
        await second.query('BEGIN');
        const isShared = (await backendOf(second)) === own || (await backendOf(first)) !== own;
        await second.query('ROLLBACK');
        if (isShared) return true;
      }
      return false;
    }),
  );
}
