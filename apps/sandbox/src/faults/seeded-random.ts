import { createHash } from 'node:crypto';

/** The same seed produces the same sequence. */
export class SeededRandom {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** From `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new RangeError('There is nothing to pick from');
    return item;
  }

  private fraction(): number {
    return createHash('sha256').update(`${this.seed}:${this.draws++}`).digest().readUInt32BE() / 2 ** 32;
  }
}
