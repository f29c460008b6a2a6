// Writes the migration that brings the schema in line with the entities.
import { readdirSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { startEmbeddedDatabase } from '../../dist/apps/cli/src/embedded-database/index.js';
import { readEnvironment } from '../../dist/libs/platform/config/index.js';
import { withDataSource } from './data-source.js';

const MIGRATIONS = fileURLToPath(new URL('../../migrations', import.meta.url));
const USAGE = 'Name the migration in letters and digits, such as: npm run migration:generate -- track-isrc';

/** `track-isrc`, `TrackIsrc`, `track isrc` and `migrations/TrackIsrc` are one name. */
function wordsOf(typed) {
  const words = typed
    .replace(/^.*\//, '')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean);
  if (!/^[a-z][a-z\d]{0,99}$/.test(words.join(''))) throw new Error(USAGE);
  return words;
}

/** Later than every existing migration, even one written on a machine whose clock runs ahead. */
function nextTimestamp() {
  return Math.max(Date.now(), ...readdirSync(MIGRATIONS).map((file) => (parseInt(file, 10) || 0) + 1));
}

async function compare(dataSource) {
  const { upQueries, downQueries } = await dataSource.driver.createSchemaBuilder().log();
  return { up: upQueries, down: downQueries.toReversed(), database: dataSource.driver.database };
}

/** The given database is only read. */
function compareWithGivenDatabase(url) {
  return withDataSource(url, async (dataSource) => {
    if (await dataSource.showMigrations()) {
      throw new Error('The database at DATABASE_URL lacks some migrations. Run `npm run veza -- migrate` first.');
    }
    return compare(dataSource);
  });
}

/** A new database holds what the migrations build and nothing else. */
async function compareWithNewDatabase() {
  const folder = await mkdtemp(join(tmpdir(), 'veza-migration-'));
  let database;
  try {
    database = await startEmbeddedDatabase({ folder, parameters: { fsync: 'off' } });
    return await withDataSource(database.url, async (dataSource) => {
      await dataSource.runMigrations({ transaction: 'all' });
      return compare(dataSource);
    });
  } finally {
    await database?.stop();
    await rm(folder, { recursive: true, force: true });
  }
}

function callOf({ query, parameters = [] }, database) {
  const text = `\`${query.replace(/\\|`|\$(?=\{)/g, '\\$&')}\``;
  if (parameters.length === 0) return `await runner.query(${text});`;
  // TypeORM records a generated column under the name of its database, which differs between installations.
  const values = parameters.map((value) =>
    value === database ? 'await runner.getCurrentDatabase()' : JSON.stringify(value),
  );
  return `await runner.query(${text}, [${values.join(', ')}]);`;
}

function sourceOf(className, { up, down, database }) {
  const method = (name, statements) => `async ${name}(runner: QueryRunner): Promise<void> {
    ${statements.map((statement) => callOf(statement, database)).join('\n')}
  }`;
  return `import type { MigrationInterface, QueryRunner } from 'typeorm';

  export class ${className} implements MigrationInterface {
    ${method('up', up)}

    ${method('down', down)}
  }`;
}

async function generate() {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { output: { type: 'string' } } });
  const words = wordsOf(positionals.join(' '));
  const { DATABASE_URL } = readEnvironment();
  const changes = await (DATABASE_URL ? compareWithGivenDatabase(DATABASE_URL) : compareWithNewDatabase());
  if (changes.up.length === 0) return console.log('The schema matches the entities: there is nothing to generate.');

  const timestamp = nextTimestamp();
  const className = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('') + timestamp;
  const file = `${timestamp}-${words.join('-')}.ts`;
  const style = { ...(await resolveConfig(join(MIGRATIONS, file))), parser: 'typescript' };
  await writeFile(join(values.output ?? MIGRATIONS, file), await format(sourceOf(className, changes), style));
  console.log(`Wrote ${join(values.output ?? 'migrations', file)}, which the next start applies.`);
  if (changes.up.some(({ query }) => /\bDROP (COLUMN|TABLE)\b/.test(query))) {
    console.log('It drops a column with its data, which is also how TypeORM changes a type. Review it first.');
  }
}

await generate().catch((error) => {
  console.error(error.message || error);
  process.exitCode = 1;
});
