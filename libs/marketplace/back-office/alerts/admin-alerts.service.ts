import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { actionsFor, type AdminAlert, AlertsService, type AlertDecision } from '#libs/marketplace/alerts';
import { DisputeAlertsService, DisputesService } from '#libs/marketplace/disputes';
import { type OrderChange, OrderLockService, PaymentsService } from '#libs/marketplace/orders';
import { TransferAlertsService, TransferLockService } from '#libs/marketplace/payouts';
import { RefundAlertsService } from '#libs/marketplace/refunds';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { type AlertsQuery, type AlertView, type ResolutionInput, toAlertView } from './alert.dto.js';

export interface AlertPage {
  alerts: AlertView[];
  next_cursor: string | null;
}

type Effect = (change: OrderChange, alert: AdminAlert) => Promise<void> | void;

const alreadyResolved = (): Problem => new Problem(409, 'alert_outdated', 'The alert is resolved already.');

@Injectable()
export class AdminAlertsService {
  constructor(
    private readonly database: Database,
    private readonly alerts: AlertsService,
    private readonly orderLock: OrderLockService,
    private readonly payments: PaymentsService,
    private readonly refundAlerts: RefundAlertsService,
    private readonly transferAlerts: TransferAlertsService,
    private readonly transferLock: TransferLockService,
    private readonly disputes: DisputesService,
    private readonly disputeAlerts: DisputeAlertsService,
    private readonly audit: AuditService,
    private readonly idempotency: IdempotencyService,
  ) {}

  async list(query: AlertsQuery): Promise<AlertPage> {
    const { rows, nextCursor } = await this.alerts.list(query.status ?? 'open', query);
    return { alerts: rows.map(toAlertView), next_cursor: nextCursor };
  }

  resolve(adminId: string, id: string, input: ResolutionInput, key?: string): Promise<{ alert: AlertView }> {
    const act = (): Promise<{ alert: AlertView }> => this.act(adminId, id, input);
    if (key === undefined) return act();
    const request = { userId: adminId, operation: 'alert', key, input: [id, input.action, input.note] };
    return this.idempotency.run(request, {
      // The alert's own status keeps a decision from acting twice. The key only replays the answer.
      open: () => Promise.resolve(),
      finish: act,
      resume: async () => {
        const alert = await this.get(id);
        return alert.resolvedBy === adminId && alert.resolution === input.action
          ? { alert: toAlertView(alert) }
          : act();
      },
    });
  }

  private async act(adminId: string, id: string, { action, note }: ResolutionInput): Promise<{ alert: AlertView }> {
    const alert = await this.get(id);
    if (alert.status !== 'open') throw alreadyResolved();
    const actions = actionsFor(alert);
    if (!actions.includes(action)) {
      throw Problem.invalid({ field: 'action', message: `must be one of ${actions.join(', ')} for this alert` });
    }
    const decision = { adminId, action, note };
    if (action === 'recheck') await this.recheck(alert, decision);
    else if (action === 'retry' && alert.kind.startsWith('transfer_')) await this.retryTransfer(alert, decision);
    else if (action === 'dismiss') await this.database.transaction((tx) => this.close(tx, alert, decision));
    else if (['transfer_unresolved', 'reversal_refused'].includes(alert.kind))
      await this.decideTransfer(alert, decision);
    else await this.decide(alert, decision);
    return { alert: toAlertView(await this.get(id)) };
  }

  private async get(id: string): Promise<AdminAlert> {
    const alert = await this.alerts.findById(id);
    if (!alert) throw Problem.notFound('alert');
    return alert;
  }

  /** The alert clears itself if the provider's record removes its cause. */
  private async recheck(alert: AdminAlert, decision: AlertDecision): Promise<void> {
    await this.database.transaction((tx) => this.recordAudit(tx, 'alert.rechecked', alert, decision));
    if (alert.kind === 'refund_unresolved' || alert.kind === 'refund_mismatch') await this.refundAlerts.recheck(alert);
    else if (alert.orderId) await this.payments.sync(alert.orderId);
  }

  /** The alert clears itself once a worker has sent the transfer. */
  private retryTransfer(alert: AdminAlert, decision: AlertDecision): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.transferAlerts.retry(tx, alert.subjectId);
      await this.recordAudit(tx, 'alert.retried', alert, decision);
    });
  }

  private async decideTransfer(alert: AdminAlert, decision: AlertDecision): Promise<void> {
    // The subject of a refused reversal is `<transfer id>:<operation number>`.
    const effect = await (alert.kind === 'reversal_refused'
      ? this.transferAlerts.prepareRecovery(alert.subjectId.replace(/:\d+$/, ''))
      : this.transferAlerts.prepareFailure(alert.subjectId));
    await this.transferLock.run(alert.orderId, async (change) => {
      await this.close(change.tx, alert, decision);
      await effect(change);
    });
  }

  /** Under the order's lock, so a decision and a webhook cannot both take effect. */
  private async decide(alert: AdminAlert, decision: AlertDecision): Promise<void> {
    if (alert.orderId === null) throw new Error(`A ${alert.kind} alert has no order to change`);
    const effect = await this.prepareEffect(alert.orderId, alert, decision);
    await this.orderLock.run(alert.orderId, async (change) =>
      effect(change, await this.close(change.tx, alert, decision)),
    );
  }

  private async prepareEffect(
    orderId: string,
    { kind, subjectId }: AdminAlert,
    { action }: AlertDecision,
  ): Promise<Effect> {
    switch (kind) {
      case 'payment_mismatch':
        return (change, { details }) => this.payments.accept(change, details);
      case 'payment_review':
      case 'transfer_held':
        return this.disputes.prepareVoid(orderId);
      case 'duplicate_purchase':
      case 'return_failed':
        return (change, alert) => this.refundAlerts.retryReturn(change, alert);
      case 'refund_contradiction':
        return (change, alert) => this.refundAlerts.acceptContradiction(change, alert);
      case 'dispute_contradiction':
        return this.disputeAlerts.prepareReversal(subjectId);
      case 'dispute_partial':
        return (change) => this.disputeAlerts.keepLicenses(change);
      case 'dispute_unresolved':
        return this.disputeAlerts.prepareVerdict(subjectId, action === 'mark_succeeded' ? 'lost' : 'won');
      case 'closed_seller_account':
        return (change) => this.transferAlerts.writeOff(change, subjectId);
      default:
        return this.refundAlerts.prepareVerdict(subjectId, action === 'mark_succeeded' ? 'succeeded' : 'failed');
    }
  }

  private async close(tx: Transaction, alert: AdminAlert, decision: AlertDecision): Promise<AdminAlert> {
    const closed = await this.alerts.resolve(tx, alert.id, decision);
    if (!closed) throw alreadyResolved();
    await this.recordAudit(tx, 'alert.resolved', alert, decision);
    return closed;
  }

  private recordAudit(
    tx: Transaction,
    action: `alert.${string}`,
    alert: AdminAlert,
    decision: AlertDecision,
  ): Promise<void> {
    return this.audit.record(tx, {
      actorId: decision.adminId,
      action,
      resourceType: 'alert',
      resourceId: alert.id,
      details: { order_id: alert.orderId, kind: alert.kind, action: decision.action, note: decision.note },
    });
  }
}
