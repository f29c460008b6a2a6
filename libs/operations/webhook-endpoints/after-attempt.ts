import type { Attempt, WebhookDelivery } from './webhook-delivery.entity.js';

export type DeliveryProgress = Pick<WebhookDelivery, 'id' | 'status' | 'failures' | 'attempts'> & {
  /** Milliseconds until the next attempt, when one follows. */
  wait: number | null;
};

const LOGGED_ATTEMPTS = 20;
// Spreads out the retries of deliveries that failed together.
const JITTER = 0.1;

export function afterAttempt(delivery: WebhookDelivery, attempt: Attempt, retryDelays: number[]): DeliveryProgress {
  const logged = { id: delivery.id, attempts: [...delivery.attempts, attempt].slice(-LOGGED_ATTEMPTS) };
  if (!attempt.error) return { ...logged, status: 'succeeded', failures: delivery.failures, wait: null };
  const delay = retryDelays[delivery.failures];
  const failures = delivery.failures + 1;
  if (delay === undefined) return { ...logged, status: 'failed', failures, wait: null };
  return { ...logged, status: 'pending', failures, wait: Math.round(delay * (1 + Math.random() * JITTER)) };
}

/** A resend that was asked for while the attempt was in flight keeps its fresh set of retries. */
export function afterResend(progress: DeliveryProgress): DeliveryProgress {
  return progress.status === 'succeeded' ? progress : { ...progress, status: 'pending', failures: 0, wait: 0 };
}
