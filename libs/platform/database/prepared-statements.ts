import { createHash } from 'node:crypto';
import pg from 'pg';

/** Bounds the memory that PostgreSQL spends per connection. Statements past it are planned each time. */
const MAX_PREPARED_STATEMENTS = 1000;

const names = new Map<string, string>();

/** node-postgres prepares a named statement once per connection. A hash gives one name in every process. */
export function statementName(text: string): string | undefined {
  let name = names.get(text);
  if (name === undefined && names.size < MAX_PREPARED_STATEMENTS) {
    name = `veza_${createHash('sha256').update(text).digest('hex').slice(0, 32)}`;
    names.set(text, name);
  }
  return name;
}

/** The pool's client. TypeORM calls `query(text, values)` and has no option to prepare statements, so this names them. */
export class PreparingClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    // A lost connection fails its statements. Without a listener, the event would also end the process.
    this.on('error', () => undefined);
  }

  // `never` satisfies each of the overloads' return types.
  override query(...args: unknown[]): never {
    const [text, values, ...rest] = args;
    const hasValues = typeof text === 'string' && Array.isArray(values) && values.length > 0;
    const query = super.query.bind(this) as (...args: unknown[]) => never;
    return hasValues ? query({ name: statementName(text), text }, values, ...rest) : query(...args);
  }
}
