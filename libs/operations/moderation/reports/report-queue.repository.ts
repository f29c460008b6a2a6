import { Injectable } from '@nestjs/common';
import { Raw } from 'typeorm';
import { columnsOf, Database, type Executor, join, raw, sql } from '#libs/platform/database';
import { Keyset, type Page, Problem, type SortKey } from '#libs/platform/http';
import { AbuseReport } from './abuse-report.entity.js';
import type { QueuedReport } from './queued-report.js';
import type { ReportQueueQuery } from './report-queue.dto.js';

const AGE: SortKey<QueuedReport>[] = [
  { column: raw('r.created_at'), type: 'timestamptz', of: (report) => report.createdAt },
  { column: raw('r.id'), type: 'uuid', of: (report) => report.id },
];
/** What has waited longest is decided first. */
const KEYSETS = { open: new Keyset('ASC', AGE), resolved: new Keyset('DESC', AGE) };

const SELECT_WITH_CONTEXT = sql`
  SELECT ${columnsOf(AbuseReport, 'r')}, reporter.username AS reporter_username,
         owner.username AS owner_username, owner.suspended_at AS owner_suspended_at,
         t.created_at AS uploaded_at, t.takedown_reason,
         m.owner_id AS match_owner_id, m.title AS match_title, m.created_at AS match_uploaded_at,
         (SELECT count(*) FROM abuse_reports WHERE subject_id = r.subject_id AND status = 'open') AS open_reports,
         (SELECT count(*) FROM abuse_reports
          WHERE reporter_id = r.reporter_id AND outcome = 'dismissed') AS reporter_dismissed_reports,
         (SELECT count(*) FROM abuse_reports
          WHERE subject_owner_id = r.subject_owner_id AND outcome = 'upheld' AND category <> 'appeal'
         ) AS owner_upheld_reports
  FROM abuse_reports r
  JOIN users owner ON owner.id = r.subject_owner_id
  LEFT JOIN users reporter ON reporter.id = r.reporter_id
  LEFT JOIN tracks t ON t.id = r.subject_id
  LEFT JOIN tracks m ON m.id = r.matching_track_id`;

@Injectable()
export class ReportQueueRepository {
  constructor(private readonly database: Database) {}

  async get(executor: Executor, id: string): Promise<QueuedReport> {
    const [report] = await executor.query<QueuedReport>(sql`${SELECT_WITH_CONTEXT} WHERE r.id = ${id}`);
    if (!report) throw Problem.notFound('report');
    return report;
  }

  async list(query: ReportQueueQuery): Promise<Page<QueuedReport>> {
    const { status = 'open', category, subject_type, subject_id, owner_id, reporter_id } = query;
    const keyset = KEYSETS[status];
    const conditions = [
      sql`r.status = ${status}`,
      keyset.after(query),
      category !== undefined && sql`r.category = ${category}`,
      subject_type !== undefined && sql`r.subject_type = ${subject_type}`,
      subject_id !== undefined && sql`r.subject_id = ${subject_id}`,
      owner_id !== undefined && sql`r.subject_owner_id = ${owner_id}`,
      reporter_id !== undefined && sql`r.reporter_id = ${reporter_id}`,
    ].filter((condition) => condition !== false);
    const found = await this.database.query<QueuedReport>(
      sql`${SELECT_WITH_CONTEXT} WHERE ${join(conditions, ' AND ')} ${keyset.orderAndLimit(query)}`,
    );
    return keyset.page(found, query);
  }

  countOpen(): Promise<number> {
    return this.database.getRepository(AbuseReport).countBy({ status: 'open' });
  }

  countOpenOfLastHour(executor: Executor): Promise<number> {
    const createdAt = Raw((column) => `${column} > now() - interval '1 hour'`);
    return executor.getRepository(AbuseReport).countBy({ status: 'open', createdAt });
  }

  findOldestOpen(): Promise<AbuseReport | null> {
    return this.database.getRepository(AbuseReport).findOne({ where: { status: 'open' }, order: { createdAt: 'ASC' } });
  }
}
