import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { atSuiteEnd } from './suite-end.js';

export interface TestDatabase {
  name: string;
  url: string;
  /** Rows as PostgreSQL names them, with bigints as numbers. */
  query: (text: string, values?: unknown[]) => Promise<any[]>;
  drop(): Promise<void>;
}

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

async function administer(statement: string) {
  const admin = new pg.Client(process.env.TEST_DATABASE_URL);
  await admin.connect();
  await admin.query(statement).finally(() => admin.end());
}

export async function createDatabase({ migrated = true, options = '' } = {}): Promise<TestDatabase> {
  const template = process.env.TEST_DATABASE_TEMPLATE!;
  const name = `${template}_${randomBytes(4).toString('hex')}`;
  await administer(`CREATE DATABASE ${name} ${migrated ? `TEMPLATE ${template}` : ''} ${options}`);
  const url = Object.assign(new URL(process.env.TEST_DATABASE_URL!), { pathname: name }).href;
  const pool = new pg.Pool({ connectionString: url, max: 3, types, application_name: 'veza-test' });
  // Some suites cut every connection on purpose.
  pool.on('error', () => undefined);
  atSuiteEnd(() => pool.end());
  return {
    name,
    url,
    query: async (text, values) => (await pool.query(text, values)).rows,
    async drop() {
      await pool.end();
      await administer(`DROP DATABASE ${name} WITH (FORCE)`);
    },
  };
}
