import { readdir } from 'node:fs/promises';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { connectionOptions } from '#libs/platform/database';
import { PROJECT_ROOT } from '../harness/child.js';
import type { TestDatabase } from '../harness/database.js';

/** The rows of Veza's tables and the migrations that shaped them. */
export interface Snapshot {
  migrations: string[];
  /** By table, each column that can be written, with its type. */
  columns: Record<string, Record<string, string>>;
  rows: Record<string, object[]>;
  /** Those that requests queued and no worker has run. The queue migrates its own schema, so that is left out. */
  jobs: { name: string; data: object }[];
}

export async function columnsIn(database: TestDatabase): Promise<Snapshot['columns']> {
  const tables = await database.query(`
    SELECT table_name, json_object_agg(column_name, udt_name ORDER BY ordinal_position) AS columns
    FROM information_schema.columns
    WHERE table_schema = 'public' AND table_name <> 'migrations' AND is_generated = 'NEVER'
    GROUP BY table_name ORDER BY table_name`);
  return Object.fromEntries(tables.map((table) => [table.table_name, table.columns]));
}

const listOf = (columns: object) => Object.keys(columns).map(pg.escapeIdentifier).join(', ');

export async function takeSnapshot(database: TestDatabase): Promise<Snapshot> {
  const migrations = (await database.query('SELECT name FROM migrations ORDER BY id')).map(({ name }) => name);
  const columns = await columnsIn(database);
  const rows: Snapshot['rows'] = {};
  for (const [table, ofTable] of Object.entries(columns)) {
    const found = await database.query(`SELECT to_json(t) AS row FROM (SELECT ${listOf(ofTable)} FROM ${table}) t`);
    rows[table] = found.map(({ row }) => row);
  }
  const jobs = await database.query(`SELECT name, data FROM pgboss.job WHERE state < 'active' AND data ? 'payload'`);
  return { migrations, columns, rows, jobs };
}

/** Gives an empty database the schema of the snapshot's day. */
export async function migrateTo(database: TestDatabase, snapshot: Snapshot) {
  const files = await readdir(`${PROJECT_ROOT}migrations`);
  const known: (new () => object)[] = [];
  for (const file of files) known.push(...Object.values<any>(await import(`${PROJECT_ROOT}migrations/${file}`)));
  const migrations = known.filter(({ name }) => snapshot.migrations.includes(name));
  const dataSource = await new DataSource({ ...connectionOptions(database.url), migrations }).initialize();
  await dataSource.runMigrations({ transaction: 'all' }).finally(() => dataSource.destroy());
}

/** As pg_restore does, it loads the rows with triggers and foreign keys off, and then moves the sequences on. */
export async function restoreRows(database: TestDatabase, { columns, rows }: Snapshot) {
  const inserts = Object.entries(columns).map(
    ([table, ofTable]) => `
      INSERT INTO ${table} (${listOf(ofTable)}) OVERRIDING SYSTEM VALUE SELECT ${listOf(ofTable)}
      FROM json_populate_recordset(NULL::${table}, ${pg.escapeLiteral(JSON.stringify(rows[table]))})`,
  );
  await database.query(['SET LOCAL session_replication_role = replica', ...inserts].join(';'));
  const counters = await database.query(`
    SELECT table_name, column_name FROM information_schema.columns
    WHERE table_schema = 'public' AND (is_identity = 'YES' OR column_default LIKE 'nextval(%')`);
  for (const { table_name: table, column_name: column } of counters) {
    await database.query(`SELECT setval(pg_get_serial_sequence($1, $2), max(${column})) FROM ${table}`, [
      table,
      column,
    ]);
  }
}

/** After a start, which creates the queues. */
export async function restoreJobs(database: TestDatabase, { jobs }: Snapshot) {
  for (const { name, data } of jobs) {
    await database.query('INSERT INTO pgboss.job (name, data) VALUES ($1, $2)', [name, data]);
  }
}
