import { Problem } from '#libs/platform/http';

/** Lets a few pieces of work run at once, keeps a bounded number waiting in order, and refuses the rest. */
export class ConcurrencyLimiter {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly maxRunning: number,
    private readonly maxWaiting: number,
  ) {}

  async pass<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.running < this.maxRunning) this.running++;
    else if (this.waiting.length < this.maxWaiting) await new Promise<void>((admit) => this.waiting.push(admit));
    else throw new Problem(503, 'service_unavailable', 'Too many people are signing in at once. Try again shortly.');
    try {
      return await work();
    } finally {
      const admitNext = this.waiting.shift();
      if (admitNext) admitNext();
      else this.running--;
    }
  }
}
