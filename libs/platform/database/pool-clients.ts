import pg, { type QueryConfig, type QueryResult } from 'pg';
import { noteIfStale, statementName } from './prepared-statements.js';

type Callback = (error: unknown, result?: QueryResult) => void;

/** The pool hands its own options to each client that it makes. */
export interface PoolClientConfig extends pg.ClientConfig {
  /** PostgreSQL settings, in milliseconds. They are sent as statements, since PgBouncer refuses them at start-up. */
  timeouts?: Record<string, number>;
}

export function setTimeouts(scope: 'SESSION' | 'LOCAL', timeouts: Record<string, number> = {}): string {
  return Object.entries(timeouts)
    .map(([name, milliseconds]) => `SET ${scope} ${name} = ${milliseconds}`)
    .join('; ');
}

/** Brings every form of `query` that TypeORM, pg-boss and the pool use to one method. */
abstract class PoolClient extends pg.Client {
  constructor(config?: PoolClientConfig) {
    super(config);
    // A lost connection fails its statements. Without a listener, the event would also end the process.
    this.on('error', () => undefined);
  }

  protected abstract run(config: QueryConfig): Promise<QueryResult>;

  // `never` satisfies each of the overloads' return types.
  override query(...args: unknown[]): never {
    const [statement, values, callback] = args as [string | QueryConfig, unknown[] | undefined, Callback | undefined];
    // TypeORM calls `query(text, values)` and has no option to prepare a statement, so it is named here.
    const config =
      typeof statement === 'string'
        ? { text: statement, values, name: values?.length ? statementName(statement) : undefined }
        : { ...statement, values: values ?? statement.values };
    const result = this.run(config);
    if (callback) result.then((rows) => callback(undefined, rows), callback);
    return result as never;
  }

  protected send(config: QueryConfig): Promise<QueryResult> {
    return super.query(config);
  }

  protected get isIdle(): boolean {
    // There is no status yet for the statement that a new connection was opened for.
    return (this.getTransactionStatus() ?? 'I') === 'I';
  }
}

/** For a connection that keeps its server process: it prepares statements, and again after a migration. */
export class SessionClient extends PoolClient {
  /** Part of each statement's name. One stale statement raises it, and so renews them on every connection. */
  private static generation = 0;
  private generation = SessionClient.generation;
  private readonly working = new Set<string>();

  protected run(config: QueryConfig): Promise<QueryResult> {
    return config.name ? this.runPrepared(config, this.isIdle) : this.send(config);
  }

  private async runPrepared(config: QueryConfig, mayRetry: boolean): Promise<QueryResult> {
    const { generation } = SessionClient;
    if (generation !== this.generation) this.forgetStatements(generation);
    const name = `${config.name}${generation || ''}`;
    try {
      const result = await this.send({ ...config, name });
      this.working.add(name);
      return result;
    } catch (error) {
      if (!noteIfStale(error, this.working.has(name))) throw error;
      if (generation === SessionClient.generation) SessionClient.generation++;
      // Inside a transaction, `Database.transaction` starts over.
      if (!mayRetry) throw error;
      return this.runPrepared(config, false);
    }
  }

  private forgetStatements(generation: number): void {
    this.generation = generation;
    this.working.clear();
    // This only frees memory, and whatever fails it fails the statement behind it too.
    this.send({ text: 'DEALLOCATE ALL' }).catch(() => undefined);
  }
}

/** Others, such as pg-boss's scripts and `CREATE INDEX CONCURRENTLY`, cannot be put inside a transaction. */
const PLAIN_STATEMENT = /^[\s(]*(SELECT|WITH|INSERT|UPDATE|DELETE)\b/i;

/** For a pooler in transaction mode, where nothing outlives a transaction: no prepared statement and no setting. */
export class TransactionPoolerClient extends PoolClient {
  private readonly begin: QueryConfig;

  constructor(config?: PoolClientConfig) {
    super(config);
    this.begin = { text: `START TRANSACTION; ${setTimeouts('LOCAL', config?.timeouts)}` };
  }

  protected async run(named: QueryConfig): Promise<QueryResult> {
    const config = { ...named, name: undefined };
    if (config.text === 'START TRANSACTION') return this.send(this.begin);
    if (!this.isIdle || !PLAIN_STATEMENT.test(config.text)) return this.send(config);
    // The three leave together. After a failure, COMMIT rolls back.
    const sent = [this.send(this.begin), this.send(config), this.send({ text: 'COMMIT' })] as const;
    await Promise.allSettled(sent);
    return (await Promise.all(sent))[1];
  }
}
