import { randomUUID } from 'node:crypto';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { isDatabaseUnavailable } from '#libs/platform/database';
import { requestContext } from '#libs/platform/observability';
import { JobQueue } from './job-queue.js';

/** Resolves to true when more work is waiting, to be called again at once. */
export type Sweep = (stopping: AbortSignal) => Promise<boolean>;

interface Loop {
  name: string;
  interval: number;
  sweep: Sweep;
  woken: boolean;
  interrupt?: () => void;
}

/**
 * Polling loops for work whose due time is stored on its row, such as a pending refund. Every worker runs every
 * loop, so a sweep claims its rows with `FOR UPDATE SKIP LOCKED`.
 */
@Injectable()
export class Sweeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(Sweeper.name);
  private readonly loops: Loop[] = [];
  private readonly stopping = new AbortController();
  private running: Promise<void>[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly jobs: JobQueue,
  ) {}

  /** Call it in `onModuleInit`. Returns a function that starts this process's next sweep at once. */
  every(interval: number, name: string, sweep: Sweep): () => void {
    const loop: Loop = { name, interval, sweep, woken: false };
    this.loops.push(loop);
    return () => {
      loop.woken = true;
      loop.interrupt?.();
    };
  }

  async onApplicationBootstrap(): Promise<void> {
    // Start after the job queue: sweeps with a backlog can fill a small pool, and pg-boss needs a connection to start.
    await this.jobs.started();
    if (this.settings.WORKER_ENABLE) this.running = this.loops.map((loop) => this.run(loop));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    for (const loop of this.loops) loop.interrupt?.();
    await Promise.all(this.running);
  }

  private async run(loop: Loop): Promise<void> {
    await this.waitForNextSweep(loop);
    while (!this.stopping.signal.aborted) {
      loop.woken = false;
      try {
        if (await requestContext.run({ requestId: randomUUID() }, loop.sweep, this.stopping.signal)) continue;
      } catch (err) {
        this.logger[isDatabaseUnavailable(err) ? 'warn' : 'error']({ err, sweep: loop.name }, 'sweep failed');
      }
      await this.waitForNextSweep(loop);
    }
  }

  private async waitForNextSweep(loop: Loop): Promise<void> {
    if (loop.woken || this.stopping.signal.aborted) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, loop.interval);
      loop.interrupt = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
