import { z } from 'zod';
import { sandboxError } from '../http/route.js';
import type { StoredSettings } from '../state/stored-settings.js';
import { newId } from '../state/new-id.js';
import type { Outbox } from '../webhooks/outbox.js';
import { deserialize, duplicate, invalidValue, notFound, wrongState } from './errors.js';
import { emitEvent, MERCHANT_ID } from './events.js';
import { CONNECTOR, type HyperswitchRecords, type Payment, toRefundResponse } from './records.js';

const newPaymentSchema = z.object({
  payment_id: z
    .string()
    .regex(/^[\w-]{1,64}$/)
    .nullish(),
  amount: z.int().min(0),
  currency: z.string().regex(/^[A-Z]{3}$/),
  description: z.string().nullish(),
  return_url: z.url().max(2048).nullish(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
  session_expiry: z.int().default(900),
  payment_link: z.boolean().nullish(),
});

const MAX_AMOUNT = 999_999_999;
const PAYABLE = ['requires_payment_method', 'requires_customer_action', 'processing', 'failed'];
const NOT_CANCELLABLE = ['succeeded', 'failed', 'cancelled', 'processing', 'requires_merchant_action'];

const EVENT_TYPES = new Map([
  ['succeeded', 'payment_succeeded'],
  ['failed', 'payment_failed'],
  ['processing', 'payment_processing'],
  ['cancelled', 'payment_cancelled'],
  ['cancelled_post_capture', 'payment_cancelled_post_capture'],
  ['partially_captured', 'payment_captured'],
  ['requires_capture', 'payment_authorized'],
  ['expired', 'payment_expired'],
  ['requires_customer_action', 'action_required'],
  ['requires_merchant_action', 'action_required'],
  ['conflicted', 'action_required'],
]);

export const isPayable = (payment: Payment): boolean => PAYABLE.includes(payment.status);

export class Payments {
  constructor(
    private readonly records: HyperswitchRecords,
    private readonly outbox: Outbox,
    private readonly storedSettings: StoredSettings,
  ) {}

  create(input: unknown): Payment {
    const values = deserialize(newPaymentSchema, input);
    if (values.amount > MAX_AMOUNT) throw invalidValue(`amount must not be above ${MAX_AMOUNT}`);
    if (values.session_expiry < 60 || values.session_expiry > 7_890_000) {
      throw invalidValue('session_expiry must be from 60 to 7890000 seconds');
    }
    const id = values.payment_id ?? newId('pay');
    if (this.records.payments.get(id)) throw duplicate('payment_id');
    return this.records.payments.put(id, {
      payment_id: id,
      status: 'requires_payment_method',
      amount: values.amount,
      amount_received: null,
      currency: values.currency,
      client_secret: newId(`${id}_secret`),
      description: values.description ?? null,
      return_url: values.return_url ?? null,
      metadata: values.metadata ?? null,
      payment_link_id: values.payment_link ? newId('plink') : null,
      attempt_count: 0,
      error_code: null,
      error_message: null,
      created: new Date().toISOString(),
      expires_on: new Date(Date.now() + values.session_expiry * 1000).toISOString(),
    });
  }

  getOrThrow(id: string): Payment {
    const payment = this.records.payments.get(id);
    if (!payment) throw notFound('payment');
    return payment;
  }

  cancel(id: string): Payment {
    const { status } = this.getOrThrow(id);
    if (NOT_CANCELLABLE.includes(status)) throw wrongState(status);
    // Hyperswitch does not tell the processor.
    return this.change(id, { status: 'cancelled', is_open_at_processor: status === 'requires_customer_action' });
  }

  /** Simulates the buyer paying, by default the requested amount and currency. */
  pay(id: string, paid: { amount?: number; currency?: string; card_country?: string } = {}): Payment {
    const payment = this.getOrThrow(id);
    const { amount, currency } = payment;
    const received = { amount_received: paid.amount ?? amount, currency: paid.currency ?? currency };
    // The buyer is charged, and Hyperswitch never learns of it.
    if (payment.is_open_at_processor) return this.records.payments.put(id, { ...payment, ...received });
    const method = { payment_method_data: { card: { card_issuing_country: paid.card_country ?? null } } };
    return this.attempt(id, { status: 'succeeded', ...received, ...method, error_code: null, error_message: null });
  }

  decline(id: string): Payment {
    return this.attempt(id, { status: 'failed', error_code: 'card_declined', error_message: 'The card was declined' });
  }

  change(id: string, changes: Partial<Payment>): Payment {
    const payment = this.records.payments.put(id, { ...this.getOrThrow(id), ...changes });
    const type = EVENT_TYPES.get(payment.status);
    if (!type) return payment;
    const content = { type: 'payment_details', object: this.toResponse(payment) } as const;
    // A failed payment can be paid at any later time, after Veza has stopped polling it.
    emitEvent(this.outbox, { type, about: this.relatedIds(id), content, canBePolled: payment.attempt_count <= 1 });
    return payment;
  }

  relatedIds(id: string): [string, ...string[]] {
    const returnUrl = this.records.payments.get(id)?.return_url;
    return returnUrl ? [id, returnUrl] : [id];
  }

  toResponse({ payment_link_id: linkId, is_open_at_processor: isOpenAtProcessor, ...payment }: Payment): object {
    const id = payment.payment_id;
    const refunds = this.records.refunds.findByParent(id).map(toRefundResponse);
    const disputes = this.records.disputes.findByParent(id);
    const link = `${this.storedSettings.url}/payment_link/${MERCHANT_ID}/${id}`;
    return {
      ...payment,
      amount_received: isOpenAtProcessor ? null : payment.amount_received,
      merchant_id: MERCHANT_ID,
      net_amount: payment.amount,
      amount_capturable: payment.amount_received === null ? payment.amount : 0,
      connector: payment.attempt_count > 0 ? CONNECTOR : null,
      manual_retry_allowed: payment.status === 'failed',
      payment_link: linkId && { link, payment_link_id: linkId },
      refunds: refunds.length > 0 ? refunds : null,
      // A dispute nested in a payment has no payment_id or currency.
      disputes:
        disputes.length > 0 ? disputes.map((each) => ({ ...each, payment_id: undefined, currency: undefined })) : null,
    };
  }

  private attempt(id: string, changes: Partial<Payment>): Payment {
    const payment = this.getOrThrow(id);
    if (!isPayable(payment)) throw sandboxError(409, `The payment is ${payment.status} and takes no further attempt.`);
    return this.change(id, { ...changes, attempt_count: payment.attempt_count + 1 });
  }
}
