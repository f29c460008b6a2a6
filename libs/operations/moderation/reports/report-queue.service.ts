import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import { ModerationMailService } from '../moderation-mail.service.js';
import { TakedownsRepository } from '../takedowns/takedowns.repository.js';
import { TakedownsService } from '../takedowns/takedowns.service.js';
import { AbuseReportsRepository } from './abuse-reports.repository.js';
import {
  type QueuedReportView,
  type ReportQueuePage,
  type ReportQueueQuery,
  type ResolveReportInput,
  toQueuedReportView,
} from './report-queue.dto.js';
import { ReportQueueRepository } from './report-queue.repository.js';

/** The admins' side of reports and appeals. */
@Injectable()
export class ReportQueueService {
  constructor(
    private readonly database: Database,
    private readonly queue: ReportQueueRepository,
    private readonly reports: AbuseReportsRepository,
    private readonly takedownsRepository: TakedownsRepository,
    private readonly takedowns: TakedownsService,
    private readonly mail: ModerationMailService,
    private readonly audit: AuditService,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_abuse_reports_open', 'Abuse reports and appeals that wait for an admin.', () =>
      queue.countOpen(),
    );
    metrics.gauge('veza_abuse_report_oldest_open_seconds', 'How long the oldest of them has waited.', async () => {
      const oldest = await queue.findOldestOpen();
      return oldest ? (Date.now() - oldest.createdAt.getTime()) / 1000 : 0;
    });
  }

  async list(query: ReportQueueQuery): Promise<ReportQueuePage> {
    const { rows, nextCursor } = await this.queue.list(query);
    return { abuse_reports: rows.map(toQueuedReportView), next_cursor: nextCursor };
  }

  resolve(
    admin: Caller,
    id: string,
    { outcome, reason, all_of_subject }: ResolveReportInput,
  ): Promise<QueuedReportView> {
    return this.database.transaction(async (tx) => {
      const { subjectId, subjectType, category } = await this.queue.get(tx, id);
      const isAppeal = category === 'appeal';
      // The track before its reports, as a takedown locks them.
      const appealed = isAppeal ? await this.takedownsRepository.lock(tx, subjectId) : undefined;
      const selection = all_of_subject ? { subjectId, isAppeal } : { id };
      const resolvedIds = await this.reports.resolveOpen(tx, selection, { outcome, reason, admin });
      if (!resolvedIds.includes(id)) {
        throw new Problem(409, 'report_resolved', 'This report is already resolved. Look under status=resolved.');
      }
      await this.audit.record(tx, {
        actorId: admin.id,
        action: 'abuse_report.resolved',
        resourceType: 'abuse_report',
        resourceId: id,
        details: { outcome, reason, subject_type: subjectType, subject_id: subjectId, reports: resolvedIds.length },
      });
      if (appealed && outcome === 'upheld') await this.takedowns.restore(tx, admin, appealed, reason);
      if (appealed && outcome === 'dismissed') {
        const { ownerId, title } = appealed;
        await this.mail.enqueue(tx, { kind: 'appeal_dismissed', ownerId, trackId: subjectId, title, reason });
      }
      return toQueuedReportView(await this.queue.get(tx, id));
    });
  }
}
