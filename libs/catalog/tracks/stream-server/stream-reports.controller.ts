import { Body, Controller, Post, UseGuards } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { InternalKeyGuard, KEY_HEADER } from './internal-key.guard.js';
import { StreamReportInput, StreamReportView } from './stream-report.dto.js';
import { StreamReportsService } from './stream-reports.service.js';

@ApiTags('Tracks')
@Controller('internal/tracks/:id')
export class StreamReportsController {
  constructor(private readonly reports: StreamReportsService) {}

  @Post('stream-ready')
  @Access('signed')
  @UseGuards(InternalKeyGuard)
  @ApiHeader({ name: KEY_HEADER, required: true, description: 'STREAM_SERVER_INTERNAL_API_KEY.' })
  @Route({
    id: 'reportStream',
    summary: "Take the stream server's report",
    description: "Sets the track's `stream_status`, `stream_manifest_url` and `stream_error`. Its `status` stays.",
    returns: wrapped('stream', StreamReportView),
    errors: { 401: { unauthorized: 'The key is missing or wrong, or none is set.' } },
  })
  async report(@IdParam() id: string, @Body() report: StreamReportInput): Promise<{ stream: StreamReportView }> {
    return { stream: await this.reports.save(id, report) };
  }
}
