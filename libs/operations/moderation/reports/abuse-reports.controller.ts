import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { AbuseReportInput, AbuseReportView } from './abuse-report.dto.js';
import { AbuseReportsService, MAX_REPORTS_PER_DAY } from './abuse-reports.service.js';
import { QueuedReportView, type ReportQueuePage, ReportQueueQuery, ResolveReportInput } from './report-queue.dto.js';
import { ReportQueueService } from './report-queue.service.js';

@ApiTags('Moderation')
@Controller()
export class AbuseReportsController {
  constructor(
    private readonly reports: AbuseReportsService,
    private readonly queue: ReportQueueService,
  ) {}

  @Post('abuse-reports')
  @Access('user')
  @Route({
    id: 'createAbuseReport',
    summary: 'Report abuse, or appeal a takedown',
    description: "The subject's owner is not told who reported it.",
    status: 201,
    returns: wrapped('abuse_report', AbuseReportView),
    errors: {
      404: { not_found: 'The subject is missing, or hidden from the caller.' },
      409: {
        already_reported: 'The caller has an open report of this subject.',
        not_taken_down: "An appeal's subject is not a taken-down track of the caller's.",
      },
      429: { too_many_reports: `The caller has sent ${MAX_REPORTS_PER_DAY} in 24 hours.` },
    },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() input: AbuseReportInput,
  ): Promise<{ abuse_report: AbuseReportView }> {
    return { abuse_report: await this.reports.create(caller, input) };
  }

  @Get('admin/abuse-reports')
  @Access('admin')
  @Route({
    id: 'listAbuseReports',
    summary: 'List abuse reports and appeals',
    description: 'Open ones come oldest first, resolved ones newest first.',
    returns: paged('abuse_reports', QueuedReportView),
  })
  list(@Query() query: ReportQueueQuery): Promise<ReportQueuePage> {
    return this.queue.list(query);
  }

  @Post('admin/abuse-reports/:id/resolve')
  @Access('admin')
  @Route({
    id: 'resolveAbuseReport',
    summary: 'Decide a report or an appeal',
    returns: wrapped('abuse_report', QueuedReportView),
    errors: { 409: { report_resolved: 'It has been decided already.' } },
  })
  async resolve(
    @CurrentCaller() admin: Caller,
    @IdParam() id: string,
    @Body() input: ResolveReportInput,
  ): Promise<{ abuse_report: QueuedReportView }> {
    return { abuse_report: await this.queue.resolve(admin, id, input) };
  }
}
