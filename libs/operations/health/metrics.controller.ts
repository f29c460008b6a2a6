import { Controller, Get, Header, UseGuards } from '@nestjs/common';
import { ApiSecurity, ApiTags } from '@nestjs/swagger';
import { Registry } from 'prom-client';
import { Access } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import { RateLimitExempt } from '#libs/platform/rate-limits';
import { MetricsTokenGuard } from './metrics-token.guard.js';

@ApiTags('Operations')
@RateLimitExempt()
@Controller()
export class MetricsController {
  constructor(private readonly metrics: MetricsService) {}

  @Get('metrics')
  @Access('signed')
  @ApiSecurity('metricsToken')
  @ApiSecurity({})
  @UseGuards(MetricsTokenGuard)
  @Header('Content-Type', Registry.PROMETHEUS_CONTENT_TYPE)
  @Route({
    id: 'getMetrics',
    summary: 'Prometheus metrics',
    description: 'Also served at the root.',
    allowed: 'anyone, unless METRICS_TOKEN is set, which is then the bearer token',
    returns: { mediaType: 'text/plain', schema: { type: 'string', example: 'veza_users_registered_total 3' } },
    errors: { 401: { unauthorized: 'METRICS_TOKEN is set, and the bearer token is missing or differs.' } },
    longRunning: true,
  })
  scrape(): Promise<string> {
    return this.metrics.scrape();
  }
}
