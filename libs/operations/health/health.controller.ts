import { Controller, Get, Res } from '@nestjs/common';
import { ApiExtraModels, ApiServiceUnavailableResponse, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { RateLimitExempt } from '#libs/platform/rate-limits';
import { CheckView, LivenessView, ReadinessView, StatusView } from './health.dto.js';
import { HealthService } from './health.service.js';

const AT_ROOT = 'Also served at the root. No credential is needed, and none is looked at.';
const NOT_READY = 'The database is away or the process is draining; with READINESS_STRICT, also Redis or RabbitMQ.';

function withHttpStatus<Report extends ReadinessView>(response: Response, report: Report): Report {
  response.set('Cache-Control', 'no-store');
  if (report.status === 'error' || report.status === 'shutting_down') response.status(503).set('Retry-After', '5');
  return report;
}

@ApiTags('Operations')
@ApiExtraModels(CheckView)
@RateLimitExempt()
@Controller()
export class HealthController {
  constructor(private readonly health: HealthService) {}

  @Get('health')
  @Access('open', { ignoresToken: true })
  @Route({ id: 'getHealth', summary: 'Whether the process runs', description: AT_ROOT, returns: LivenessView })
  isUp(): LivenessView {
    return { status: 'ok' };
  }

  @Get('healthz')
  @Access('open', { ignoresToken: true })
  @Route({ id: 'getLiveness', summary: 'Liveness probe', description: AT_ROOT, returns: LivenessView })
  liveness(): LivenessView {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'getReadiness',
    summary: 'Readiness probe',
    description: AT_ROOT,
    returns: ReadinessView,
    longRunning: true,
  })
  @ApiServiceUnavailableResponse({ description: NOT_READY, type: ReadinessView })
  async readiness(@Res({ passthrough: true }) response: Response): Promise<ReadinessView> {
    return withHttpStatus(response, await this.health.readiness());
  }

  @Get('status')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'getStatus',
    summary: 'The state of every dependency',
    description: AT_ROOT,
    returns: StatusView,
    longRunning: true,
  })
  @ApiServiceUnavailableResponse({ description: NOT_READY, type: StatusView })
  async status(@Res({ passthrough: true }) response: Response): Promise<StatusView> {
    return withHttpStatus(response, await this.health.status());
  }
}
