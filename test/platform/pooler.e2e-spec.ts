import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Histogram } from 'prom-client';
import { DataSource } from 'typeorm';
import { connectionOptions, poolOptions } from '../../libs/platform/database/connection-options.js';
import { Database, type Executor, isBehindTransactionPooler, sql } from '../../libs/platform/database/index.js';
import { QueryMonitor } from '../../libs/platform/database/query-monitor.js';
import { signUp } from '../harness/accounts.js';
import { createDatabase, type TestDatabase } from '../harness/database.js';
import { eventually } from '../harness/eventually.js';
import { type PgBouncer, startPgBouncer } from '../harness/pgbouncer.js';
import { describeWith } from '../harness/services.js';
import { Veza } from '../harness/veza.js';

const settings: any = { DB_POOL_SIZE: 4, HANDLER_TIMEOUT: 20_000, isDeployed: false };
const metrics: any = {
  gauge: () => undefined,
  seconds: (name: string, help: string) => new Histogram({ name, help, registers: [] }),
};

const timeoutsOf = (executor: Executor) =>
  executor.query(sql`
    SELECT current_setting('statement_timeout') AS statement, current_setting('lock_timeout') AS lock,
           current_setting('idle_in_transaction_session_timeout') AS idle`);

describeWith('pgbouncer', 'behind PgBouncer', () => {
  describe.each(['session', 'transaction'] as const)('in %s mode', (mode) => {
    let server: TestDatabase;
    let pooler: PgBouncer;
    let dataSource: DataSource;
    let database: Database;

    beforeAll(async () => {
      server = await createDatabase({ migrated: false });
      await server.query('CREATE TABLE notes (id integer UNIQUE DEFERRABLE INITIALLY DEFERRED)');
      pooler = await startPgBouncer(server.url, { pool_mode: mode });
      dataSource = new DataSource(connectionOptions(pooler.url, poolOptions(pooler.url, settings, mode)));
      await dataSource.initialize();
      database = new Database(dataSource, new QueryMonitor(dataSource, settings, metrics), metrics);
    });

    afterAll(async () => {
      await dataSource.destroy();
      await pooler.stop();
      await server.drop();
    });

    test('the check tells the mode', async () => {
      expect(await isBehindTransactionPooler(pooler.url)).toBe(mode === 'transaction');
      expect(await isBehindTransactionPooler(server.url)).toBe(false);
    });

    test('the timeouts are in force, inside a transaction and outside', async () => {
      const reads = Array.from({ length: 10 }, () => [timeoutsOf(database), database.transaction(timeoutsOf)]);
      expect(await Promise.all(reads.flat())).toEqual(Array(20).fill([{ statement: '20s', lock: '10s', idle: '30s' }]));
    });

    test('a single statement commits, or reports why it or its commit failed', async () => {
      const insert = (id: unknown) => database.execute(sql`INSERT INTO notes VALUES (${id})`);
      expect(await insert(1)).toBe(1);
      await expect(insert(1)).rejects.toMatchObject({ code: '23505' });
      await expect(insert('one')).rejects.toMatchObject({ code: '22P02' });
      expect(await server.query('SELECT id FROM notes')).toEqual([{ id: 1 }]);
    });
  });

  test('a first start in transaction mode migrates, names the setting, runs jobs and leaves no lock', async () => {
    const veza = await Veza.prepare({}, { migrated: false });
    const pooler = await startPgBouncer(veza.database.url, { pool_mode: 'transaction' });
    try {
      await veza.restart({ DATABASE_URL: pooler.url, DB_POOL_MODE: undefined });
      expect(veza.server.child.output).toContain('Set DB_POOL_MODE=transaction');
      await Promise.all([signUp(veza), signUp(veza), signUp(veza)]);
      const startLocks = `
        SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
        WHERE locktype = 'advisory' AND datname = current_database() AND objid = hashtext('veza.start')::oid`;
      await eventually(async () => {
        expect(veza.server.child.output).toContain('job done');
        expect(await veza.database.query(startLocks)).toEqual([]);
      });
    } finally {
      await pooler.stop();
      await veza.stop();
    }
  });
});
