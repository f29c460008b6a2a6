import { Problem } from '#libs/platform/http';

/** Runs a few tasks at once, queues a bounded number in order, and rejects the rest with 503. */
export class ConcurrencyLimiter {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly maxRunning: number,
    private readonly maxWaiting: number,
  ) {}

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.running < this.maxRunning) this.running++;
    else if (this.waiting.length < this.maxWaiting) await new Promise<void>((start) => this.waiting.push(start));
    else throw new Problem(503, 'service_unavailable', 'Too many people are signing in at once. Try again shortly.');
    try {
      return await work();
    } finally {
      const startNext = this.waiting.shift();
      if (startNext) startNext();
      else this.running--;
    }
  }
}
