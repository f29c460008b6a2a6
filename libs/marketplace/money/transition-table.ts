/** The allowed status transitions of one lifecycle. */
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

  /** A transition outside the table is a bug in the caller. The error rolls its transaction back. */
  assert(from: State, to: State): void {
    if (!this.allows(from, to)) throw new Error(`A ${this.subject} cannot go from ${from} to ${to}`);
  }
}
