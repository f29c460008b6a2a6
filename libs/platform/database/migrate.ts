import { readdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { DataSource, type MigrationInterface } from 'typeorm';
import type { Settings } from '#libs/platform/config';
import { describeError } from '#libs/platform/observability';
import { connectionOptions } from './connection-options.js';
import { isDatabaseUnavailable } from './errors.js';
import { resolveConnection } from './resolve-connection.js';
import { withStartLock } from './start-lock.js';

type MigrationClass = new () => MigrationInterface;

const MIGRATIONS_FOLDER = new URL('../../../migrations/', import.meta.url);

async function loadMigrations(): Promise<MigrationClass[]> {
  const files = (await readdir(MIGRATIONS_FOLDER)).filter((file) => file.endsWith('.js'));
  const modules = files.map(
    (file) => import(new URL(file, MIGRATIONS_FOLDER).href) as Promise<Record<string, MigrationClass>>,
  );
  return (await Promise.all(modules)).flatMap((exported) => Object.values(exported));
}

/** Unlike TypeORM's `showMigrations`, it does not create the table, and needs no right to it. */
export async function countPendingMigrations(client: pg.Client): Promise<number> {
  const { rowCount } = await client.query(`SELECT WHERE has_table_privilege(to_regclass('migrations'), 'SELECT')`);
  const applied = rowCount ? (await client.query<{ name: string }>('SELECT name FROM migrations')).rows : [];
  const names = (await loadMigrations()).map((Migration) => new Migration().name ?? Migration.name);
  return names.filter((name) => !applied.some((row) => row.name === name)).length;
}

async function applyPending(databaseUrl: string): Promise<string[]> {
  const { url } = await resolveConnection(databaseUrl);
  const dataSource = new DataSource({ ...connectionOptions(url), migrations: await loadMigrations() });
  await dataSource.initialize();
  try {
    return (await dataSource.runMigrations({ transaction: 'all' })).map((migration) => migration.name);
  } finally {
    await dataSource.destroy();
  }
}

/** Waits for the database, brings its schema up to date, and gives the names of the migrations applied. */
export async function migrate(
  settings: Pick<Settings, 'DATABASE_URL' | 'DB_MAX_RETRIES' | 'DB_RETRY_INTERVAL'>,
  onRetry: (message: string) => void,
): Promise<string[]> {
  const { DATABASE_URL, DB_MAX_RETRIES, DB_RETRY_INTERVAL } = settings;
  for (let retries = 0; ; retries++) {
    try {
      return await withStartLock(DATABASE_URL, () => applyPending(DATABASE_URL));
    } catch (error) {
      const reason = describeError(error).message;
      if (!isDatabaseUnavailable(error) || retries === DB_MAX_RETRIES) {
        throw new Error(`Cannot prepare the database at DATABASE_URL: ${reason}`, { cause: error });
      }
      onRetry(`The database is not available (${reason}); retry ${retries + 1} of ${DB_MAX_RETRIES} follows`);
      await sleep(DB_RETRY_INTERVAL);
    }
  }
}
