import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { ZodType } from 'zod';
import { Settings } from '#libs/platform/config';
import type { Lookup } from '../outcome.js';
import { HyperswitchApi } from './hyperswitch-api.js';
import { HyperswitchTransport } from './hyperswitch-transport.js';
import { disputeListSchema, type ListPage, type ListRange, refundListSchema, toListFilter } from './lists.js';
import {
  describeUnknownRefund,
  disputeSchema,
  paymentSchema,
  type ProviderDispute,
  type ProviderPayment,
  type ProviderRefund,
  refundSchema,
} from './objects.js';
import type { HyperswitchOutcome } from './outcome.js';
import { hasValidSignature } from './signature.js';

export interface NewPayment {
  /** Our own id, committed before the call: 1 to 64 letters, digits, `_` and `-`. */
  id: string;
  amount: number;
  currency: string;
  /** Where the checkout page sends the buyer afterwards. */
  returnUrl: string;
  description?: string;
  /** How long the buyer has to pay, in milliseconds. */
  expiresIn?: number;
  metadata?: Record<string, string>;
}

export interface NewRefund {
  /** Our own id, committed before the call: at most 64 bytes. */
  id: string;
  paymentId: string;
  amount: number;
  /** Payments routed to Stripe accept no other values, so a user's own text is never sent. */
  reason?: 'requested_by_customer' | 'duplicate' | 'fraudulent';
}

const NOT_CONFIGURED = 'HYPERSWITCH_URL is not set';
const UNTOUCHED = ['requires_payment_method', 'requires_confirmation'];
const SESSION_SECONDS = { min: 60, max: 7_890_000 };

function sessionSeconds(milliseconds: number): number {
  return Math.min(Math.max(Math.ceil(milliseconds / 1000), SESSION_SECONDS.min), SESSION_SECONDS.max);
}

/** No method throws: every failure is returned as an `Outcome` or a `Lookup`. */
@Injectable()
export class HyperswitchClient implements OnApplicationShutdown {
  private readonly transport?: HyperswitchTransport;
  private readonly api?: HyperswitchApi;

  constructor(private readonly settings: Settings) {
    const { HYPERSWITCH_URL: url, HYPERSWITCH_API_KEY: apiKey, HYPERSWITCH_TIMEOUT: timeout } = settings;
    if (url === undefined || apiKey === undefined) return;
    this.transport = new HyperswitchTransport(url, apiKey, timeout);
    this.api = new HyperswitchApi(this.transport, timeout);
  }

  get isConfigured(): boolean {
    return this.api !== undefined;
  }

  onApplicationShutdown(): void {
    this.transport?.close();
  }

  /** Safe to repeat: for an id that exists, the outcome is that payment. */
  createPayment(payment: NewPayment): Promise<HyperswitchOutcome<ProviderPayment>> {
    const body = {
      payment_id: payment.id,
      amount: payment.amount,
      currency: payment.currency,
      capture_method: 'automatic',
      confirm: false,
      payment_link: true,
      return_url: payment.returnUrl,
      description: payment.description,
      session_expiry: payment.expiresIn === undefined ? undefined : sessionSeconds(payment.expiresIn),
      metadata: payment.metadata,
      profile_id: this.settings.HYPERSWITCH_PROFILE_ID,
    };
    return this.post('/payments', body, paymentSchema, () => this.getPayment(payment.id));
  }

  /** The payment with its refunds and disputes, after Hyperswitch has asked the processor where it can. */
  getPayment(id: string): Promise<Lookup<ProviderPayment>> {
    return this.get(`/payments/${encodeURIComponent(id)}?force_sync=true`, paymentSchema);
  }

  /**
   * Returns whether it has cancelled the payment, which the caller has just read. One that has reached a processor
   * (3-D Secure, a voucher, a bank transfer) is left alone: Hyperswitch would stop following it and not tell the
   * processor, so the buyer could be charged unseen.
   */
  async cancelIfUntouched({ id, providerStatus }: ProviderPayment): Promise<boolean> {
    return UNTOUCHED.includes(providerStatus) && (await this.cancelPayment(id)).outcome === 'done';
  }

  /** Rejected for a payment that is paid, in progress or failed, although a failed one can still be paid. */
  cancelPayment(id: string): Promise<HyperswitchOutcome<ProviderPayment>> {
    const path = `/payments/${encodeURIComponent(id)}/cancel`;
    return this.post(path, { cancellation_reason: 'abandoned' }, paymentSchema, async () => {
      const record = await this.getPayment(id);
      return record.outcome === 'found' && record.value.status !== 'cancelled' ? { outcome: 'missing' } : record;
    });
  }

  /** Safe to repeat. `done` means that the provider holds the refund, as `pending` or `succeeded`. */
  async createRefund({ id, paymentId, amount, reason }: NewRefund): Promise<HyperswitchOutcome<ProviderRefund>> {
    const body = { refund_id: id, payment_id: paymentId, amount, reason, refund_type: 'instant' };
    const result = await this.post('/refunds', body, refundSchema, () => this.getRefund(id));
    if (result.outcome !== 'done') return result;
    const { status, providerStatus, errorCode, errorMessage } = result.value;
    const message = errorMessage ?? `Hyperswitch reports the refund as ${providerStatus}`;
    if (status === 'failed') return { outcome: 'not_done', code: errorCode ?? 'failed', message, retryable: false };
    return status === 'unknown' ? { outcome: 'unknown', message: describeUnknownRefund(result.value) } : result;
  }

  getRefund(id: string): Promise<Lookup<ProviderRefund>> {
    return this.get(`/refunds/${encodeURIComponent(id)}`, refundSchema);
  }

  getDispute(id: string): Promise<Lookup<ProviderDispute>> {
    return this.get(`/disputes/${encodeURIComponent(id)}`, disputeSchema);
  }

  listRefunds(range: ListRange): Promise<Lookup<ListPage<ProviderRefund>>> {
    return this.get('/refunds/list', refundListSchema, toListFilter(range));
  }

  listDisputes(range: ListRange): Promise<Lookup<ListPage<ProviderDispute>>> {
    const query = Object.entries(toListFilter(range)).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    return this.get(`/disputes/list?${query.join('&')}`, disputeListSchema);
  }

  /** `signature` is the X-Webhook-Signature-512 header. False while no secret is set. */
  verifyWebhook(rawBody: Buffer, signature: string | undefined): boolean {
    const secret = this.settings.HYPERSWITCH_WEBHOOK_SECRET;
    return secret !== undefined && hasValidSignature(rawBody, signature, secret);
  }

  private async get<Value>(path: string, schema: ZodType<Value>, filter?: object): Promise<Lookup<Value>> {
    return (await this.api?.get(path, schema, filter)) ?? { outcome: 'unknown', message: NOT_CONFIGURED };
  }

  private async post<Value>(
    path: string,
    body: object,
    schema: ZodType<Value>,
    lookUp: () => Promise<Lookup<Value>>,
  ): Promise<HyperswitchOutcome<Value>> {
    const result = await this.api?.post(path, body, schema, lookUp);
    return result ?? { outcome: 'not_done', code: 'unreachable', message: NOT_CONFIGURED, retryable: true };
  }
}
