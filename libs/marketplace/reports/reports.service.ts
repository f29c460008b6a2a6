import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#libs/platform/database';
import { type CalendarPeriod, periodsBetween, type PeriodUnit } from './calendar/periods.js';
import { DAY } from './calendar/time-zone.js';
import { type ReportQuery, type ReportScope, type RevenueReportQuery, scopeOf } from './report-query.dto.js';
import { toRevenueRows, toTaxRows } from './report-rows.js';
import type { RevenueReportView, TaxReportView } from './report-view.dto.js';
import { ReportsRepository, type Slicing } from './reports.repository.js';
import { LedgerSummer } from './sums/ledger-summer.js';

interface Plan extends Slicing {
  /** One for each slice after slice 0. */
  periods: CalendarPeriod[];
  /** Every entry lies between these. */
  ledgerStart: number;
  ledgerEnd: number;
}

@Injectable()
export class ReportsService {
  constructor(
    private readonly database: Database,
    private readonly reports: ReportsRepository,
    private readonly summer: LedgerSummer,
  ) {}

  revenue(query: RevenueReportQuery): Promise<RevenueReportView> {
    const scope = scopeOf(query);
    const unit = query.group_by ?? 'day';
    return this.read(scope, unit, async (tx, plan) => {
      const slices = await this.reports.sumRevenue(tx, plan);
      return { time_zone: scope.zone.name, group_by: unit, ...toRevenueRows(slices, plan.periods) };
    });
  }

  tax(query: ReportQuery): Promise<TaxReportView> {
    const scope = scopeOf(query);
    return this.read(scope, 'quarter', async (tx, plan) => {
      const quarters = periodsBetween(scope.zone, 'quarter', plan.ledgerStart, plan.ledgerEnd);
      const starts = quarters.map(({ startsAt }) => startsAt);
      const slices = await this.reports.sumTax(tx, plan, starts);
      return { time_zone: scope.zone.name, ...toTaxRows(slices, plan.periods, quarters) };
    });
  }

  private read<Report>(
    scope: ReportScope,
    unit: PeriodUnit,
    work: (tx: Transaction, plan: Plan) => Promise<Report>,
  ): Promise<Report> {
    // One report is often followed by others, which then have less to add up.
    this.summer.wake();
    return this.database.transaction(async (tx) => work(tx, await this.plan(tx, scope, unit)), {
      snapshot: true,
      noJit: true,
    });
  }

  /** Narrows the period to the days that the ledger has, so that a thousand years cost no more than those. */
  private async plan(tx: Transaction, { zone, from, to }: ReportScope, unit: PeriodUnit): Promise<Plan> {
    const { summedUpTo, firstDay, lastDay } = await this.reports.findExtent(tx);
    const [ledgerStart, ledgerEnd] = [Number(firstDay), Number(lastDay) + DAY];
    const within = (time: number): number => Math.min(Math.max(time, ledgerStart), ledgerEnd);
    const [start, end] = [within(from?.getTime() ?? ledgerStart), within(to?.getTime() ?? ledgerEnd)];
    const periods = start < end ? periodsBetween(zone, unit, start, end - 1) : [];
    const edges = [...periods.map(({ startsAt }) => Math.max(startsAt, start)), end];
    return { summedUpTo, edges, periods, ledgerStart, ledgerEnd };
  }
}
