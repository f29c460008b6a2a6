import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { AuditRecord } from '#libs/accounts/audit';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { type Page, Problem } from '#libs/platform/http';
import {
  type AuditLogQuery,
  type AuditStatsView,
  type FindingView,
  type Period,
  type PeriodQuery,
  type SuspiciousActivityView,
  toAuditLogView,
} from './audit-reports.dto.js';
import { AuditReportsRepository, type Tally } from './audit-reports.repository.js';
import { type Detection, DETECTIONS } from './detections.js';

const DAY = 86_400_000;
const MAX_PERIOD_DAYS = 366;

function assertInOrder({ from, to }: Partial<Period>): void {
  if (from && to && from > to) throw Problem.invalid({ field: 'from', message: 'must not be after `to`' });
}

function periodOf(query: PeriodQuery): Period {
  const to = query.to ?? new Date();
  const from = query.from ?? new Date(to.getTime() - DAY);
  assertInOrder({ from, to });
  if (to.getTime() - from.getTime() > MAX_PERIOD_DAYS * DAY) {
    throw Problem.invalid({ field: 'from', message: `must be at most ${MAX_PERIOD_DAYS} days before \`to\`` });
  }
  return { from, to };
}

function sumBy(tallies: Tally[], key: 'day' | 'action' | 'resourceType'): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const tally of tallies) sums[tally[key]] = (sums[tally[key]] ?? 0) + tally.count;
  return sums;
}

@Injectable()
export class AuditReportsService implements OnModuleInit {
  constructor(
    private readonly records: AuditReportsRepository,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'activity',
      export: async (executor, userId) => (await this.records.byActor(executor, userId)).map(toAuditLogView),
      // The trail is append-only, and outlives the account.
      erase: () => Promise.resolve(),
    });
  }

  logs(query: AuditLogQuery): Promise<Page<AuditRecord>> {
    assertInOrder(query);
    return this.records.page(query);
  }

  async stats(query: PeriodQuery): Promise<AuditStatsView> {
    const period = periodOf(query);
    const tallies = await this.records.tallies(period);
    return {
      ...period,
      total: tallies.reduce((sum, { count }) => sum + count, 0),
      by_action: sumBy(tallies, 'action'),
      by_resource_type: sumBy(tallies, 'resourceType'),
      by_day: sumBy(tallies, 'day'),
    };
  }

  async suspicious(query: PeriodQuery): Promise<SuspiciousActivityView> {
    const period = periodOf(query);
    const findings: FindingView[] = [];
    for (const detection of DETECTIONS) findings.push(...(await this.detect(detection, period)));
    return { ...period, findings };
  }

  private async detect(detection: Detection, period: Period): Promise<FindingView[]> {
    const bursts = await this.records.bursts(detection, period);
    if (bursts.length === 0) return [];
    const records = await this.records.byIds(bursts.flatMap((burst) => burst.evidenceIds));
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
