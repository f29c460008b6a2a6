import type { Outcome } from '../outcome.js';

interface Refusal {
  /** The provider was away or busy, so the same request may pass later. */
  retryable: boolean;
}

export type HyperswitchOutcome<Value> = Outcome<Value, Refusal>;
