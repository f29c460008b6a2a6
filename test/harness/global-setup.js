import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

async function startOwnServer() {
  const { startEmbeddedDatabase } = await import('../../dist/apps/cli/src/embedded-database/index.js');
  const folder = await mkdtemp(join(tmpdir(), 'veza-test-database-'));
  const parameters = { fsync: 'off', full_page_writes: 'off', max_connections: 400 };
  const database = await startEmbeddedDatabase({ folder, parameters });
  globalThis.embeddedDatabase = { folder, ...database };
  return database.url;
}

/** Migrates one template database, which every suite copies. Without TEST_DATABASE_URL it starts a server first. */
export default async function globalSetup() {
  await rm(new URL('../../dist/.sql-records', import.meta.url), { recursive: true, force: true });
  const serverUrl = (process.env.TEST_DATABASE_URL ||= await startOwnServer());
  const template = `veza_test_${randomBytes(4).toString('hex')}`;
  const admin = new pg.Client(serverUrl);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${template}`);
  await admin.end();
  const { migrate } = await import('../../dist/libs/platform/database/index.js');
  const DATABASE_URL = Object.assign(new URL(serverUrl), { pathname: template }).href;
  await migrate({ DATABASE_URL, DB_MAX_RETRIES: 0, DB_RETRY_INTERVAL: 1 }, console.warn);
  process.env.TEST_DATABASE_TEMPLATE = template;
}
