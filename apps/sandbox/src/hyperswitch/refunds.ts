import { z } from 'zod';
import type { CallFault, RefundState } from '../faults/fault.js';
import { newId } from '../state/new-id.js';
import type { Timers } from '../timers.js';
import type { Outbox } from '../webhooks/outbox.js';
import { deserialize, duplicate, hyperswitchError, invalidValue, notFound, wrongState } from './errors.js';
import { emitEvent } from './events.js';
import type { Payments } from './payments.js';
import { type HyperswitchRecords, type Payment, type Refund, toRefundResponse } from './records.js';

const newRefundSchema = z.strictObject({
  payment_id: z.string(),
  refund_id: z.string().nullish(),
  merchant_id: z.string().nullish(),
  amount: z.int().nullish(),
  reason: z.string().max(255).nullish(),
  refund_type: z.enum(['instant', 'scheduled']).nullish(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
});

const MAX_AGE = 365 * 86_400_000;
const MAX_ATTEMPTS = 10;

export class Refunds {
  constructor(
    private readonly records: HyperswitchRecords,
    private readonly payments: Payments,
    private readonly outbox: Outbox,
    private readonly timers: Timers,
  ) {}

  /** Settles the refunds that the last run left unsettled. */
  resume(): void {
    for (const refund of this.records.refunds.all()) void this.scheduleSettlement(refund);
  }

  /** Returns the refund in its first state. Unless `plan` says otherwise, that is `pending`, and it then succeeds. */
  create(input: unknown, plan: CallFault, { fromDashboard = false } = {}): Refund {
    const values = deserialize(newRefundSchema, input);
    const payment = this.payments.getOrThrow(values.payment_id);
    const id = values.refund_id ?? newId('ref');
    const amount = values.amount ?? payment.amount_received ?? 0;
    this.assertRefundable(payment, id, amount);
    const now = new Date().toISOString();
    this.records.refunds.put(id, {
      refund_id: id,
      payment_id: payment.payment_id,
      amount,
      currency: payment.currency,
      status: 'pending',
      reason: values.reason ?? null,
      metadata: values.metadata ?? null,
      error_code: null,
      error_message: null,
      created_at: now,
      updated_at: now,
      truth: { money_moved: false, from_dashboard: fromDashboard },
    });
    const next = plan.settles_as ?? (plan.refund ? undefined : { status: 'succeeded' as const });
    const refund = this.settle(id, plan.refund ?? { status: 'pending' }, next);
    if (plan.webhook_first && next) this.settle(id, next);
    else void this.scheduleSettlement(refund);
    return refund;
  }

  getOrThrow(id: string): Refund {
    const refund = this.records.refunds.get(id);
    if (!refund) throw notFound('refund');
    return refund;
  }

  /** Any state can follow any other: a refund that succeeded can fail later. */
  settle(id: string, state: RefundState, next?: RefundState): Refund {
    const before = this.getOrThrow(id);
    const hasFailed = state.status === 'failed';
    const refund = this.records.refunds.put(id, {
      ...before,
      status: state.status,
      error_code: state.error_code ?? (hasFailed ? 'refund_declined' : null),
      error_message: state.error_message ?? (hasFailed ? 'The processor did not confirm the refund' : null),
      updated_at: new Date().toISOString(),
      truth: { ...before.truth, money_moved: state.money_moved ?? state.status === 'succeeded', settles_as: next },
    });
    if (hasFailed || state.status === 'succeeded') {
      emitEvent(this.outbox, {
        type: `refund_${state.status}`,
        about: [id, ...this.payments.relatedIds(refund.payment_id)],
        content: { type: 'refund_details', object: toRefundResponse(refund) },
        canBePolled: true,
      });
    }
    return refund;
  }

  /** Checks in Hyperswitch's order. The id comes last, so a repeated full refund fails on its amount. */
  private assertRefundable(payment: Payment, id: string, amount: number): void {
    if (!['succeeded', 'partially_captured'].includes(payment.status)) throw wrongState(payment.status);
    if (amount <= 0) throw invalidValue('amount must be above zero');
    if (Buffer.byteLength(id) > 64) throw invalidValue('refund_id must not be longer than 64 bytes');
    if (Date.now() - Date.parse(payment.created) > MAX_AGE) throw invalidValue('The payment is over 365 days old');
    const earlier = this.records.refunds.findByParent(payment.payment_id);
    const taken = earlier.reduce((sum, refund) => sum + (refund.status === 'failed' ? 0 : refund.amount), 0);
    if (taken + amount > (payment.amount_received ?? 0)) {
      throw hyperswitchError(400, 'IR_13', 'The amount is more than what remains of the payment');
    }
    if (earlier.length > MAX_ATTEMPTS) throw hyperswitchError(400, 'IR_12', 'The payment has had too many refunds');
    if (this.records.refunds.get(id)) throw duplicate('refund_id');
  }

  private async scheduleSettlement({ refund_id: id, truth }: Refund): Promise<void> {
    if (!truth.settles_as) return;
    await this.timers.sleep(0);
    const next = this.getOrThrow(id).truth.settles_as;
    if (next) this.settle(id, next);
  }
}
