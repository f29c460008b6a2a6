import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Repository } from 'typeorm';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { AdminAlert } from './admin-alert.entity.js';
import type { AlertKind } from './alert-kinds.js';

export type NewAlert = Pick<AdminAlert, 'kind' | 'subjectId' | 'orderId' | 'summary'> &
  Partial<Pick<AdminAlert, 'details'>> & {
    /** It has happened anew, so it opens even an alert that an admin has dismissed. */
    isNewCase?: boolean;
  };

type Resolution = Pick<AdminAlert, 'resolution' | 'resolvedBy' | 'note'>;

const RESOLVED = { status: 'resolved', resolvedAt: () => 'now()' } as const;
const keyset = Keyset.newestFirst('a');

@Injectable()
export class AlertsRepository {
  constructor(@InjectRepository(AdminAlert) private readonly alerts: Repository<AdminAlert>) {}

  async upsertOpen(tx: Transaction, alert: NewAlert): Promise<void> {
    const { kind, subjectId, orderId, summary, details = {}, isNewCase = false } = alert;
    await tx.execute(sql`
      INSERT INTO admin_alerts AS a (id, kind, subject_id, order_id, status, summary, details)
      VALUES (${randomUUID()}, ${kind}, ${subjectId}, ${orderId}, 'open', ${summary}, ${details})
      ON CONFLICT (subject_id, kind) DO UPDATE
      SET status = 'open', summary = excluded.summary, details = excluded.details,
          resolution = NULL, resolved_by = NULL, note = NULL, resolved_at = NULL
      WHERE a.status = 'open' OR a.resolution NOT IN ('dismiss', 'accept') OR ${isNewCase}`);
  }

  async markSettled(
    executor: Executor,
    about: { subjectId: string } | { orderId: string },
    kinds: AlertKind[],
  ): Promise<void> {
    await executor
      .getRepository(AdminAlert)
      .update({ ...about, kind: In(kinds), resolvedAt: IsNull() }, { ...RESOLVED, resolution: 'settled' });
  }

  /** Returns null when the alert is not open. */
  async markResolved(tx: Transaction, id: string, resolution: Resolution): Promise<AdminAlert | null> {
    const alerts = tx.getRepository(AdminAlert);
    const { affected } = await alerts.update({ id, status: 'open' }, { ...RESOLVED, ...resolution });
    return affected ? alerts.findOneBy({ id }) : null;
  }

  isOpen(tx: Transaction, subjectId: string, kind: AlertKind): Promise<boolean> {
    return tx.getRepository(AdminAlert).existsBy({ subjectId, kind, status: 'open' });
  }

  wasMarkedSucceeded(subjectId: string): Promise<boolean> {
    return this.alerts.existsBy({ subjectId, resolution: 'mark_succeeded' });
  }

  countOpen(): Promise<number> {
    return this.alerts.countBy({ status: 'open' });
  }

  findById(id: string): Promise<AdminAlert | null> {
    return this.alerts.findOneBy({ id });
  }

  findByOrder(executor: Executor, orderId: string): Promise<AdminAlert[]> {
    return executor.getRepository(AdminAlert).find({ where: { orderId }, order: { createdAt: 'ASC' } });
  }

  list(status: AdminAlert['status'], query: PageQuery): Promise<Page<AdminAlert>> {
    return keyset.paginate(this.alerts.createQueryBuilder('a').where({ status }), query);
  }
}
