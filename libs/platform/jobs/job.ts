import type { QueueOptions } from 'pg-boss';

/** A kind of background work. It may run more than once for one payload, so its handler must be idempotent. */
export interface Job<Payload> extends QueueOptions {
  name: string;
  /** Never set; it carries the payload's type. */
  payload?: Payload;
}

export interface JobAttempt {
  /** Counts from 1. */
  number: number;
  isLast: boolean;
  /** Aborts when the job expires, or when the process has to stop before it is done. */
  signal: AbortSignal;
}

export type JobHandler<Payload> = (payload: Payload, attempt: JobAttempt) => Promise<void>;

export function defineJob<Payload>(name: string, options: QueueOptions = {}): Job<Payload> {
  return {
    name,
    retryLimit: 10,
    retryDelay: 2,
    retryBackoff: true,
    retryDelayMax: 3600,
    // The least that pg-boss allows. It bounds how long the job of a crashed worker waits.
    heartbeatSeconds: 10,
    deleteAfterSeconds: 86_400,
    ...options,
  };
}
