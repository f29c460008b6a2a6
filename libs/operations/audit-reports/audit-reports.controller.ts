import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { paged, Route, wrapped } from '#libs/platform/http';
import {
  AuditLogQuery,
  AuditLogView,
  AuditStatsView,
  AuditPeriodQuery,
  SuspiciousActivityView,
  toAuditLogView,
} from './audit-reports.dto.js';
import { AuditReportsService } from './audit-reports.service.js';

@ApiTags('Admin')
@Controller('admin/audit')
export class AuditReportsController {
  constructor(private readonly reports: AuditReportsService) {}

  @Get('logs')
  @Access('admin')
  @Route({ id: 'listAuditLogs', summary: 'Read the audit trail, newest first', returns: paged('logs', AuditLogView) })
  async logs(@Query() query: AuditLogQuery): Promise<{ logs: AuditLogView[]; next_cursor: string | null }> {
    const { rows, nextCursor } = await this.reports.logs(query);
    return { logs: rows.map(toAuditLogView), next_cursor: nextCursor };
  }

  @Get('stats')
  @Access('admin')
  @Route({
    id: 'getAuditStats',
    summary: 'Count audit records over a period',
    returns: wrapped('stats', AuditStatsView),
  })
  async stats(@Query() query: AuditPeriodQuery): Promise<{ stats: AuditStatsView }> {
    return { stats: await this.reports.stats(query) };
  }

  @Get('suspicious')
  @Access('admin')
  @Route({
    id: 'listSuspiciousActivity',
    summary: 'Find suspicious activity in a period, with its evidence',
    returns: SuspiciousActivityView,
  })
  suspicious(@Query() query: AuditPeriodQuery): Promise<SuspiciousActivityView> {
    return this.reports.suspicious(query);
  }
}
