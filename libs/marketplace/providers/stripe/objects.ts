import type Stripe from 'stripe';
import { fromStripeUnits } from './units.js';

export interface StripeAccount {
  id: string;
  /** It cannot be changed. */
  country: string | null;
  /** The only sign that a seller is ready: sellers also come back from onboarding without finishing it. */
  canReceiveTransfers: boolean;
  detailsSubmitted: boolean;
  /** Whether it is on the `recipient` service agreement. */
  isRecipient: boolean;
}

/** A transfer, or a reversal of one. */
export interface StripeMovement {
  id: string;
  /** In our minor units. */
  amount: number;
  /** Where a transfer went. */
  accountId?: string;
}

/** The metadata field that holds our own id for an object. */
export const REFERENCE = 'veza_reference';

const UNREADABLE = 'The answer of Stripe could not be read';

export function toAccount(account: Stripe.Account): StripeAccount {
  if (!account.id) throw new Error(UNREADABLE);
  return {
    id: account.id,
    country: account.country ?? null,
    canReceiveTransfers: account.capabilities?.transfers === 'active',
    detailsSubmitted: account.details_submitted,
    isRecipient: account.tos_acceptance?.service_agreement === 'recipient',
  };
}

type MovementFields = Partial<Pick<Stripe.Transfer, 'id' | 'amount' | 'currency' | 'destination'>>;

export function toMovement({ id, amount: units, currency, destination }: MovementFields): StripeMovement {
  // The SDK takes any JSON with no `error` for a success, whatever its status: a gateway's 502 is one.
  if (typeof id !== 'string' || typeof units !== 'number' || typeof currency !== 'string') throw new Error(UNREADABLE);
  const amount = fromStripeUnits(units, currency.toUpperCase());
  if (amount === undefined) throw new Error(`Stripe reports ${units} of its ${currency} units, which cannot be booked`);
  return { id, amount, accountId: typeof destination === 'string' ? destination : undefined };
}
