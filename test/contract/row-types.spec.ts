import { expect, test } from '@jest/globals';
import pg from 'pg';
import ts from 'typescript';
// @ts-expect-error The script has no declarations.
import { mismatches, shapeOfColumn } from '../../scripts/check-sql/mismatches.js';

const SOURCE = `
  interface Row { status: 'open' | 'paid'; amount: number; paidAt: Date | null; items: { id: string }[]; note?: string }`;
const ROW = { status: 'string', amount: 'number', paidAt: 'Date', items: [{ id: 'string' }] };

const source = ts.createSourceFile('row.ts', SOURCE, ts.ScriptTarget.Latest, true);
const options = { strict: true, lib: ['lib.es5.d.ts'], types: [] };
const disk = ts.createCompilerHost(options);
const host = {
  ...disk,
  getSourceFile: (name: string) => (name === 'row.ts' ? source : disk.getSourceFile(name, ts.ScriptTarget.Latest)),
};
const checker = ts.createProgram(['row.ts'], options, host).getTypeChecker();
const faults = (shape: object) => mismatches(checker, checker.getTypeAtLocation(source.statements[0]!), shape);

test('rows that fit their type pass', () => {
  expect(faults(ROW)).toEqual([]);
  expect(faults({ ...ROW, paidAt: 'null', items: [], note: 'string' })).toEqual([]);
});

test.each([
  [{ status: 'string', paidAt: 'null', items: [] }, 'row.amount is not returned'],
  [{ ...ROW, amount: shapeOfColumn(pg.types.builtins.NUMERIC) }, 'row.amount is string, but its type is number'],
  [{ ...ROW, amount: 'null' }, 'row.amount is null, but its type is number'],
  [{ ...ROW, paidAt: 'string' }, 'row.paidAt is string, but its type is Date | null'],
  [{ ...ROW, items: [{ item_id: 'string' }] }, 'row.items[].id is not returned'],
])('%j is a fault: %s', (shape, fault) => {
  expect(faults(shape)).toEqual([fault]);
});
