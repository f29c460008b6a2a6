import { setTimeout as sleep } from 'node:timers/promises';
import type * as Pprof from '@datadog/pprof';
import { Injectable } from '@nestjs/common';
import { Problem } from '#libs/platform/http';
import { ShutdownState } from '#libs/platform/server';

type Profile = Parameters<typeof Pprof.encode>[0];

const CPU_SAMPLE_MICROSECONDS = 10_000;
const HEAP_SAMPLE_BYTES = 16 * 1024;
const HEAP_STACK_DEPTH = 64;

/** Samples this process on demand; between profiles nothing is loaded or measured. Returns gzipped pprof. */
@Injectable()
export class Profiler {
  private isBusy = false;

  constructor(private readonly shutdown: ShutdownState) {}

  cpu(seconds = 30): Promise<Buffer> {
    return this.sample(seconds, ({ time }) => {
      time.start({ intervalMicros: CPU_SAMPLE_MICROSECONDS, durationMillis: seconds * 1000 });
      return () => time.stop();
    });
  }

  /** What was allocated during those seconds and is still held at their end. */
  heap(seconds = 5): Promise<Buffer> {
    return this.sample(seconds, ({ heap }) => {
      heap.start(HEAP_SAMPLE_BYTES, HEAP_STACK_DEPTH);
      return () => {
        try {
          return heap.profile();
        } finally {
          heap.stop();
        }
      };
    });
  }

  private async sample(seconds: number, start: (pprof: typeof Pprof) => () => Profile): Promise<Buffer> {
    const pprof = await import('@datadog/pprof').catch((cause: unknown) => {
      throw new Problem(503, 'service_unavailable', 'The profiler has no build for this platform.', { cause });
    });
    if (this.isBusy) throw new Problem(409, 'profile_in_progress', 'Another profile is being taken. Wait for its end.');
    this.isBusy = true;
    try {
      const finish = start(pprof);
      // Draining ends the profile early, with what it has.
      await sleep(seconds * 1000, undefined, { signal: this.shutdown.signal }).catch(() => undefined);
      return await pprof.encode(finish());
    } finally {
      this.isBusy = false;
    }
  }
}
