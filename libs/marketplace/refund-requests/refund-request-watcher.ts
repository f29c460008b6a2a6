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

/** Moves the requests that nobody decides: the unanswered, the overtaken and those whose refund has failed. */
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

  private async followOrder(change: OrderChange): Promise<void> {
    for (const request of await this.requests.findUnfinished(change.tx, change.order.id)) {
      const hasFailed = request.status === 'approved';
      const isOvertaken = change.items.every((item) => !request.itemIds.includes(item.id) || remainingOf(item) === 0);
      if (hasFailed) await this.stateMachine.reopen(change, request);
      if (isOvertaken) await this.stateMachine.close(change, request);
      else if (hasFailed) await this.stateMachine.escalate(change, request, 'its approved refund has failed');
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
