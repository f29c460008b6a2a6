import { sandboxError } from '../http/route.js';
import { newId } from '../state/new-id.js';
import type { Outbox } from '../webhooks/outbox.js';
import { notFound } from './errors.js';
import { emitEvent } from './events.js';
import type { Payments } from './payments.js';
import { CONNECTOR, type Dispute, type HyperswitchRecords } from './records.js';

export const DISPUTE_STATUSES = ['opened', 'challenged', 'won', 'cancelled', 'lost', 'accepted', 'expired'] as const;

export const FIRST_DISPUTE_STAGES = ['pre_dispute', 'dispute'] as const;

const TIME_TO_CHALLENGE = 7 * 86_400_000;

export class Disputes {
  constructor(
    private readonly records: HyperswitchRecords,
    private readonly payments: Payments,
    private readonly outbox: Outbox,
  ) {}

  /** The amount defaults to the whole payment, even if part of it was refunded. */
  open(paymentId: string, amount?: number, stage: (typeof FIRST_DISPUTE_STAGES)[number] = 'dispute'): Dispute {
    const payment = this.payments.getOrThrow(paymentId);
    if (payment.amount_received === null) throw sandboxError(409, 'Only a payment that was paid can be disputed.');
    return this.saveAndEmit({
      dispute_id: newId('dp'),
      payment_id: paymentId,
      attempt_id: `${paymentId}_${payment.attempt_count}`,
      amount: String(amount ?? payment.amount_received),
      currency: payment.currency,
      dispute_stage: stage,
      dispute_status: 'dispute_opened',
      connector: CONNECTOR,
      connector_status: 'opened',
      connector_dispute_id: newId('case'),
      connector_reason: 'fraudulent',
      challenge_required_by: new Date(Date.now() + TIME_TO_CHALLENGE).toISOString(),
      created_at: new Date().toISOString(),
    });
  }

  getOrThrow(id: string): Dispute {
    const dispute = this.records.disputes.get(id);
    if (!dispute) throw notFound('dispute');
    return dispute;
  }

  /** `opened` reopens it at a later stage. */
  setStatus(id: string, status: (typeof DISPUTE_STATUSES)[number]): Dispute {
    const dispute = this.getOrThrow(id);
    const nextStage = dispute.dispute_stage === 'pre_dispute' ? 'dispute' : 'pre_arbitration';
    const stage = status === 'opened' ? nextStage : dispute.dispute_stage;
    return this.saveAndEmit({
      ...dispute,
      dispute_stage: stage,
      dispute_status: `dispute_${status}`,
      connector_status: status,
    });
  }

  private saveAndEmit(dispute: Dispute): Dispute {
    emitEvent(this.outbox, {
      type: dispute.dispute_status,
      about: [dispute.dispute_id, ...this.payments.relatedIds(dispute.payment_id)],
      content: { type: 'dispute_details', object: dispute },
      canBePolled: true,
    });
    return this.records.disputes.put(dispute.dispute_id, dispute);
  }
}
