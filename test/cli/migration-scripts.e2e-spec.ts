import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { type Environment, PROJECT_ROOT } from '../harness/child.js';
import { createDatabase, type TestDatabase } from '../harness/database.js';
import { runNode } from './workspace.js';

let database: TestDatabase;
let folder: string;
beforeEach(async () => {
  [database, folder] = await Promise.all([createDatabase(), mkdtemp(join(tmpdir(), 'veza-migration-test-'))]);
});
afterEach(() => Promise.all([database.drop(), rm(folder, { recursive: true })]));

function run(script: string, args: string[], env: Environment = { DATABASE_URL: database.url }) {
  return runNode([`${PROJECT_ROOT}scripts/migrations/${script}.js`, ...args], { cwd: folder, env });
}
const generate = (name: string, env?: Environment) => run('generate', [name, '--output', folder], env);
const applied = () => database.query('SELECT name, timestamp FROM migrations ORDER BY id');

test('nothing is generated while the entities match the migrations, and no database has to be given', async () => {
  expect(await generate('nothing', {})).toMatchObject({ code: 0, stdout: expect.stringContaining('nothing to') });
  expect(await readdir(folder)).toEqual([]);
});

test('a missing column becomes a migration that sorts last', async () => {
  await database.query('ALTER TABLE outbox_events DROP COLUMN request_id');
  expect(await generate('EventRequest id')).toMatchObject({ code: 0, stderr: '' });
  const [file] = await readdir(folder);
  const timestamp = parseInt(file!, 10);
  expect(file).toBe(`${timestamp}-event-request-id.ts`);
  expect(timestamp).toBeGreaterThan(Math.max(...(await applied()).map((migration) => migration.timestamp)));
  expect(await readFile(join(folder, file!), 'utf8')).toBe(
    `import type { MigrationInterface, QueryRunner } from 'typeorm';

export class EventRequestId${timestamp} implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(\`ALTER TABLE "outbox_events" ADD "request_id" text\`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(\`ALTER TABLE "outbox_events" DROP COLUMN "request_id"\`);
  }
}
`,
  );
});

test('a migration needs a name', async () => {
  expect(await generate('')).toMatchObject({ code: 1, stderr: expect.stringContaining('Name the migration') });
});

test('revert undoes one migration, and generate then refuses to write it a second time', async () => {
  const before = await applied();
  expect(await run('revert', ['--force'])).toMatchObject({ stdout: expect.stringContaining(before.at(-1).name) });
  expect(await applied()).toEqual(before.slice(0, -1));
  expect(await generate('again')).toMatchObject({ code: 1, stderr: expect.stringContaining('lacks some migrations') });
});

test('a released migration is not reverted by accident', async () => {
  await database.query('DELETE FROM migrations WHERE timestamp > 1797750600000');
  expect(await run('revert', [])).toMatchObject({ code: 1, stderr: expect.stringContaining('part of a release') });
  expect(await applied()).toHaveLength(15);
});
