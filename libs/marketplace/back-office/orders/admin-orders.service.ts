import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { UsersRepository } from '#libs/accounts/users';
import { AlertsService } from '#libs/marketplace/alerts';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { type OrderPage, OrdersService, type OrderView, PaymentsService } from '#libs/marketplace/orders';
import { PayoutHoldsService, SellersService } from '#libs/marketplace/payouts';
import { ProviderEventsRepository } from '#libs/marketplace/provider-webhooks';
import { Database } from '#libs/platform/database';
import { periodOf, Problem } from '#libs/platform/http';
import { toAlertView } from '../alerts/alert.dto.js';
import { toProviderEventView } from '../provider-events/provider-event.dto.js';
import type { AdminOrdersQuery, ManagedBalancesView } from './admin-orders.dto.js';
import { type TimelineView, toPostingViews } from './timeline.dto.js';
import { TimelineRepository } from './timeline.repository.js';

@Injectable()
export class AdminOrdersService {
  constructor(
    private readonly database: Database,
    private readonly orders: OrdersService,
    private readonly payments: PaymentsService,
    private readonly timelines: TimelineRepository,
    private readonly ledger: LedgerRepository,
    private readonly providerEvents: ProviderEventsRepository,
    private readonly alerts: AlertsService,
    private readonly audit: AuditService,
    private readonly users: UsersRepository,
    private readonly sellers: SellersService,
    private readonly holds: PayoutHoldsService,
  ) {}

  async search(admin: Caller, query: AdminOrdersQuery): Promise<OrderPage> {
    const { buyer_email: email, buyer_id: buyerId, seller_id: sellerId, ...rest } = query;
    const filters = { ...rest, ...periodOf(query), includesPayee: true };
    if (email === undefined) return this.orders.search(admin, { ...filters, buyerId, sellerId });
    // An unescaped + in a query arrives as a space, which no address has.
    const buyer = await this.users.findByEmail(email.replaceAll(' ', '+'));
    if (!buyer || (buyerId && buyerId !== buyer.id)) return { orders: [], next_cursor: null };
    return this.orders.search(admin, { ...filters, buyerId: buyer.id, sellerId });
  }

  /** A deleted account can still be owed money, so it is found too. */
  async getBalances(userId: string): Promise<ManagedBalancesView> {
    if (!(await this.users.hasExisted(userId))) throw Problem.notFound('user');
    return { ...(await this.sellers.getBalances(userId)), payout_hold: await this.holds.find(userId) };
  }

  async timeline(admin: Caller, id: string): Promise<{ timeline: TimelineView }> {
    await this.orders.get(admin, id);
    const timeline = await this.database.transaction(
      async (tx) => ({
        order_id: id,
        events: (await this.timelines.findAuditRecords(tx, id)).map(({ createdAt, action, actorId, details }) => ({
          at: createdAt,
          action,
          actor_id: actorId,
          details,
        })),
        postings: toPostingViews(await this.ledger.entriesOf(tx, id)),
        provider_events: (await this.providerEvents.findByOrder(tx, id)).map(toProviderEventView),
        alerts: (await this.alerts.findByOrder(tx, id)).map(toAlertView),
      }),
      { snapshot: true },
    );
    return { timeline };
  }

  async sync(admin: Caller, id: string): Promise<{ order: OrderView }> {
    await this.orders.get(admin, id);
    const entry = { actorId: admin.id, resourceType: 'order', resourceId: id, details: { order_id: id } };
    await this.audit.record(this.database, { ...entry, action: 'order.synced' });
    const lookup = await this.payments.sync(id);
    if (lookup.outcome === 'unknown') throw new Problem(502, 'payment_provider_error', `${lookup.message}. Try again.`);
    return this.orders.get(admin, id);
  }
}
