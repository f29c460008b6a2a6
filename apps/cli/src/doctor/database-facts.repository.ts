import { readdir } from 'node:fs/promises';
import pg from 'pg';
import { isBehindTransactionPooler, resolveConnection } from '#libs/platform/database';

const MIGRATIONS_FOLDER = new URL('../../../../migrations/', import.meta.url);
const EXTENSIONS = ['pg_trgm', 'unaccent'];

export interface DatabaseFacts {
  majorVersion: number;
  isReadOnly: boolean;
  /** The job queue creates a schema of its own, and extensions need the same right. */
  lacksDatabaseRight: boolean;
  lacksSchemaRight: boolean;
  /** Tables that the role does not own, and so cannot migrate. */
  foreignTables: number;
  unavailableExtensions: string[];
  pendingMigrations: number;
  isBehindTransactionPooler: boolean;
  foldsCase: boolean;
  connectionWarnings: string[];
}

const CATALOG_FACTS = `
  SELECT current_setting('server_version_num')::int / 10000 AS "majorVersion",
    current_setting('transaction_read_only') = 'on' AS "isReadOnly",
    CASE getdatabaseencoding() WHEN 'UTF8' THEN lower(chr(201)) = chr(233) ELSE false END AS "foldsCase",
    NOT has_database_privilege(current_database(), 'CREATE') AS "lacksDatabaseRight",
    NOT coalesce(has_schema_privilege(current_schema(), 'CREATE'), false) AS "lacksSchemaRight",
    (SELECT count(*)::int FROM pg_tables
      WHERE schemaname IN (current_schema(), 'pgboss') AND NOT pg_has_role(tableowner, 'USAGE')) AS "foreignTables",
    ARRAY(SELECT unnest($1::text[]) EXCEPT SELECT name::text FROM pg_available_extensions) AS "unavailableExtensions"`;

async function countPendingMigrations(client: pg.Client): Promise<number> {
  const { rowCount } = await client.query(`SELECT WHERE has_table_privilege(to_regclass('migrations'), 'SELECT')`);
  const applied = rowCount ? ((await client.query('SELECT name FROM migrations')).rows as { name: string }[]) : [];
  // A migration's file name starts with the time that its recorded name ends with.
  const times = (await readdir(MIGRATIONS_FOLDER)).flatMap((file) => /^(\d+)-.*\.js$/.exec(file)?.[1] ?? []);
  return times.filter((time) => !applied.some(({ name }) => name.endsWith(time))).length;
}

/** Reads what decides whether Veza can run on a database, and changes nothing in it. */
export async function inspectDatabase(databaseUrl: string): Promise<DatabaseFacts> {
  const { url, warnings } = await resolveConnection(databaseUrl);
  const isPooled = await isBehindTransactionPooler(databaseUrl);
  const client = new pg.Client(url).on('error', () => undefined);
  try {
    await client.connect();
    return {
      ...((await client.query(CATALOG_FACTS, [EXTENSIONS])).rows[0] as DatabaseFacts),
      pendingMigrations: await countPendingMigrations(client),
      isBehindTransactionPooler: isPooled,
      connectionWarnings: warnings,
    };
  } finally {
    await client.end();
  }
}
