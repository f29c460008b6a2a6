import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { bytes, type ResponseHeaders, Route } from '#libs/platform/http';
import { ProfileQuery } from './profile.dto.js';
import { Profiler } from './profiler.js';

const PROFILE_ROUTE = {
  returns: bytes('application/octet-stream'),
  errors: { 409: { profile_in_progress: 'This process is taking another profile.' } },
  headers: { 200: ['Content-Disposition'] } satisfies ResponseHeaders,
  longRunning: true,
};

function download(name: string, profile: Buffer): StreamableFile {
  return new StreamableFile(profile, { disposition: `attachment; filename="${name}.pb.gz"` });
}

@ApiTags('Admin')
@Controller('admin/debug/pprof')
export class ProfilingController {
  constructor(private readonly profiler: Profiler) {}

  @Get('profile')
  @Access('admin')
  @Route({ id: 'getCpuProfile', summary: "A CPU profile of this process, in pprof's format", ...PROFILE_ROUTE })
  async cpu(@Query() query: ProfileQuery): Promise<StreamableFile> {
    return download('profile', await this.profiler.cpu(query.seconds));
  }

  @Get('heap')
  @Access('admin')
  @Route({
    id: 'getHeapProfile',
    summary: "A heap profile of this process, in pprof's format",
    description: 'What was allocated while sampling and is still held at the end.',
    ...PROFILE_ROUTE,
  })
  async heap(@Query() query: ProfileQuery): Promise<StreamableFile> {
    return download('heap', await this.profiler.heap(query.seconds));
  }
}
