export interface Count {
  hits: number;
  endsAt: number;
}

/** Fixed windows in memory, with no timers. Keys live in two generations, and the older one is dropped whole. */
export class InMemoryCounter {
  private current = new Map<string, Count>();
  private previous = new Map<string, Count>();
  private rotatesAt = 0;

  /** `capacity` bounds the memory: with more keys than that in one window, the least recently used are forgotten. */
  constructor(
    private readonly window: number,
    private readonly capacity = 50_000,
  ) {}

  hit(key: string, now = Date.now()): Readonly<Count> {
    if (now >= this.rotatesAt || this.current.size >= this.capacity) {
      this.previous = this.current;
      this.current = new Map();
      this.rotatesAt = now + this.window;
    }
    const known = this.current.get(key) ?? this.previous.get(key);
    const count =
      known && known.endsAt > now ? { ...known, hits: known.hits + 1 } : { hits: 1, endsAt: now + this.window };
    this.current.set(key, count);
    return count;
  }
}
