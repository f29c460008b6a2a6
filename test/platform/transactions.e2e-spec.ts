import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Histogram } from 'prom-client';
import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
import { connectionOptions, poolOptions } from '../../libs/platform/database/connection-options.js';
import { Database, sql, type Transaction } from '../../libs/platform/database/index.js';
import { QueryMonitor } from '../../libs/platform/database/query-monitor.js';
import { createDatabase, type TestDatabase } from '../harness/database.js';

// No route makes these mistakes, so the guards against them are driven directly.

@Entity('notes')
class Note {
  @PrimaryColumn('integer') id!: number;
  @Column('text') body!: string;
}

const settings: any = { DB_POOL_SIZE: 1, HANDLER_TIMEOUT: 20_000, isDeployed: false };
const metrics: any = { gauge: () => undefined, seconds: (name: string, help: string) => new Histogram({ name, help }) };
let server: TestDatabase;
let dataSource: DataSource;
let database: Database;

const stored = (id: number) => server.query('SELECT body FROM notes WHERE id = $1', [id]);

beforeAll(async () => {
  server = await createDatabase({ migrated: false });
  await server.query('CREATE TABLE notes (id integer PRIMARY KEY, body text NOT NULL)');
  dataSource = new DataSource({
    ...connectionOptions(server.url, poolOptions(server.url, settings, 'session')),
    entities: [Note],
  });
  await dataSource.initialize();
  database = new Database(dataSource, new QueryMonitor(dataSource, settings, metrics), metrics);
});

afterAll(async () => {
  await dataSource.destroy();
  await server.drop();
});

test('repositories and hand-written SQL share one transaction, and a throw undoes both', async () => {
  const work = database.transaction(async (tx) => {
    await tx.getRepository(Note).insert({ id: 1, body: 'first' });
    expect(await tx.execute(sql`UPDATE notes SET body = 'second' WHERE id = 1`)).toBe(1);
    throw new Error('Changed my mind');
  });
  await expect(work).rejects.toThrow('Changed my mind');
  expect(await stored(1)).toEqual([]);
});

test('a transaction whose failed statement was ignored does not report a commit', async () => {
  let isAnnounced = false;
  const work = database.transaction(async (tx) => {
    tx.afterCommit(() => (isAnnounced = true));
    await tx.getRepository(Note).insert({ id: 2, body: 'lost' });
    await tx.execute(sql`SELECT 1 / 0`).catch(() => undefined);
  });
  await expect(work).rejects.toThrow('rolled back');
  expect(await stored(2)).toEqual([]);
  expect(isAnnounced).toBe(false);
});

test('a statement that outlives its transaction is rejected, and does not commit alone', async () => {
  const ended = await database.transaction((tx: Transaction) => Promise.resolve(tx));
  await expect(ended.execute(sql`INSERT INTO notes VALUES (3, 'late')`)).rejects.toThrow('has ended');
  await expect(ended.getRepository(Note).insert({ id: 3, body: 'late' })).rejects.toThrow();
  expect(await stored(3)).toEqual([]);
});

test('asking for a second connection inside a transaction throws', async () => {
  await expect(database.transaction(() => database.execute(sql`SELECT 1`))).rejects.toThrow('second pooled connection');
  await expect(database.transaction(() => database.transaction(() => Promise.resolve()))).rejects.toThrow(
    'second pooled connection',
  );
});

test("TypeORM's statements are prepared once per connection, under a name that their text decides", async () => {
  for (const id of [4, 5, 6]) await database.getRepository(Note).findOneBy({ id });
  const prepared = await database.query<{ name: string; runs: number }>(
    sql`SELECT name, generic_plans + custom_plans AS runs FROM pg_prepared_statements WHERE statement LIKE 'SELECT "Note"%'`,
  );
  expect(prepared).toEqual([{ name: expect.stringMatching(/^veza_[\da-f]{32}$/), runs: 3 }]);
});

test('a statement whose parameter a migration has retyped is prepared again, and a real mistake is reported', async () => {
  await server.query(`CREATE TABLE codes AS SELECT '7'::text AS code`);
  const count = () => database.transaction((tx) => tx.execute(sql`SELECT FROM codes WHERE code = ${'7'}`));
  expect(await count()).toBe(1);
  await server.query('ALTER TABLE codes ALTER code TYPE integer USING code::integer');
  expect(await count()).toBe(1);
  await expect(database.query(sql`SELECT FROM codes WHERE code = ${'7'}::text`)).rejects.toMatchObject({
    code: '42883',
  });
});

test.each([
  ['hand-written SQL', (tx: Transaction) => tx.execute(sql`INSERT INTO notes VALUES (90, NULL)`)],
  ['a repository', (tx: Transaction) => tx.getRepository(Note).insert({ id: 90 })],
])('a transaction aborted by %s fails with that error, even if a later statement rejects first', async (_how, fail) => {
  const work = database.transaction(async (tx) => {
    await fail(tx).catch(() => undefined);
    await tx.execute(sql`DELETE FROM notes WHERE id = 90`);
  });
  await expect(work).rejects.toMatchObject({ code: '23502' });
});
