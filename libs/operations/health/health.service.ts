import { Injectable, ServiceUnavailableException } from '@nestjs/common';
import { type HealthCheckResult, HealthCheckService, HealthIndicatorService } from '@nestjs/terminus';
import { VERSION } from '#libs/platform/config';
import { JobQueue } from '#libs/platform/jobs';
import { singleFlight } from '#libs/platform/observability';
import { ShutdownState } from '#libs/platform/server';
import { type Dependency, DependencyIndicators } from './dependency-indicators.js';
import type { CheckView, ReadinessView, StatusView } from './health.dto.js';

type Indicator = Parameters<HealthCheckService['check']>[0][number];

const PROBE_TIMEOUT = 1500;
// Anyone may call /status without limit, which must not become a way to flood the services behind it.
const STATUS_CACHE_TIME = 1000;
const READINESS_PAUSE = 50;
const TOLERABLE_JOB_LAG_SECONDS = 300;

/** Terminus's `message` is left out: a driver's error names addresses. */
function toCheckView(result: { status: CheckView['status']; responseTime?: number; lagSeconds?: number }): CheckView {
  return { status: result.status, duration_ms: result.responseTime, lag_seconds: result.lagSeconds };
}

@Injectable()
export class HealthService {
  constructor(
    private readonly terminus: HealthCheckService,
    private readonly indicators: HealthIndicatorService,
    private readonly dependencies: DependencyIndicators,
    private readonly shutdown: ShutdownState,
    private readonly jobs: JobQueue,
  ) {}

  readonly readiness = singleFlight(READINESS_PAUSE, () => this.report(this.dependencies.core));

  async status(): Promise<StatusView> {
    const { core, additional } = this.dependencies;
    const report = await this.report([...core, ...additional], STATUS_CACHE_TIME, () => this.jobLag());
    return { ...report, version: VERSION, uptime_seconds: Math.floor(process.uptime()) };
  }

  private async report(dependencies: Dependency[], cacheTime?: number, ...more: Indicator[]): Promise<ReadinessView> {
    const indicators = dependencies
      .filter((dependency) => dependency.isConfigured)
      .map((dependency) => this.indicatorOf(dependency, cacheTime));
    const result = await this.terminus.check([...indicators, ...more]).catch((error: unknown) => {
      if (error instanceof ServiceUnavailableException) return error.getResponse() as HealthCheckResult;
      throw error;
    });
    const details: ReadinessView['details'] = {};
    for (const { name } of dependencies) details[name] = { status: 'disabled' };
    for (const [name, check] of Object.entries(result.details)) details[name] = toCheckView(check);
    return { status: this.shutdown.signal.aborted ? 'shutting_down' : result.status, details };
  }

  private indicatorOf(dependency: Dependency, cacheTime?: number): Indicator {
    const attempt = this.indicators
      .check(dependency.name)
      .attempt(async ({ signal }) => {
        await dependency.probe(signal);
      })
      .withTimeout(PROBE_TIMEOUT);
    if (!dependency.isEssential) attempt.degradedOnFailure();
    return cacheTime ? attempt.cacheFor(cacheTime) : attempt;
  }

  private async jobLag(): Promise<HealthCheckResult['details']> {
    const session = this.indicators.check('jobs');
    const result = await session
      .attempt(async () => ({ lagSeconds: Math.floor(await this.jobs.oldestWaitingSeconds()) }))
      .withTimeout(PROBE_TIMEOUT)
      .cacheFor(STATUS_CACHE_TIME)
      .degradedOnFailure();
    const { lagSeconds = 0 } = result.jobs as { lagSeconds?: number };
    return lagSeconds > TOLERABLE_JOB_LAG_SECONDS ? session.degraded({ lagSeconds }) : result;
  }
}
