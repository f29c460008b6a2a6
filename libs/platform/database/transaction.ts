import type { PoolClient, QueryArrayConfig, QueryArrayResult } from 'pg';
import type { EntityManager, QueryRunner } from 'typeorm';
import { Executor } from './executor.js';
import type { QueryMonitor } from './query-monitor.js';

/** An open transaction on one TypeORM query runner. `Database.transaction` starts and ends it. */
export class Transaction extends Executor {
  readonly commitListeners: (() => void)[] = [];
  protected readonly manager: EntityManager;

  constructor(
    readonly queryRunner: QueryRunner,
    private readonly monitor: QueryMonitor,
    private readonly queryTimeout?: number,
  ) {
    super();
    this.manager = queryRunner.manager;
  }

  /** For metrics and for waking workers. A crash can skip the listener, so work that must happen is a job. */
  afterCommit(listener: () => void): void {
    this.commitListeners.push(listener);
  }

  protected async send(config: QueryArrayConfig): Promise<QueryArrayResult> {
    const connection = (await this.queryRunner.connect()) as PoolClient;
    this.monitor.assertAllowed(this.queryRunner);
    const withTimeout = { ...config, query_timeout: this.queryTimeout };
    return this.monitor.time(connection.query(withTimeout), this.queryRunner);
  }
}
