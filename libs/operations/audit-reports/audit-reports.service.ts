import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { AuditRecord } from '#libs/accounts/audit';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { isUuid, type Page, periodOf, type PeriodQuery, Problem } from '#libs/platform/http';
import {
  type AuditLogQuery,
  type AuditStatsView,
  type FindingView,
  type Period,
  type SuspiciousActivityView,
  toAuditLogView,
} from './audit-reports.dto.js';
import { AuditReportsRepository, type DailyCount } from './audit-reports.repository.js';
import { type Detection, DETECTIONS } from './detections.sql.js';

const DAY = 86_400_000;
const MAX_PERIOD_DAYS = 366;

/** The audit trail's `to` is inclusive, so `through` ends at its day's last millisecond. */
function lastMomentOf(query: PeriodQuery): Date | undefined {
  const { to } = periodOf(query);
  return to && query.through ? new Date(to.getTime() - 1) : to;
}

function reportPeriodOf(query: PeriodQuery): Period {
  const to = lastMomentOf(query) ?? new Date();
  const from = query.from ?? query.through ?? new Date(to.getTime() - DAY);
  if (from > to) throw Problem.invalid({ field: 'from', message: 'must not be in the future unless `to` is given' });
  if (to.getTime() - from.getTime() > MAX_PERIOD_DAYS * DAY) {
    throw Problem.invalid({ field: 'from', message: `must be at most ${MAX_PERIOD_DAYS} days before \`to\`` });
  }
  return { from, to };
}

function sumBy(counts: DailyCount[], key: 'day' | 'action' | 'resourceType'): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const row of counts) sums[row[key]] = (sums[row[key]] ?? 0) + row.count;
  return sums;
}

@Injectable()
export class AuditReportsService implements OnModuleInit {
  constructor(
    private readonly reports: AuditReportsRepository,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'activity',
      export: async (executor, userId) => (await this.reports.findByActor(executor, userId)).map(toAuditLogView),
      // The trail is append-only, and outlives the account.
      erase: () => Promise.resolve(),
    });
  }

  logs(query: AuditLogQuery): Promise<Page<AuditRecord>> {
    const { action, resource_type: type, resource_id: id } = query;
    const filters = {
      action: action?.toLowerCase(),
      resource_type: type?.toLowerCase(),
      resource_id: isUuid(id) ? id.toLowerCase() : id,
      to: lastMomentOf(query),
    };
    return this.reports.search(Object.assign(query, filters));
  }

  async stats(query: PeriodQuery): Promise<AuditStatsView> {
    const period = reportPeriodOf(query);
    const counts = await this.reports.countByDay(period);
    return {
      ...period,
      total: counts.reduce((sum, { count }) => sum + count, 0),
      by_action: sumBy(counts, 'action'),
      by_resource_type: sumBy(counts, 'resourceType'),
      by_day: sumBy(counts, 'day'),
    };
  }

  async suspicious(query: PeriodQuery): Promise<SuspiciousActivityView> {
    const period = reportPeriodOf(query);
    const findings: FindingView[] = [];
    for (const detection of DETECTIONS) findings.push(...(await this.detect(detection, period)));
    return { ...period, findings };
  }

  private async detect(detection: Detection, period: Period): Promise<FindingView[]> {
    const bursts = await this.reports.findBursts(detection, period);
    if (bursts.length === 0) return [];
    const records = await this.reports.findByIds(bursts.flatMap((burst) => burst.evidenceIds));
    return bursts.map(({ subject, count, lastSeenAt, evidenceIds }) => ({
      kind: detection.kind,
      description: detection.description,
      subject,
      count,
      last_seen_at: lastSeenAt,
      evidence: records.filter(({ id }) => evidenceIds.includes(id)).map(toAuditLogView),
    }));
  }
}
