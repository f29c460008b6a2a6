import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import type { QueryResult } from 'pg';
import type { Histogram } from 'prom-client';
import {
  type AfterQueryEvent,
  type BeforeQueryEvent,
  DataSource,
  type EntitySubscriberInterface,
  type QueryRunner,
} from 'typeorm';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';

const isAborted = (error: unknown): boolean => (error as { code?: unknown } | null)?.code === '25P02';

/** Times every statement, and rejects those that would escape their transaction. */
@Injectable()
export class QueryMonitor implements EntitySubscriberInterface {
  private readonly durations: Histogram;
  private readonly ended = new WeakSet<QueryRunner>();
  private readonly failures = new WeakMap<QueryRunner, unknown>();
  /** Development and test only: turns what would be a pool deadlock under load into an immediate error. */
  private readonly enclosing?: AsyncLocalStorage<QueryRunner>;

  constructor(dataSource: DataSource, settings: Settings, metrics: MetricsService) {
    dataSource.subscribers.push(this);
    if (!settings.isDeployed) this.enclosing = new AsyncLocalStorage();
    this.durations = metrics.seconds('veza_database_query_duration_seconds', 'Time per round trip to PostgreSQL.');
  }

  /** Runs a transaction's work. Once it has settled, only COMMIT or ROLLBACK may follow on that runner. */
  async watch<Result>(runner: QueryRunner, work: () => Promise<Result>): Promise<Result> {
    try {
      return await (this.enclosing ? this.enclosing.run(runner, work) : work());
    } finally {
      this.ended.add(runner);
    }
  }

  /** `runner` is left out for a statement that takes its own connection from the pool. */
  assertAllowed(runner?: QueryRunner): void {
    // A branch of a failed `Promise.all` keeps running, and after the rollback it would commit on its own.
    if (runner && this.ended.has(runner)) throw new Error('The transaction has ended');
    const open = this.enclosing?.getStore();
    if (open && open !== runner && !this.ended.has(open)) {
      throw new Error('A second pooled connection was asked for inside a transaction: use the transaction');
    }
  }

  /** A statement pipelined behind a failed one reports only "transaction is aborted", and may reject first. */
  causeOf(runner: QueryRunner, error: unknown): unknown {
    return isAborted(error) ? (this.failures.get(runner) ?? error) : error;
  }

  async time<Result>(statement: Promise<Result>, runner?: QueryRunner): Promise<Result> {
    const began = performance.now();
    try {
      return await statement;
    } catch (error) {
      if (runner) this.recordFailure(runner, error);
      throw error;
    } finally {
      this.durations.observe((performance.now() - began) / 1000);
    }
  }

  beforeQuery({ query, queryRunner }: BeforeQueryEvent): void {
    if (query !== 'COMMIT' && query !== 'ROLLBACK') this.assertAllowed(queryRunner);
  }

  afterQuery({ query, success, executionTime, rawResults, error, queryRunner }: AfterQueryEvent): void {
    if (!success) this.recordFailure(queryRunner, error);
    if (executionTime !== undefined) this.durations.observe(executionTime / 1000);
    // After a failed statement, PostgreSQL turns COMMIT into a rollback and reports no error.
    if (success && query === 'COMMIT' && (rawResults as QueryResult).command !== 'COMMIT') {
      throw new Error('The transaction was rolled back, because one of its statements failed');
    }
  }

  private recordFailure(runner: QueryRunner, error: unknown): void {
    if (!isAborted(error)) this.failures.set(runner, error);
  }
}
