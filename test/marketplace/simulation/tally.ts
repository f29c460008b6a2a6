/** Counts by name. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(name: string, amount = 1) {
    this.counts.set(name, this.of(name) + amount);
  }

  of(name: string) {
    return this.counts.get(name) ?? 0;
  }

  get names() {
    return [...this.counts.keys()].sort();
  }

  get total() {
    return [...this.counts.values()].reduce((sum, count) => sum + count, 0);
  }

  toString() {
    return `${this.total} (${this.names.map((name) => `${name}: ${this.of(name)}`).join(', ')})`;
  }
}
