import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  type OrderChange,
  OrderHooks,
  OrderLockService,
  ReconciliationSchedule,
  remainingOf,
} from '#libs/marketplace/orders';
import { RefundRequestStateMachine } from './refund-request-state-machine.js';
import type { RefundRequest } from './refund-request.entity.js';
import { RefundRequestsRepository } from './refund-requests.repository.js';

const isOvertaken = ({ items }: OrderChange, { itemIds }: RefundRequest): boolean =>
  items.every((item) => !itemIds.includes(item.id) || remainingOf(item) === 0);

/** Moves the requests that nobody decides: the unanswered, the overtaken and those whose money has not gone back after all. */
@Injectable()
export class RefundRequestWatcher implements OnModuleInit {
  constructor(
    private readonly schedule: ReconciliationSchedule,
    private readonly hooks: OrderHooks,
    private readonly orderLock: OrderLockService,
    private readonly requests: RefundRequestsRepository,
    private readonly stateMachine: RefundRequestStateMachine,
  ) {}

  onModuleInit(): void {
    this.hooks.onSettled.push((change) => this.followOrder(change));
    this.schedule.sweep(
      'refund-requests',
      (limit) => this.requests.findOverdue(limit),
      (request) => this.escalateOverdue(request),
    );
  }

  /** Brings the order's requests in line with its money. */
  async followOrder(change: OrderChange): Promise<void> {
    const requests = await this.requests.findUnfinished(change.tx, change.order.id);
    for (const request of requests.filter(({ status }) => status !== 'closed')) {
      const hasFailed = request.status === 'approved';
      if (hasFailed) await this.stateMachine.reopen(change, request);
      if (isOvertaken(change, request)) await this.stateMachine.close(change, request);
      else if (hasFailed) await this.stateMachine.escalate(change, request, 'its approved refund has failed');
    }
    await this.reopenRestored(change, requests);
  }

  /** A seller has one open request for an order, so this waits for any other, and for a refund that may reopen one. */
  private async reopenRestored(change: OrderChange, requests: RefundRequest[]): Promise<void> {
    if (change.order.hasPendingRefund) return;
    for (const request of requests.filter((each) => each.status === 'closed' && !isOvertaken(change, each))) {
      if (requests.some(({ status, sellerId }) => status === 'open' && sellerId === request.sellerId)) continue;
      await this.stateMachine.reopen(change, request);
      await this.stateMachine.escalate(change, request, 'the chargeback that had closed it is reversed');
    }
  }

  private escalateOverdue({ id, orderId }: RefundRequest): Promise<void> {
    return this.orderLock.run(orderId, async (change) => {
      const request = await this.requests.find(id, change.tx);
      if (request?.status !== 'open' || request.escalatedAt) return;
      await this.stateMachine.escalate(change, request, 'its seller has not answered');
    });
  }
}
