import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { AlertsService } from '#libs/marketplace/alerts';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { OrdersService, type OrderView, PaymentsService } from '#libs/marketplace/orders';
import { ProviderEventsRepository } from '#libs/marketplace/provider-webhooks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { toAlertView } from '../alerts/alert.dto.js';
import { toProviderEventView } from '../provider-events/provider-event.dto.js';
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
  ) {}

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
