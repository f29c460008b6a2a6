import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { DeliveriesService, type OrderChange, OrderLockService } from '#libs/marketplace/orders';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { deadlineOf, planRequestedRefund } from './refund-plan.js';
import { RefundSender } from './refund-sender.js';
import { RefundStateMachine } from './refund-state-machine.js';
import type { RefundAnswerView, RefundInput } from './refund.dto.js';
import { type RefundWithPayment, RefundsRepository } from './refunds.repository.js';

function toResponse({ id, amount, currency }: RefundWithPayment, failure: string | null | undefined): RefundAnswerView {
  if (failure) {
    const detail = `The payment provider did not make the refund (${failure}). Nothing has changed; you can try again.`;
    throw new Problem(502, 'refund_provider_error', detail);
  }
  return {
    refund: { id, status: 'pending', amount, currency },
    message: 'The refund is under way. It is final once the payment provider confirms it.',
  };
}

/**
 * A refund has three phases. 1: `open` stores it as pending under the order's row lock. 2: `RefundSender` calls
 * Hyperswitch with no transaction open. 3: `RefundSettlementService` applies the webhook under the row locks.
 */
@Injectable()
export class RefundsService {
  constructor(
    private readonly idempotency: IdempotencyService,
    private readonly orderLock: OrderLockService,
    private readonly refunds: RefundsRepository,
    private readonly stateMachine: RefundStateMachine,
    private readonly sender: RefundSender,
    private readonly deliveries: DeliveriesService,
  ) {}

  request(caller: Caller, orderId: string, input: RefundInput, key: string | undefined): Promise<RefundAnswerView> {
    return this.idempotency.run(
      { userId: caller.id, operation: 'refund', key, input: [orderId, input.reason, input.item_ids, input.amount] },
      {
        open: (tx, id) => this.open(tx, id, caller, orderId, input),
        finish: async (refund) => toResponse(refund, await this.sender.send(refund)),
        resume: (id) => this.resume(id),
      },
    );
  }

  /** Past the deadline, the items whose refund the caller asked for before it, and did not get. */
  async findItemsAskedInTime({ tx, order }: OrderChange, caller: Caller): Promise<string[]> {
    const deadline = deadlineOf(order);
    return deadline > new Date() ? [] : this.refunds.findItemsAskedInTime(tx, order.id, caller.id, deadline);
  }

  private open(
    tx: Transaction,
    id: string,
    caller: Caller,
    orderId: string,
    input: RefundInput,
  ): Promise<RefundWithPayment> {
    return this.orderLock.runIn(tx, orderId, async (change) => {
      const { order, items } = change;
      const askedInTime = await this.findItemsAskedInTime(change, caller);
      const plan = planRequestedRefund(caller, order, items, input, askedInTime);
      await this.deliveries.assertNoApprovalNeeded(change, caller, plan.parts);
      const refund = await this.stateMachine.open(change, {
        ...plan,
        id,
        origin: 'request',
        requestedBy: caller.id,
        reason: input.reason === '' ? null : input.reason,
      });
      return { ...refund, paymentId: order.hyperswitchPaymentId ?? '', currency: order.currency };
    });
  }

  /** For a repeated `Idempotency-Key` whose first request committed the refund but stored no response. */
  async resume(id: string): Promise<RefundAnswerView> {
    const refund = await this.refunds.findByReference(id);
    if (!refund) throw Problem.notFound('refund');
    if (refund.status === 'failed') return toResponse(refund, refund.errorMessage);
    return toResponse(refund, refund.hyperswitchRefundId === null ? await this.sender.resend(refund) : undefined);
  }
}
