import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { lockAccountAgainstDeletion, PersonalDataRegistry, UsersRepository } from '#libs/accounts/users';
import {
  type OrderChange,
  type OrderItem,
  OrderLockService,
  OrdersService,
  remainingOf,
} from '#libs/marketplace/orders';
import { planRequestedRefund, RefundsService } from '#libs/marketplace/refunds';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { Keyset, Problem } from '#libs/platform/http';
import { RefundRequestStateMachine } from './refund-request-state-machine.js';
import {
  type CreatedRefundRequestsView,
  type ListedRefundRequestView,
  type RefundRequestInput,
  type RefundRequestsQuery,
  type RefundRequestView,
  toRefundRequestView,
} from './refund-request.dto.js';
import type { RefundRequest } from './refund-request.entity.js';
import { RefundRequestsRepository } from './refund-requests.repository.js';
import { checkHistory } from './request-history.js';

export interface RefundRequestPage {
  refund_requests: ListedRefundRequestView[];
  next_cursor: string | null;
}

/** The named items that have money left to refund, in one list for each seller. */
function groupBySeller(items: OrderItem[], ids = items.map(({ id }) => id)): Map<string, string[]> {
  const unknown = ids.find((id) => !items.some((item) => item.id === id));
  if (unknown) throw Problem.invalid({ field: 'item_ids', message: `must be items of this order: ${unknown} is not` });
  const groups = new Map<string, string[]>();
  for (const { id, sellerId } of items.filter((item) => ids.includes(item.id) && remainingOf(item) > 0)) {
    groups.set(sellerId, [...(groups.get(sellerId) ?? []), id]);
  }
  return groups;
}

/** Takes and lists buyers' requests. `RefundDecisionsService` answers them. */
@Injectable()
export class RefundRequestsService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly orders: OrdersService,
    private readonly orderLock: OrderLockService,
    private readonly refunds: RefundsService,
    private readonly users: UsersRepository,
    private readonly requests: RefundRequestsRepository,
    private readonly stateMachine: RefundRequestStateMachine,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'refund_requests',
      export: async (executor, id) =>
        (await Keyset.readAllPages((page) => this.requests.list(id, page, executor))).map(toRefundRequestView),
      erase: (tx, id) => this.requests.erase(tx, id),
    });
  }

  async create(buyer: Caller, orderId: string, input: RefundRequestInput): Promise<CreatedRefundRequestsView> {
    const { order } = await this.orders.get(buyer, orderId);
    if (order.buyer_id !== buyer.id) throw Problem.forbidden('Only its buyer asks. You can refund the order directly.');
    return this.database.transaction(async (tx) => {
      if (!(await lockAccountAgainstDeletion(tx, buyer.id))) throw Problem.notFound('order');
      return this.orderLock.runIn(tx, orderId, async (change) => {
        const views: RefundRequestView[] = [];
        for (const [sellerId, itemIds] of groupBySeller(change.items, input.item_ids)) {
          views.push(toRefundRequestView(await this.ask(change, buyer, { sellerId, itemIds, reason: input.reason })));
        }
        const [first] = views;
        if (!first) throw new Problem(400, 'order_not_refundable', 'Nothing remains to refund of these items.');
        return { refund_request: first, refund_requests: views };
      });
    });
  }

  async list(caller: Caller, query: RefundRequestsQuery): Promise<RefundRequestPage> {
    const seesAll = caller.role === 'admin' && query.role === undefined;
    const { rows, nextCursor } = await this.requests.list(seesAll ? undefined : caller.id, query);
    const titles = await this.requests.findTitles(rows.flatMap(({ itemIds }) => itemIds));
    const views = rows.map((request) => ({
      ...toRefundRequestView(request),
      titles: request.itemIds.flatMap((id) => titles.get(id) ?? []),
    }));
    return { refund_requests: views, next_cursor: nextCursor };
  }

  private async ask(
    change: OrderChange,
    buyer: Caller,
    asked: Pick<RefundRequest, 'sellerId' | 'itemIds' | 'reason'>,
  ): Promise<RefundRequest> {
    const { tx, order, items } = change;
    const { sellerId, itemIds } = asked;
    const earlier = (await this.requests.findByOrder(tx, order.id)).filter((request) => request.sellerId === sellerId);
    const { isAppeal, pausedFor } = checkHistory(itemIds, earlier);
    const refundDeadline = order.refundDeadline && new Date(order.refundDeadline.getTime() + pausedFor);
    const askedInTime = await this.refunds.findItemsAskedInTime(change, buyer);
    const { amount } = planRequestedRefund(
      buyer,
      { ...order, refundDeadline },
      items,
      { item_ids: itemIds },
      askedInTime,
    );
    const request: RefundRequest = {
      ...asked,
      id: randomUUID(),
      orderId: order.id,
      buyerId: buyer.id,
      amount,
      currency: order.currency,
      status: 'open',
      note: null,
      decidedBy: null,
      refundId: null,
      answerBy: new Date(Date.now() + this.settings.REFUND_REQUEST_ESCALATE_AFTER),
      escalatedAt: null,
      resolvedAt: null,
      createdAt: new Date(),
    };
    const seller = await this.users.find(sellerId, tx);
    const absence = (seller?.deletedAt ?? seller?.suspendedAt) ? 'its seller is suspended or deleted' : undefined;
    await this.stateMachine.create(change, request, isAppeal ? 'its seller has declined once' : absence);
    return request;
  }
}
