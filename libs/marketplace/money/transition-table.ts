/** The one table of the moves that a kind of object may make. */
export class TransitionTable<State extends string> {
  constructor(
    private readonly subject: string,
    private readonly transitions: Readonly<Record<State, readonly NoInfer<State>[]>>,
  ) {}

  get states(): State[] {
    return Object.keys(this.transitions) as State[];
  }

  allows(from: State, to: State): boolean {
    return this.transitions[from].includes(to);
  }

  /** A move outside the table is a fault in the caller, and aborts its transaction. */
  assert(from: State, to: State): void {
    if (!this.allows(from, to)) throw new Error(`A ${this.subject} cannot go from ${from} to ${to}`);
  }
}
