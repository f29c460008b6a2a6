import {
  countPendingMigrations,
  findLocaleWarning,
  isBehindTransactionPooler,
  resolveConnection,
  withClient,
} from '#libs/platform/database';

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
    NOT has_database_privilege(current_database(), 'CREATE') AS "lacksDatabaseRight",
    NOT coalesce(has_schema_privilege(current_schema(), 'CREATE'), false) AS "lacksSchemaRight",
    (SELECT count(*)::int FROM pg_tables
      WHERE schemaname IN (current_schema(), 'pgboss') AND NOT pg_has_role(tableowner, 'USAGE')) AS "foreignTables",
    ARRAY(SELECT unnest($1::text[]) EXCEPT SELECT name::text FROM pg_available_extensions) AS "unavailableExtensions"`;

/** Reads what decides whether Veza can run on a database, and changes nothing in it. */
export async function inspectDatabase(databaseUrl: string): Promise<DatabaseFacts> {
  const { url, warnings } = await resolveConnection(databaseUrl);
  const isPooled = await isBehindTransactionPooler(databaseUrl);
  const foldsCase = (await findLocaleWarning(url)) === undefined;
  return withClient(url, async (client) => ({
    ...((await client.query(CATALOG_FACTS, [EXTENSIONS])).rows[0] as DatabaseFacts),
    pendingMigrations: await countPendingMigrations(client),
    isBehindTransactionPooler: isPooled,
    foldsCase,
    connectionWarnings: warnings,
  }));
}

export async function hasTaxRates(databaseUrl: string): Promise<boolean> {
  const { url } = await resolveConnection(databaseUrl);
  const inForce = 'SELECT FROM tax_rates WHERE valid_from <= now() LIMIT 1';
  return withClient(url, async (client) => (await client.query(inForce)).rowCount === 1);
}
