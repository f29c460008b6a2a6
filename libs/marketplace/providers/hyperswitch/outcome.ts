import type { Outcome } from '../outcome.js';

interface ErrorDetails {
  /** The provider was unreachable or busy, so the same request may succeed later. */
  retryable: boolean;
}

export type HyperswitchOutcome<Value> = Outcome<Value, ErrorDetails>;
