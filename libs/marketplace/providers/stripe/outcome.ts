import type Stripe from 'stripe';
import { describeError } from '#libs/platform/observability';
import type { Lookup, Outcome } from '../outcome.js';

type Failure = Partial<Pick<Stripe.errors.StripeError, 'type' | 'code' | 'statusCode' | 'param'>>;

/** Stripe has no error code for these two refusals of an account, so they get ours. */
function codeOf({ code, param = '' }: Failure, message: string): string {
  if (/v2\/core\/accounts|accounts v1/i.test(message)) return 'accounts_v1_disabled';
  if (param === 'country' || param.startsWith('tos_acceptance')) return 'country_unsupported';
  return code ?? 'invalid_request';
}

/**
 * Only an error about the request itself is `not_done`. A 401, a 429 or a refused connection did nothing either, but
 * says nothing about an earlier attempt with the same key, which the SDK makes by itself after a connection reset.
 */
export function outcomeOfFailure(error: unknown): Outcome<never> {
  const { type } = error as Failure;
  const { message } = describeError(error);
  const isRejected = type === 'StripeInvalidRequestError' || type === 'StripeCardError';
  return isRejected
    ? { outcome: 'not_done', code: codeOf(error as Failure, message), message }
    : { outcome: 'unknown', message };
}

export function lookupOfFailure(error: unknown): Lookup<never> {
  const { statusCode, code } = error as Failure;
  if (statusCode === 404 && code === 'resource_missing') return { outcome: 'missing' };
  return { outcome: 'unknown', message: describeError(error).message };
}
