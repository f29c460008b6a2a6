import { Injectable } from '@nestjs/common';
import type { Executor, Transaction } from '#libs/platform/database';
import type { Page, PageQuery } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import type { AdminAlert } from './admin-alert.entity.js';
import type { AlertAction, AlertKind } from './alert-kinds.js';
import { AlertsRepository, type NewAlert } from './alerts.repository.js';

export interface AlertDecision {
  adminId: string;
  action: AlertAction;
  note: string;
}

/** The list of money problems that need an admin. */
@Injectable()
export class AlertsService {
  constructor(
    private readonly alerts: AlertsRepository,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_admin_alerts_open', 'Money matters that wait for an admin.', () => alerts.countOpen());
  }

  /** There is one alert per subject and kind. Raising it again reopens it, unless an admin dismissed or accepted it. */
  raise(tx: Transaction, alert: NewAlert): Promise<void> {
    return this.alerts.upsertOpen(tx, alert);
  }

  /** Closes a subject's open alerts of these kinds, because their cause has gone. */
  settle(executor: Executor, subjectId: string, ...kinds: AlertKind[]): Promise<void> {
    return this.alerts.markSettled(executor, { subjectId }, kinds);
  }

  /** Like `settle`, whatever the subject. */
  settleForOrder(executor: Executor, orderId: string, kind: AlertKind): Promise<void> {
    return this.alerts.markSettled(executor, { orderId }, [kind]);
  }

  /** Closes an alert on an admin's decision. Returns null when it is already resolved. */
  resolve(tx: Transaction, id: string, { adminId, action, note }: AlertDecision): Promise<AdminAlert | null> {
    return this.alerts.markResolved(tx, id, { resolution: action, resolvedBy: adminId, note });
  }

  isOpen(tx: Transaction, subjectId: string, kind: AlertKind): Promise<boolean> {
    return this.alerts.isOpen(tx, subjectId, kind);
  }

  wasMarkedSucceeded(subjectId: string): Promise<boolean> {
    return this.alerts.wasMarkedSucceeded(subjectId);
  }

  findById(id: string): Promise<AdminAlert | null> {
    return this.alerts.findById(id);
  }

  findByOrder(executor: Executor, orderId: string): Promise<AdminAlert[]> {
    return this.alerts.findByOrder(executor, orderId);
  }

  list(status: AdminAlert['status'], query: PageQuery): Promise<Page<AdminAlert>> {
    return this.alerts.list(status, query);
  }
}
