// Preloaded into every server under test. Records what each hand-written statement really returned, for `check:sql`.
import { appendFileSync, mkdirSync } from 'node:fs';
import { Executor } from '../../dist/libs/platform/database/executor.js';

const folder = new URL('../../dist/.sql-records/', import.meta.url);
const seen = new Set();

/** A value with its contents replaced by their kinds. */
function shapeOf(value) {
  if (value === null) return 'null';
  if (value instanceof Date) return 'Date';
  if (value instanceof Uint8Array) return 'Buffer';
  if (Array.isArray(value)) return value.slice(0, 2).map(shapeOf);
  if (typeof value !== 'object') return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shapeOf(inner)]));
}

function record(entry) {
  const line = `${JSON.stringify(entry)}\n`;
  if (seen.has(line)) return;
  seen.add(line);
  mkdirSync(folder, { recursive: true });
  // Written at once, because tests end their servers with SIGKILL.
  appendFileSync(new URL(`${process.pid}.jsonl`, folder), line);
}

function callerOf(method) {
  const trace = {};
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_error, [site]) => [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
  Error.captureStackTrace(trace, method);
  const caller = trace.stack;
  Error.prepareStackTrace = prepareStackTrace;
  return caller;
}

for (const name of ['query', 'execute']) {
  const original = Executor.prototype[name];
  Executor.prototype[name] = async function recorded(...args) {
    const caller = callerOf(recorded);
    const send = async (config) => {
      const result = await this.send(config);
      record({ caller, columns: Object.fromEntries(result.fields.map((field) => [field.name, field.dataTypeID])) });
      return result;
    };
    const result = await original.apply({ send }, args);
    if (Array.isArray(result)) for (const row of result.slice(0, 25)) record({ caller, row: shapeOf(row) });
    return result;
  };
}
