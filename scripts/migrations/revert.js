// Undoes the migration applied last, in the database at DATABASE_URL or else in that of `npm start`.
import { parseArgs } from 'node:util';
import { MigrationExecutor } from 'typeorm';
import { withSettings } from '../../dist/apps/cli/src/commands/with-settings.js';
import { DataFolder } from '../../dist/apps/cli/src/development/data-folder.js';
import { readEnvironment } from '../../dist/libs/platform/config/index.js';
import { withDataSource } from './data-source.js';

/** The timestamp of the last migration that is part of a release. */
const LAST_RELEASED = 1797750600000;

function revertLast(url, { force }) {
  return withDataSource(url, async (dataSource) => {
    const [last] = await new MigrationExecutor(dataSource).getExecutedMigrations();
    if (!last) return console.log('No migration has been applied: there is nothing to revert.');
    if (last.timestamp <= LAST_RELEASED && !force) {
      throw new Error(
        `The migration applied last, ${last.name}, is part of a release, and reverting it deletes its data. ` +
          'If you mean to, run `npm run migration:revert -- --force`.',
      );
    }
    await dataSource.undoLastMigration({ transaction: 'all' });
    console.log(`Reverted ${last.name}. The next start applies it again unless you delete its file.`);
  });
}

async function revert() {
  const { values } = parseArgs({ options: { force: { type: 'boolean' } } });
  const given = readEnvironment();
  if (given.DATABASE_URL) return revertLast(given.DATABASE_URL, values);
  if (!new DataFolder(given).hasBeenUsed)
    throw new Error('There is no database yet: set DATABASE_URL or run `npm start`.');
  return withSettings((settings) => revertLast(settings.DATABASE_URL, values));
}

await revert().catch((error) => {
  console.error(error.message || error);
  process.exitCode = 1;
});
