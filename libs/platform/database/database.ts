import { Injectable } from '@nestjs/common';
import type { Pool, QueryArrayConfig, QueryArrayResult } from 'pg';
import { DataSource, type EntityManager } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { MetricsService } from '#libs/platform/observability';
import { Executor } from './executor.js';
import { isStaleStatement } from './prepared-statements.js';
import { QueryMonitor } from './query-monitor.js';
import { Transaction } from './transaction.js';

export interface TransactionOptions {
  /** Read-only, with every statement seeing the same moment. */
  snapshot?: boolean;
  /** For hand-written reports over whole tables. */
  noStatementTimeout?: boolean;
  /** For long statements that PostgreSQL would take longer to compile than to run. */
  noJit?: boolean;
}

const REPORT_QUERY_TIMEOUT = 3_600_000;

/** The connection pool. Its own statements commit one by one; `transaction` groups them. */
@Injectable()
export class Database extends Executor {
  /** TypeORM's pool, which pg-boss shares. */
  readonly pool: Pool;
  protected readonly manager: EntityManager;

  constructor(
    private readonly dataSource: DataSource,
    private readonly monitor: QueryMonitor,
    metrics: MetricsService,
  ) {
    super();
    this.manager = dataSource.manager;
    this.pool = (dataSource.driver as PostgresDriver).master as Pool;
    metrics.gauge(
      'veza_database_connections_active',
      'Pooled connections in use.',
      () => this.pool.totalCount - this.pool.idleCount,
    );
  }

  /**
   * Runs `work` on one query runner, committing when it returns and rolling back when it throws. If a migration has
   * made a prepared statement stale, `work` runs again after the rollback, so it must change nothing outside `tx`.
   */
  async transaction<Result>(
    work: (tx: Transaction) => Promise<Result>,
    options: TransactionOptions = {},
  ): Promise<Result> {
    try {
      return await this.runTransaction(work, options);
    } catch (error) {
      if (!isStaleStatement(error)) throw error;
      return this.runTransaction(work, options);
    }
  }

  private async runTransaction<Result>(
    work: (tx: Transaction) => Promise<Result>,
    { snapshot, noStatementTimeout, noJit }: TransactionOptions,
  ): Promise<Result> {
    this.monitor.assertAllowed();
    const runner = this.dataSource.createQueryRunner();
    const tx = new Transaction(runner, this.monitor, noStatementTimeout ? REPORT_QUERY_TIMEOUT : undefined);
    let result: Result;
    await runner.connect();
    try {
      await runner.startTransaction(snapshot ? 'REPEATABLE READ' : undefined);
      if (snapshot) await runner.query('SET TRANSACTION READ ONLY');
      if (noStatementTimeout) await runner.query('SET LOCAL statement_timeout = 0');
      if (noJit) await runner.query('SET LOCAL jit = off');
      result = await this.monitor.watch(runner, () => work(tx));
      await runner.commitTransaction();
    } catch (error) {
      // A rollback fails only on a lost connection, which the pool discards. The first error is the cause.
      await runner.rollbackTransaction().catch(() => undefined);
      throw this.monitor.causeOf(runner, error);
    } finally {
      await runner.release();
    }
    for (const listener of tx.commitListeners) listener();
    return result;
  }

  protected send(config: QueryArrayConfig): Promise<QueryArrayResult> {
    this.monitor.assertAllowed();
    return this.monitor.time(this.pool.query(config));
  }
}
