export interface Unknown {
  outcome: 'unknown';
  message: string;
}

interface NotDone {
  outcome: 'not_done';
  /** The provider's error code, or ours when it was not reached. */
  code: string;
  message: string;
}

/**
 * The result of asking a provider for a change. `unknown` means that it may have happened, or may still happen.
 * `Refusal` is what else that provider's refusals tell.
 */
export type Outcome<Value, Refusal = unknown> = { outcome: 'done'; value: Value } | (NotDone & Refusal) | Unknown;

/** The result of a read. `missing` is the provider's own word that it has no such object. */
export type Lookup<Value> = { outcome: 'found'; value: Value } | { outcome: 'missing' } | Unknown;
