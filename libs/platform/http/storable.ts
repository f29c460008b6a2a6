import { Problem } from './problem.js';

const MAX_DEPTH = 16;

function findTextError(text: string): string | undefined {
  if (text.includes('\0')) return 'must not contain a NUL character';
  if (!text.isWellFormed()) return 'must not contain a lone UTF-16 surrogate';
  return undefined;
}

/** Throws a 400 for text that PostgreSQL cannot store, and for nesting that could overflow the stack. */
export function assertStorable(value: unknown, field = '', depth = 0): void {
  if (typeof value === 'string') {
    const message = findTextError(value);
    if (message) throw Problem.invalid({ field: field || 'body', message });
  }
  if (typeof value !== 'object' || value === null) return;
  if (depth === MAX_DEPTH) {
    throw new Problem(400, 'malformed_request', `The JSON is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
  }
  for (const [key, inner] of Object.entries(value)) {
    const path = field ? `${field}.${key.toWellFormed()}` : key.toWellFormed();
    const message = key === '__proto__' || key === 'constructor' ? 'is not a known field' : findTextError(key);
    if (message) throw Problem.invalid({ field: path, message });
    assertStorable(inner, path, depth + 1);
  }
}
