import { randomUUID } from 'node:crypto';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { type JobWithMetadata, PgBoss } from 'pg-boss';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction, withStartLock } from '#libs/platform/database';
import { MetricsService, requestContext } from '#libs/platform/observability';
import { defineQueues } from './define-queues.js';
import { JobBacklogRepository } from './job-backlog.repository.js';
import { defineJob, type Job, type JobHandler } from './job.js';

interface JobData {
  payload: unknown;
  requestId?: string;
}

interface Registration {
  job: Job<unknown>;
  handler: JobHandler<unknown>;
  concurrency: number;
  cron?: string;
  workerId?: string;
}

// Of SHUTDOWN_TIMEOUT, requests get the first half and jobs this share. The rest is for requeueing unfinished jobs.
const SHUTDOWN_SHARE = 0.4;

/** Durable jobs on pg-boss. Register handlers in `onModuleInit`; they run only where WORKER_ENABLE is on. */
@Injectable()
export class JobQueue implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(JobQueue.name);
  private readonly registrations = new Map<string, Registration>();
  private readonly boss: PgBoss;
  private readonly attemptsCounter;
  private starting?: Promise<void>;

  constructor(
    private readonly settings: Settings,
    private readonly backlog: JobBacklogRepository,
    database: Database,
    metrics: MetricsService,
  ) {
    // The label is not `job`, because Prometheus sets that one on every target.
    this.attemptsCounter = metrics.counter('veza_jobs_total', 'Job attempts.', ['queue', 'outcome']);
    metrics.gauge('veza_job_oldest_waiting_seconds', 'How long the oldest due job has waited.', () =>
      this.oldestWaitingSeconds(),
    );
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => database.pool.query({ text, values }) },
      supervise: settings.WORKER_ENABLE,
      schedule: settings.WORKER_ENABLE,
      superviseIntervalSeconds: 5,
      monitorIntervalSeconds: 5,
      registerInstance: false,
      openTelemetry: { enabled: false },
    });
    this.boss.on('error', (err) => this.logger.warn({ err }, 'The job queue cannot do its work'));
  }

  handle<Payload>(job: Job<Payload>, handler: JobHandler<Payload>, { concurrency = 1 } = {}): void {
    this.registrations.set(job.name, { job, handler: handler as JobHandler<unknown>, concurrency });
  }

  /** Runs `work` on one worker at each time that the cron expression names, in UTC. */
  schedule(name: string, cron: string, work: () => Promise<void>): void {
    this.registrations.set(name, { job: defineJob(name, { retryLimit: 2 }), handler: work, concurrency: 1, cron });
  }

  /** The job exists if and only if the transaction commits. */
  async enqueue<Payload>(
    tx: Transaction,
    job: Job<Payload>,
    payload: Payload,
    options: { startAfter?: Date } = {},
  ): Promise<void> {
    const data: JobData = { payload, requestId: requestContext.getStore()?.requestId };
    await this.boss.send(job.name, data, {
      ...options,
      db: {
        executeSql: async (text, values) => ({ rows: await tx.queryRunner.manager.query<unknown[]>(text, values) }),
      },
    });
    const workerId = this.registrations.get(job.name)?.workerId;
    if (workerId) tx.afterCommit(() => this.boss.notifyWorker(workerId));
  }

  /** Returns zero when no job is due. */
  oldestWaitingSeconds(): Promise<number> {
    return this.backlog.oldestWaitingSeconds([...this.registrations.keys()]);
  }

  onApplicationBootstrap(): Promise<void> {
    return this.started();
  }

  /** Resolves once the queues exist. */
  started(): Promise<void> {
    return (this.starting ??= this.start());
  }

  private async start(): Promise<void> {
    await withStartLock(this.settings.DATABASE_URL, async () => {
      await this.boss.start();
      await defineQueues(this.boss, [...this.registrations.values()]);
    });
    if (!this.settings.WORKER_ENABLE) return;
    for (const registration of this.registrations.values()) await this.startWorker(registration);
  }

  async onModuleDestroy(): Promise<void> {
    await this.boss.stop({ graceful: true, timeout: Math.ceil(this.settings.SHUTDOWN_TIMEOUT * SHUTDOWN_SHARE) });
  }

  private async startWorker(registration: Registration): Promise<void> {
    const { job, concurrency, cron } = registration;
    registration.workerId = await this.boss.work(
      job.name,
      { includeMetadata: true, localConcurrency: concurrency, pollingIntervalSeconds: cron ? 5 : 1 },
      async (batch: JobWithMetadata<JobData | null>[]) => {
        for (const stored of batch) await this.runAttempt(registration, stored);
      },
    );
  }

  private async runAttempt(registration: Registration, stored: JobWithMetadata<JobData | null>): Promise<void> {
    const job = registration.job.name;
    const attempt = {
      number: stored.retryCount + 1,
      isLast: stored.retryCount >= stored.retryLimit,
      signal: stored.signal,
    };
    await requestContext.run({ requestId: stored.data?.requestId ?? randomUUID() }, async () => {
      try {
        await registration.handler(stored.data?.payload, attempt);
        this.attemptsCounter.inc({ queue: job, outcome: 'done' });
        this.logger.log({ job }, 'job done');
      } catch (err) {
        this.attemptsCounter.inc({ queue: job, outcome: 'failed' });
        this.logger[attempt.isLast ? 'error' : 'warn']({ err, job, attempt: attempt.number }, 'job failed');
        throw err;
      } finally {
        // A worker otherwise sleeps for a polling interval between jobs, however many are waiting.
        if (registration.workerId) this.boss.notifyWorker(registration.workerId);
      }
    });
  }
}
