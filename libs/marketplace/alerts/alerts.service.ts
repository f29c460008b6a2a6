import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import { AdminAlert, type AlertDetails } from './admin-alert.entity.js';
import type { AlertAction, AlertKind } from './alert-kinds.js';

export interface NewAlert {
  kind: AlertKind;
  subjectId: string;
  orderId: string | null;
  summary: string;
  details?: AlertDetails;
}

export interface Decision {
  adminId: string;
  action: AlertAction;
  note: string;
}

const COLUMNS = columnsOf(AdminAlert);
const keyset = Keyset.newestFirst('a');

/** The one list of everything that needs a person. */
@Injectable()
export class AlertsService {
  constructor(
    private readonly database: Database,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_admin_alerts_open', 'Money matters that wait for an admin.', async () => {
      const query = sql`SELECT count(*) FROM admin_alerts WHERE status = 'open'`;
      return (await database.one<{ count: number }>(query)).count;
    });
  }

  /** A matter is listed once. It reopens if it comes back, unless an admin has dismissed or accepted it. */
  async raise(tx: Transaction, { kind, subjectId, orderId, summary, details = {} }: NewAlert): Promise<void> {
    await tx.run(sql`
      INSERT INTO admin_alerts AS a (id, kind, subject_id, order_id, status, summary, details)
      VALUES (${randomUUID()}, ${kind}, ${subjectId}, ${orderId}, 'open', ${summary}, ${details})
      ON CONFLICT (subject_id, kind) DO UPDATE
      SET status = 'open', summary = excluded.summary, details = excluded.details,
          resolution = NULL, resolved_by = NULL, note = NULL, resolved_at = NULL
      WHERE a.status = 'open' OR a.resolution NOT IN ('dismiss', 'accept')`);
  }

  async settle(executor: Executor, subjectId: string, ...kinds: AlertKind[]): Promise<void> {
    await executor.write(sql`
      UPDATE admin_alerts SET status = 'resolved', resolution = 'settled', resolved_at = now()
      WHERE subject_id = ${subjectId} AND kind = ANY(${kinds}) AND resolved_at IS NULL`);
  }

  async isOpen(tx: Transaction, subjectId: string, kind: AlertKind): Promise<boolean> {
    const query = sql`SELECT FROM admin_alerts WHERE subject_id = ${subjectId} AND kind = ${kind} AND status = 'open'`;
    return (await tx.run(query)) > 0;
  }

  /** Undefined when it is resolved already. */
  resolve(tx: Transaction, id: string, { adminId, action, note }: Decision): Promise<AdminAlert | undefined> {
    return tx.first(sql`
      UPDATE admin_alerts
      SET status = 'resolved', resolution = ${action}, resolved_by = ${adminId}, note = ${note}, resolved_at = now()
      WHERE id = ${id} AND status = 'open' RETURNING ${COLUMNS}`);
  }

  find(id: string): Promise<AdminAlert | undefined> {
    return this.database.first(sql`SELECT ${COLUMNS} FROM admin_alerts WHERE id = ${id}`);
  }

  async list(status: AdminAlert['status'], query: PageQuery): Promise<Page<AdminAlert>> {
    const rows = await this.database.rows<AdminAlert>(sql`
      SELECT ${COLUMNS} FROM admin_alerts a
      WHERE status = ${status} AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }

  ofOrder(executor: Executor, orderId: string): Promise<AdminAlert[]> {
    return executor.rows(sql`SELECT ${COLUMNS} FROM admin_alerts WHERE order_id = ${orderId} ORDER BY created_at`);
  }
}
