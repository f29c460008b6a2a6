import type Stripe from 'stripe';
import { type StripeAccount, toAccount } from './objects.js';

export type StripeEvent =
  /** Events arrive in any order: `account` is the state at `createdAt`; `getAccount` returns the current one. */
  | { kind: 'account'; eventId: string; eventType: string; createdAt: Date; account: StripeAccount }
  | { kind: 'ignored'; eventId: string; eventType: string }
  /** The signature is missing, wrong or more than five minutes old. */
  | { kind: 'unsigned' }
  | { kind: 'invalid'; message: string };

const isId = (value: unknown): value is string => typeof value === 'string' && /^[\w.-]{1,255}$/.test(value);

function toEvent(event: Stripe.Event): StripeEvent {
  const { id: eventId, type: eventType } = event;
  if (!isId(eventId) || !isId(eventType)) return { kind: 'invalid', message: 'must have an id and a type' };
  if (event.type !== 'account.updated') return { kind: 'ignored', eventId, eventType };
  const account = toAccount(event.data.object);
  if (!isId(account.id)) return { kind: 'invalid', message: 'must name its account' };
  const createdAt = Number.isInteger(event.created) ? new Date(event.created * 1000) : new Date();
  return { kind: 'account', eventId, eventType, createdAt, account };
}

export async function readWebhook(rawBody: Buffer, signature: string, secret: string): Promise<StripeEvent> {
  const { default: Sdk } = await import('stripe');
  try {
    return toEvent(Sdk.webhooks.constructEvent(rawBody, signature, secret));
  } catch (error) {
    if (error instanceof Sdk.errors.StripeSignatureVerificationError) return { kind: 'unsigned' };
    return { kind: 'invalid', message: 'must be a Stripe event in JSON' };
  }
}
