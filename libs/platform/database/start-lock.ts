import pg from 'pg';
import { CONNECT_TIMEOUT } from './connection-options.js';

/** Runs `work` while no other process is setting the database up. The lock has a connection of its own. */
export async function withStartLock<Result>(databaseUrl: string, work: () => Promise<Result>): Promise<Result> {
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: CONNECT_TIMEOUT });
  // A lost connection fails the work's own statements; unheard, this event would end the process.
  client.on('error', () => undefined);
  await client.connect();
  try {
    await client.query(`SELECT pg_advisory_lock(hashtext('veza.start'))`);
    return await work();
  } finally {
    await client.end();
  }
}
