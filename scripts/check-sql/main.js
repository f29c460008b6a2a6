// Checks every hand-written statement against what the last test run saw PostgreSQL return.
// With --partial, a statement that did not run is no fault: for use after a few suites.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { camelCase } from '../../dist/libs/platform/database/naming.js';
import { mismatches, shapeOfColumn } from './mismatches.js';

const RECORDS = 'dist/.sql-records';

function sourceLineOf([url, line, column], maps) {
  const built = fileURLToPath(url);
  if (!maps.has(built)) maps.set(built, new SourceMap(JSON.parse(readFileSync(`${built}.map`, 'utf8'))));
  const { originalSource, originalLine } = maps.get(built).findEntry(line - 1, column - 1);
  return `${relative('.', resolve(built, '..', originalSource))}:${originalLine + 1}`;
}

/** The shapes of the rows seen, by `file:line` of the call. */
function readRecords() {
  const files = existsSync(RECORDS) ? readdirSync(RECORDS) : [];
  const lines = new Set(files.flatMap((file) => readFileSync(join(RECORDS, file), 'utf8').split('\n').slice(0, -1)));
  const [shapes, maps] = [new Map(), new Map()];
  for (const line of lines) {
    const { caller, columns, row } = JSON.parse(line);
    const place = sourceLineOf(caller, maps);
    const shape =
      row ?? Object.fromEntries(Object.entries(columns).map(([name, id]) => [camelCase(name), shapeOfColumn(id)]));
    shapes.set(place, [...(shapes.get(place) ?? []), shape]);
  }
  return shapes;
}

function* executorCalls(checker, node) {
  const callee = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name;
  if (callee && ['query', 'execute'].includes(callee.text)) {
    const declaredIn = checker.getSymbolAtLocation(callee)?.valueDeclaration?.parent.name?.text;
    if (declaredIn === 'Executor') yield node;
  }
  for (const child of node.getChildren()) yield* executorCalls(checker, child);
}

function faultsOf(checker, call, shapes) {
  if (!shapes) return process.argv.includes('--partial') ? [] : ['no test ran this statement'];
  if (call.expression.name.text === 'execute') return [];
  if (!call.typeArguments) return ['query needs a row type'];
  const declared = checker.getTypeFromTypeNode(call.typeArguments[0]);
  const rowType = checker.getBaseConstraintOfType(declared) ?? declared;
  return [...new Set(shapes.flatMap((shape) => mismatches(checker, rowType, shape)))];
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const records = readRecords();
if (records.size === 0) throw new Error('There is nothing to check against: run `npm test` first.');

const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const repositories = fileNames.filter((file) => file.endsWith('.repository.ts'));
const program = ts.createProgram(repositories, options);
const checker = program.getTypeChecker();

let [statements, faults] = [0, 0];
for (const file of repositories) {
  const source = program.getSourceFile(file);
  for (const call of executorCalls(checker, source)) {
    const { line } = source.getLineAndCharacterOfPosition(call.expression.name.getStart());
    const place = `${relative('.', file)}:${line + 1}`;
    const found = faultsOf(checker, call, records.get(place));
    for (const fault of found) console.error(`${place}: ${fault}`);
    statements += 1;
    faults += found.length;
  }
}
console.log(`${statements} hand-written statements, ${faults} faults.`);
if (faults > 0) process.exitCode = 1;
