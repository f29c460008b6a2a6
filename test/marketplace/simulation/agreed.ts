interface Version<Value> {
  value: Value;
  /** It took effect at some moment between these two. */
  sentAt: number;
  confirmedAt: number;
}

/** What the run has set over time, such as a country's rate or a track's split. One change at a time. */
export class Agreed<Value> {
  isChanging = false;
  private readonly versions: Version<Value>[];

  constructor(first: Value) {
    this.versions = [{ value: first, sentAt: 0, confirmedAt: 0 }];
  }

  get current() {
    return this.versions.at(-1)!.value;
  }

  /** Call it once the API has confirmed the change. */
  record(value: Value, sentAt: number) {
    this.versions.push({ value, sentAt, confirmedAt: Date.now() });
  }

  /** All that may have been in effect at some moment of the period: one, unless a change raced with it. */
  during(from: number, to: number) {
    return this.versions
      .filter(({ sentAt }, index) => sentAt <= to && (this.versions[index + 1]?.confirmedAt ?? Infinity) >= from)
      .map(({ value }) => value);
  }
}
