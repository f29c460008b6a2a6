import { z } from 'zod';

export interface ProviderRefund {
  id: string;
  paymentId: string | null;
  /** `unknown` is `review`, or `failed` or `pending` because the processor timed out or broke: the money may have moved. */
  status: 'succeeded' | 'failed' | 'pending' | 'unknown';
  providerStatus: string;
  amount: number | null;
  currency: string | null;
  errorCode: string | null;
  errorMessage: string | null;
}

export interface ProviderDispute {
  id: string;
  paymentId: string | null;
  /** `won` is not final: the dispute can reopen, and no second `dispute_opened` event says so. */
  status: 'open' | 'won' | 'lost';
  providerStatus: string;
  stage: string | null;
  /** It expired before it became a dispute, which usually withdraws no money. Its `status` is `open`. */
  isLapsedInquiry: boolean;
  amount: number | null;
  currency: string | null;
  reason: string | null;
}

export interface ProviderPayment {
  id: string;
  /** `failed` is not final: the buyer can try again. `unknown` is `conflicted` or `review`, which need an admin. */
  status: 'succeeded' | 'failed' | 'cancelled' | 'pending' | 'unknown';
  providerStatus: string;
  /** What was captured, or else what was asked for. The flat webhook shapes may name neither. */
  amount: number | null;
  currency: string | null;
  clientSecret: string | null;
  checkoutUrl: string | null;
  errorMessage: string | null;
  /** Where the card was issued: a code, or a name such as `UNITEDSTATES`. */
  cardCountry: string | null;
  refunds: ProviderRefund[];
  disputes: ProviderDispute[];
}

// A processor's text ends up in PostgreSQL, which stores neither NUL nor a lone surrogate.
const storable = (text: string): string => text.slice(0, 2048).replaceAll('\0', '\uFFFD').toWellFormed();

function orNull<Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> {
  return schema.nullish().transform((value) => value ?? null);
}

const id = z.string().min(1).max(255).transform(storable);
const status = z.string().transform((text) => storable(text).toLowerCase());
const currency = orNull(z.string().transform((text) => storable(text).toUpperCase() || null));
const minorUnits = orNull(z.union([z.number(), z.string().regex(/^\d+$/).transform(Number)]).pipe(z.int().min(0)));

/** An informational field. A malformed one becomes null, so that it cannot make the whole object unreadable. */
export const optionalText = z
  .union([z.string(), z.number()])
  .transform((value): string | null => storable(String(value)) || null)
  .catch(null);

const PAYMENT_STATUSES = new Map<string, ProviderPayment['status']>([
  ['succeeded', 'succeeded'],
  ['partially_captured', 'succeeded'],
  ['failed', 'failed'],
  ['cancelled', 'cancelled'],
  ['cancelled_post_capture', 'cancelled'],
  ['expired', 'cancelled'],
  ['conflicted', 'unknown'],
  ['review', 'unknown'],
]);

const DISPUTE_STATUSES = new Map<string, ProviderDispute['status']>([
  ['dispute_won', 'won'],
  ['dispute_cancelled', 'won'],
  ['dispute_lost', 'lost'],
  ['dispute_accepted', 'lost'],
  ['dispute_expired', 'lost'],
]);

function refundStatus(providerStatus: string, errorCode: string | null): ProviderRefund['status'] {
  if (providerStatus === 'succeeded') return 'succeeded';
  if (providerStatus === 'review') return 'unknown';
  // A processor's 5xx is stored with the HTTP status as its code. Hyperswitch never syncs such a refund again.
  if (/^(timeout|5\d\d)$/i.test(errorCode ?? '')) return 'unknown';
  return providerStatus === 'failed' ? 'failed' : 'pending';
}

/** For an admin, who must find out what happened. */
export function describeUnknownRefund({ id, providerStatus, errorCode, errorMessage }: ProviderRefund): string {
  const error = [errorCode, errorMessage].filter(Boolean).join(': ');
  const report = `Hyperswitch reports the refund as ${providerStatus}${error && ` (${error})`}`;
  if (providerStatus !== 'pending') return report;
  return (
    `${report}, and will not ask the processor again. Ask the processor whether the money moved, and mark it so. ` +
    `Its amount stays reserved at Hyperswitch until PUT /refunds/${id}/manual-update, which needs the admin key.`
  );
}

export const refundSchema = z
  .object({
    refund_id: id,
    payment_id: optionalText,
    status,
    amount: minorUnits,
    currency,
    error_code: optionalText,
    error_message: optionalText,
  })
  .transform((refund): ProviderRefund => ({
    id: refund.refund_id,
    paymentId: refund.payment_id,
    status: refundStatus(refund.status, refund.error_code),
    providerStatus: refund.status,
    amount: refund.amount,
    currency: refund.currency,
    errorCode: refund.error_code,
    errorMessage: refund.error_message,
  }));

export const disputeSchema = z
  .object({
    dispute_id: id,
    payment_id: optionalText,
    dispute_status: status,
    dispute_stage: optionalText,
    amount: minorUnits,
    currency,
    connector_reason: optionalText,
  })
  .transform((dispute): ProviderDispute => {
    const isLapsedInquiry = dispute.dispute_status === 'dispute_expired' && dispute.dispute_stage === 'pre_dispute';
    return {
      id: dispute.dispute_id,
      paymentId: dispute.payment_id,
      status: isLapsedInquiry ? 'open' : (DISPUTE_STATUSES.get(dispute.dispute_status) ?? 'open'),
      providerStatus: dispute.dispute_status,
      stage: dispute.dispute_stage,
      isLapsedInquiry,
      amount: dispute.amount,
      currency: dispute.currency,
      reason: dispute.connector_reason,
    };
  });

const cardCountry = z
  .object({ card: z.object({ card_issuing_country: optionalText }) })
  .transform(({ card }) => card.card_issuing_country)
  .catch(null);

export const paymentSchema = z
  .object({
    payment_id: id,
    status,
    amount: minorUnits,
    amount_received: minorUnits,
    currency,
    client_secret: optionalText,
    payment_link: orNull(z.object({ link: optionalText })),
    error_message: optionalText,
    payment_method_data: cardCountry,
    refunds: orNull(z.array(refundSchema)),
    disputes: orNull(z.array(disputeSchema)),
  })
  .transform((payment): ProviderPayment => {
    const state = PAYMENT_STATUSES.get(payment.status) ?? 'pending';
    return {
      id: payment.payment_id,
      status: state,
      providerStatus: payment.status,
      amount: (state === 'succeeded' ? payment.amount_received : null) ?? payment.amount,
      currency: payment.currency,
      clientSecret: payment.client_secret,
      checkoutUrl: payment.payment_link?.link ?? null,
      errorMessage: payment.error_message,
      cardCountry: payment.payment_method_data,
      refunds: (payment.refunds ?? []).map((refund) => ({ ...refund, paymentId: payment.payment_id })),
      disputes: (payment.disputes ?? []).map((dispute) => ({ ...dispute, paymentId: payment.payment_id })),
    };
  });

export const errorSchema = z.object({ error: z.object({ code: optionalText, message: optionalText }) });
