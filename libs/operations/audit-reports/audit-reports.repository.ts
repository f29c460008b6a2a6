import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { AuditRecord } from '#libs/accounts/audit';
import { columnsOf, Database, type Executor, join, sql } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import type { AuditLogQuery, Period } from './audit-reports.dto.js';
import type { Detection } from './detections.sql.js';

const MAX_FINDINGS = 50;
const MAX_EVIDENCE = 10;

const NEWEST_FIRST = new Keyset<AuditRecord>('DESC', [
  { column: sql`r.created_at`, type: 'timestamptz', of: (record) => record.createdAt },
  { column: sql`r.position`, type: 'bigint', of: (record) => record.position },
]);

// Actions and periods differ in size by orders of magnitude, so no one plan suits them all.
const REPLAN = { replan: true };

export interface DailyCount {
  day: string;
  action: string;
  resourceType: string;
  count: number;
}

export interface Burst {
  subject: string;
  count: number;
  lastSeenAt: Date;
  evidenceIds: string[];
}

@Injectable()
export class AuditReportsRepository {
  constructor(
    @InjectRepository(AuditRecord) private readonly records: Repository<AuditRecord>,
    private readonly database: Database,
  ) {}

  async search(query: AuditLogQuery): Promise<Page<AuditRecord>> {
    const conditions = [NEWEST_FIRST.after(query)];
    if (query.actor_id) conditions.push(sql`r.actor_id = ${query.actor_id}`);
    if (query.action) conditions.push(sql`r.action = ${query.action}`);
    if (query.resource_type) conditions.push(sql`r.resource_type = ${query.resource_type}`);
    if (query.resource_id) conditions.push(sql`r.resource_id = ${query.resource_id}`);
    if (query.from) conditions.push(sql`r.created_at >= ${query.from}`);
    if (query.to) conditions.push(sql`r.created_at <= ${query.to}`);
    const statement = sql`
      SELECT ${columnsOf(AuditRecord, 'r')} FROM audit_records r
      WHERE ${join(conditions, ' AND ')} ${NEWEST_FIRST.orderAndLimit(query)}`;
    return NEWEST_FIRST.page(await this.database.query<AuditRecord>(statement, REPLAN), query);
  }

  findByIds(ids: string[]): Promise<AuditRecord[]> {
    return this.records.find({ where: { id: In(ids) }, order: { createdAt: 'DESC', position: 'DESC' } });
  }

  findByActor(executor: Executor, actorId: string): Promise<AuditRecord[]> {
    return executor
      .getRepository(AuditRecord)
      .find({ where: { actorId }, order: { createdAt: 'ASC', position: 'ASC' } });
  }

  countByDay({ from, to }: Period): Promise<DailyCount[]> {
    const statement = sql`
      SELECT (created_at AT TIME ZONE 'UTC')::date::text AS day, action, resource_type, count(*) AS count
      FROM audit_records WHERE created_at BETWEEN ${from} AND ${to}
      GROUP BY (created_at AT TIME ZONE 'UTC')::date, action, resource_type ORDER BY 1, 2`;
    return this.database.query<DailyCount>(statement, REPLAN);
  }

  /** Returns, for each subject, the window with the most matching records among those that end within the period. */
  findBursts(detection: Detection, { from, to }: Period): Promise<Burst[]> {
    const { action, subject, distinctBy = sql`r.id`, condition = sql`TRUE`, threshold } = detection;
    const window = sql`${`${detection.window} milliseconds`}::interval`;
    const statement = sql`
      WITH matches AS (
        SELECT DISTINCT ON (1, 2) ${subject} AS subject, ${distinctBy} AS item, r.id, r.created_at
        FROM audit_records r
        WHERE r.action = ${action} AND r.created_at BETWEEN ${from}::timestamptz - ${window} AND ${to} AND ${condition}
        ORDER BY 1, 2, r.created_at DESC
      ), windows AS (
        SELECT subject, created_at,
               count(*) OVER (PARTITION BY subject ORDER BY created_at RANGE ${window} PRECEDING) AS count
        FROM matches WHERE subject IS NOT NULL
      ), fullest AS (
        SELECT DISTINCT ON (subject) subject, count, created_at AS last_seen_at
        FROM windows WHERE count >= ${threshold} AND created_at >= ${from}
        ORDER BY subject, count DESC, created_at DESC
      ), worst AS (
        SELECT subject, count, last_seen_at FROM fullest ORDER BY count DESC, last_seen_at DESC LIMIT ${MAX_FINDINGS}
      )
      SELECT w.subject, w.count, w.last_seen_at,
             (array_agg(m.id::text ORDER BY m.created_at DESC))[1:${MAX_EVIDENCE}] AS evidence_ids
      FROM worst w JOIN matches m
        ON m.subject = w.subject AND m.created_at BETWEEN w.last_seen_at - ${window} AND w.last_seen_at
      GROUP BY w.subject, w.count, w.last_seen_at ORDER BY w.count DESC, w.last_seen_at DESC`;
    return this.database.query<Burst>(statement, REPLAN);
  }
}
