import { Problem } from './problem.js';

const MAX_DEPTH = 16;
// class-transformer takes time with the square of an object's keys, and visits every value before any is validated.
const MAX_KEYS = 200;
const MAX_VALUES = 2000;

function findTextError(text: string): string | undefined {
  if (text.includes('\0')) return 'must not contain a NUL character';
  if (!text.isWellFormed()) return 'must not contain a lone UTF-16 surrogate';
  return undefined;
}

function invalid(field: string, message: string): Problem {
  return Problem.invalid({ field: field || 'body', message });
}

function check(value: unknown, field: string, depth: number, seen: { values: number }): void {
  const textError = typeof value === 'string' && findTextError(value);
  if (textError) throw invalid(field, textError);
  if (typeof value !== 'object' || value === null) return;
  if (depth === MAX_DEPTH) {
    throw new Problem(400, 'malformed_request', `The JSON is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
  }
  const size = Array.isArray(value) ? value.length : Object.keys(value).length;
  if (size > MAX_KEYS && !Array.isArray(value)) throw invalid(field, `must have at most ${MAX_KEYS} fields`);
  seen.values += size;
  if (seen.values > MAX_VALUES) throw invalid(field, `is too long: a request holds at most ${MAX_VALUES} values`);
  for (const [key, inner] of Object.entries(value)) {
    const path = field ? `${field}.${key.toWellFormed()}` : key.toWellFormed();
    const message = key === '__proto__' || key === 'constructor' ? 'is not a known field' : findTextError(key);
    if (message) throw invalid(path, message);
    check(inner, path, depth + 1, seen);
  }
}

/** Throws a 400 for text that PostgreSQL cannot store, and for a shape that would be costly to validate. */
export function assertStorable(value: unknown): void {
  check(value, '', 0, { values: 0 });
}
