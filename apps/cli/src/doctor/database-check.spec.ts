import { expect, test } from '@jest/globals';
import { judgeDatabase } from './database-check.js';

const SOUND = {
  majorVersion: 15,
  isReadOnly: false,
  foldsCase: true,
  lacksDatabaseRight: false,
  lacksSchemaRight: false,
  foreignTables: 0,
  unavailableExtensions: [],
  pendingMigrations: 0,
  isBehindTransactionPooler: false,
  connectionWarnings: [],
};

test.each([
  [{ majorVersion: 12 }, 'fault', 'PostgreSQL 12'],
  [{ majorVersion: 14 }, 'warning', 'PostgreSQL 14'],
  [{ isReadOnly: true }, 'fault', 'read-only'],
  [{ lacksSchemaRight: true }, 'fault', 'may not create'],
  [{ unavailableExtensions: ['unaccent'] }, 'fault', 'unaccent'],
  [{ connectionWarnings: ['hostaddr is ignored.'] }, 'warning', 'hostaddr'],
])('%j is a %s', (facts, level, text) => {
  expect(judgeDatabase({ ...SOUND, ...facts }, 'session')).toMatchObject([
    { level, problem: expect.stringContaining(text) },
  ]);
});

test('a pooler in transaction mode is no finding once it is declared', () => {
  expect(judgeDatabase({ ...SOUND, isBehindTransactionPooler: true }, 'transaction')).toEqual([]);
});
