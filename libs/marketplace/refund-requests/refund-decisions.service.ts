import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type OrderChange, OrderLockService } from '#libs/marketplace/orders';
import {
  planRequestedRefund,
  RefundSender,
  RefundsService,
  RefundStateMachine,
  type RefundWithPayment,
} from '#libs/marketplace/refunds';
import { Problem } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { type Decision, RefundRequestStateMachine } from './refund-request-state-machine.js';
import { RefundRequestWatcher } from './refund-request-watcher.js';
import { type RefundDecisionInput, type RefundRequestView, toRefundRequestView } from './refund-request.dto.js';
import type { RefundRequest } from './refund-request.entity.js';
import { RefundRequestsRepository } from './refund-requests.repository.js';

export interface RefundRequestResponse {
  refund_request: RefundRequestView;
}

const NO_DEADLINE = new Date('9999-12-31');

const decisionOf = ({ id }: Caller, { note = '' }: RefundDecisionInput): Decision => ({
  decidedBy: id,
  note: note === '' ? null : note,
});

/** The answer is kept under the decider's key, where the deletion of the buyer's account would not erase their words. */
const toStoredView = (request: RefundRequest): RefundRequestView => ({ ...toRefundRequestView(request), reason: null });

@Injectable()
export class RefundDecisionsService {
  constructor(
    private readonly idempotency: IdempotencyService,
    private readonly refunds: RefundsService,
    private readonly orderLock: OrderLockService,
    private readonly requests: RefundRequestsRepository,
    private readonly stateMachine: RefundRequestStateMachine,
    private readonly refundStateMachine: RefundStateMachine,
    private readonly sender: RefundSender,
    private readonly watcher: RefundRequestWatcher,
  ) {}

  /** Phase 1 of the refund commits with the approval. Phases 2 and 3 are those of any refund. */
  async approve(
    caller: Caller,
    id: string,
    input: RefundDecisionInput,
    key: string | undefined,
  ): Promise<RefundRequestResponse> {
    const found = await this.findDecidable(caller, id);
    const view = await this.idempotency.run(
      { userId: caller.id, operation: 'approve_refund_request', key, input: [id, input.note] },
      {
        open: (tx, refundId) =>
          this.orderLock.runIn(tx, found.orderId, (change) => this.openRefund(change, caller, id, input, refundId)),
        finish: async ({ request, refund }) => {
          const failure = await this.sender.send(refund);
          if (!failure) return toStoredView(request);
          const detail = `The payment provider did not make the refund (${failure}). The request is open again, and the admins are told.`;
          throw new Problem(502, 'refund_provider_error', detail);
        },
        resume: async (refundId) => {
          await this.refunds.resume(refundId);
          return toStoredView(await this.findDecidable(caller, id));
        },
      },
    );
    return { refund_request: { ...view, reason: found.reason } };
  }

  async decline(caller: Caller, id: string, input: RefundDecisionInput): Promise<RefundRequestResponse> {
    const { orderId } = await this.findDecidable(caller, id);
    return this.orderLock.run(orderId, async (change) => {
      const request = await this.findOpen(change, id);
      if (request.escalatedAt && caller.role !== 'admin') {
        throw Problem.forbidden('This request has gone to the admins. You can still approve it, but not decline it.');
      }
      await this.stateMachine.decline(change, request, decisionOf(caller, input));
      await this.watcher.followOrder(change);
      return { refund_request: toRefundRequestView(request) };
    });
  }

  private async openRefund(
    change: OrderChange,
    caller: Caller,
    id: string,
    input: RefundDecisionInput,
    refundId: string,
  ): Promise<{ request: RefundRequest; refund: RefundWithPayment }> {
    const { order, items } = change;
    const request = await this.findOpen(change, id);
    // It was asked in time, so the window no longer counts.
    const plan = planRequestedRefund(caller, { ...order, refundDeadline: NO_DEADLINE }, items, {
      item_ids: request.itemIds,
    });
    const draft = { ...plan, id: refundId, origin: 'request', requestedBy: caller.id } as const;
    const opened = await this.refundStateMachine.open(change, draft);
    await this.stateMachine.approve(change, request, decisionOf(caller, input), opened);
    return { request, refund: { ...opened, paymentId: order.hyperswitchPaymentId ?? '', currency: order.currency } };
  }

  private async findDecidable(caller: Caller, id: string): Promise<RefundRequest> {
    const found = await this.requests.find(id);
    const mayDecide = caller.role === 'admin' || caller.id === found?.sellerId;
    if (!found || (!mayDecide && caller.id !== found.buyerId)) throw Problem.notFound('refund request');
    if (!mayDecide) throw Problem.forbidden('Only its seller or an admin decides a refund request.');
    return found;
  }

  /** Reads the request again under its order's lock, so that only one of several decisions finds it open. */
  private async findOpen({ tx }: OrderChange, id: string): Promise<RefundRequest> {
    const request = await this.requests.find(id, tx);
    if (!request) throw Problem.notFound('refund request');
    if (request.status === 'open') return request;
    throw new Problem(409, 'refund_request_decided', `The request is ${request.status} already.`);
  }
}
