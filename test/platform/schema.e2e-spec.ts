import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../harness/child.js';
import { createDatabase, type TestDatabase } from '../harness/database.js';

let database: TestDatabase;
beforeAll(async () => {
  database = await createDatabase();
});
afterAll(() => database.drop());

async function drift() {
  const script = `${PROJECT_ROOT}test/harness/schema-drift.js`;
  return JSON.parse((await promisify(execFile)(process.execPath, [script, database.url])).stdout);
}

test('the migrations build exactly the schema that the entities describe', async () => {
  expect(await drift()).toEqual({ statements: [], tablesWithoutEntity: [] });
});

test('a column or table that no entity has is noticed', async () => {
  await database.query('ALTER TABLE audit_records ADD COLUMN stray text; CREATE TABLE strays (id int)');
  const { statements, tablesWithoutEntity } = await drift();
  expect(statements).toContain('ALTER TABLE "audit_records" DROP COLUMN "stray"');
  expect(tablesWithoutEntity).toContain('strays');
});
