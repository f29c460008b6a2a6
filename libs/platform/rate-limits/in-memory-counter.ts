export interface Count {
  hits: number;
  endsAt: number;
}

/** Fixed windows in memory, with no timers. Keys live in two generations, and the older one is dropped whole. */
export class InMemoryCounter {
  private current = new Map<string, Count>();
  private previous = new Map<string, Count>();
  private turnsAt = 0;

  /** A flood of more than `capacity` keys in one window costs the idlest keys their counts, and no more memory. */
  constructor(
    private readonly window: number,
    private readonly capacity = 50_000,
  ) {}

  hit(key: string, now = Date.now()): Readonly<Count> {
    if (now >= this.turnsAt || this.current.size >= this.capacity) {
      this.previous = this.current;
      this.current = new Map();
      this.turnsAt = now + this.window;
    }
    const known = this.current.get(key) ?? this.previous.get(key);
    const count =
      known && known.endsAt > now ? { ...known, hits: known.hits + 1 } : { hits: 1, endsAt: now + this.window };
    this.current.set(key, count);
    return count;
  }
}
