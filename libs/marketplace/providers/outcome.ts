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
 * `ErrorDetails` holds the extra fields of that provider's `not_done`.
 */
export type Outcome<Value, ErrorDetails = unknown> =
  { outcome: 'done'; value: Value } | (NotDone & ErrorDetails) | Unknown;

/** The result of a read. `missing` means that the provider itself says it has no such object. */
export type Lookup<Value> = { outcome: 'found'; value: Value } | { outcome: 'missing' } | Unknown;
