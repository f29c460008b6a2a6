import { expect } from '@jest/globals';
import pg from 'pg';
import type { TestDatabase } from './database.js';
import { eventually } from './eventually.js';
import { atSuiteEnd } from './suite-end.js';

/** Holds up every write to a table, which keeps a request or a job under way for as long as a test needs. */
export async function lockTable(database: TestDatabase, table: string) {
  const holder = new pg.Client(database.url);
  holder.on('error', () => undefined);
  await holder.connect();
  atSuiteEnd(() => holder.end());
  await holder.query(`BEGIN; LOCK TABLE ${table} IN EXCLUSIVE MODE`);
  // Only statements that name the table: a job, such as a new user's mail, can wait for it through a foreign key.
  const waiters = () =>
    database.query(
      `SELECT pid FROM pg_locks JOIN pg_stat_activity USING (pid)
       WHERE NOT granted AND relation = $1::text::regclass AND strpos(query, $1) > 0
         AND datname = current_database()`,
      [table],
    );
  return {
    waiters,
    someoneWaits: () => eventually(async () => expect(await waiters()).not.toEqual([])),
    release: () => holder.end(),
  };
}
