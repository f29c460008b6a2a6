import type { Settings } from '#libs/platform/config';
import { type DatabaseFacts, inspectDatabase } from './database-facts.repository.js';
import { type Check, fault, type Finding, found, warning } from './finding.js';

const OLDEST_TESTED_VERSION = 15;
/** The job queue needs it. */
const OLDEST_VERSION = 13;

export function judgeDatabase(facts: DatabaseFacts, poolMode: Settings['DB_POOL_MODE']): Finding[] {
  const { majorVersion, foreignTables, unavailableExtensions, pendingMigrations } = facts;
  const versionFinding = majorVersion < OLDEST_VERSION ? fault : warning;
  return found(
    majorVersion < OLDEST_TESTED_VERSION &&
      versionFinding(
        `PostgreSQL ${majorVersion} is older than Veza is tested with.`,
        `Upgrade to ${OLDEST_TESTED_VERSION} or later.`,
      ),
    facts.isReadOnly && fault('The database is read-only.', 'Point DATABASE_URL at the primary server.'),
    (facts.lacksDatabaseRight || facts.lacksSchemaRight) &&
      fault(
        'The role may not create tables, schemas or extensions, as migrations do.',
        'Make it the owner: ALTER DATABASE <database> OWNER TO <role>.',
      ),
    foreignTables > 0 &&
      fault(
        `Another role owns ${foreignTables} of the tables, so migrations cannot change them.`,
        "Connect as that role, or restore as Veza's own with pg_restore --no-owner.",
      ),
    unavailableExtensions.length > 0 &&
      fault(
        `The server lacks the extensions ${unavailableExtensions.join(', ')}.`,
        "Install PostgreSQL's contrib package.",
      ),
    !facts.foldsCase &&
      warning(
        'The locale is C or the encoding is not UTF-8, so search is case-sensitive in Cyrillic and other scripts.',
        "Restore a dump into a database made with ENCODING 'UTF8' LOCALE 'C.UTF-8' TEMPLATE template0.",
      ),
    pendingMigrations > 0 &&
      warning(
        `Migrations are pending: ${pendingMigrations}.`,
        'Back up, then run `veza migrate`. A start applies them too.',
      ),
    facts.isBehindTransactionPooler &&
      poolMode !== 'transaction' &&
      fault('DATABASE_URL leads to a pooler in transaction mode.', 'Set DB_POOL_MODE=transaction.'),
    ...facts.connectionWarnings.map((text) => warning(text, 'Change DATABASE_URL.')),
  );
}

export const databaseCheck: Check = {
  name: 'database',
  run: async ({ DATABASE_URL, DB_POOL_MODE }) => judgeDatabase(await inspectDatabase(DATABASE_URL), DB_POOL_MODE),
  remedy: 'Check that PostgreSQL runs, and that `psql` can connect with DATABASE_URL.',
};
