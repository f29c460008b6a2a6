import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { formatMoney } from '#libs/marketplace/money';
import { type OrderChange, PayoutsPort } from '#libs/marketplace/orders';
import { RefundRequestMailService } from './refund-request-mail.service.js';
import { refundRequestTransitions } from './refund-request-transitions.js';
import { toRefundRequestSummary } from './refund-request.dto.js';
import type { RefundRequest } from './refund-request.entity.js';
import { RefundRequestsRepository } from './refund-requests.repository.js';

export interface Decision {
  decidedBy: string;
  note: string | null;
}

type Step = 'created' | 'escalated' | 'approved' | 'declined' | 'closed';
type Transition = Pick<RefundRequest, 'status'> & Partial<RefundRequest>;

const othersThan = (userId: string, { buyerId, sellerId }: RefundRequest): string[] =>
  [buyerId, sellerId].filter((id) => id !== userId);

/** A request's transitions and their effects. Each runs under the order's lock, and updates the `request` given. */
@Injectable()
export class RefundRequestStateMachine {
  constructor(
    private readonly requests: RefundRequestsRepository,
    private readonly alerts: AlertsService,
    private readonly payouts: PayoutsPort,
    private readonly mail: RefundRequestMailService,
  ) {}

  /** With an `escalationCause` it goes straight to the admins. */
  async create(change: OrderChange, request: RefundRequest, escalationCause?: string): Promise<void> {
    await this.requests.insert(change.tx, request);
    this.record(change, request, 'created', request.buyerId);
    if (escalationCause) await this.escalate(change, request, escalationCause);
    else await this.mail.enqueue(change, 'asked', request, [request.sellerId]);
  }

  async escalate(change: OrderChange, request: RefundRequest, cause: string): Promise<void> {
    const { tx } = change;
    const { id, orderId, buyerId, sellerId } = request;
    request.escalatedAt = new Date();
    await this.requests.update(tx, id, { escalatedAt: request.escalatedAt });
    const sum = formatMoney(request.amount, request.currency);
    const summary = `A request to refund ${sum} needs an admin, because ${cause}. Approve or decline it.`;
    await this.alerts.raise(tx, { kind: 'refund_request_escalated', subjectId: id, orderId, summary });
    this.record(change, request, 'escalated');
    await this.mail.enqueue(change, 'needs_admin', request, await this.requests.findAdminIds(tx));
    await this.mail.enqueue(change, 'escalated', request, [buyerId, sellerId]);
  }

  /** From here on it is the pending refund that holds the payout. */
  async approve(
    change: OrderChange,
    request: RefundRequest,
    decision: Decision,
    refund: { id: string; amount: number },
  ): Promise<void> {
    await this.resolve(change, request, {
      status: 'approved',
      ...decision,
      refundId: refund.id,
      amount: refund.amount,
    });
    this.record(change, request, 'approved', decision.decidedBy);
    await this.mail.enqueue(change, 'approved', request, othersThan(decision.decidedBy, request));
  }

  async decline(change: OrderChange, request: RefundRequest, decision: Decision): Promise<void> {
    await this.resolve(change, request, { status: 'declined', ...decision });
    this.record(change, request, 'declined', decision.decidedBy);
    await this.mail.enqueue(change, 'declined', request, othersThan(decision.decidedBy, request));
  }

  async close(change: OrderChange, request: RefundRequest): Promise<void> {
    await this.resolve(change, request, { status: 'closed' });
    this.record(change, request, 'closed');
  }

  /** For a request whose refund has failed, or whose chargeback is reversed. The caller escalates or closes it. */
  reopen(change: OrderChange, request: RefundRequest): Promise<void> {
    return this.move(change, request, {
      status: 'open',
      decidedBy: null,
      note: null,
      refundId: null,
      resolvedAt: null,
    });
  }

  private async resolve(change: OrderChange, request: RefundRequest, transition: Transition): Promise<void> {
    await this.payouts.handler.resumeTransfersOfSeller(change, request.sellerId);
    await this.move(change, request, { ...transition, resolvedAt: new Date() });
    if (request.escalatedAt) await this.alerts.settle(change.tx, request.id, 'refund_request_escalated');
  }

  private async move({ tx }: OrderChange, request: RefundRequest, transition: Transition): Promise<void> {
    refundRequestTransitions.assert(request.status, transition.status);
    await this.requests.update(tx, request.id, transition);
    Object.assign(request, transition);
  }

  private record(change: OrderChange, request: RefundRequest, step: Step, actorId?: string): void {
    const { id, buyerId, sellerId, amount, currency, refundId } = request;
    const type = `refund_request.${step}` as const;
    change.audit(type, id, { seller_id: sellerId, amount, currency, refund_id: refundId }, actorId);
    const data = { ...toRefundRequestSummary(request), actor_id: actorId ?? null };
    change.events.push({ type, data, audience: [buyerId, sellerId] });
  }
}
