import { Module } from '@nestjs/common';
import { TerminusModule } from '@nestjs/terminus';
import { AntivirusModule } from '#libs/catalog/antivirus';
import { EventsModule } from '#libs/platform/events';
import { RedisModule } from '#libs/platform/redis';
import { StorageModule } from '#libs/platform/storage';
import { DependencyIndicators } from './dependency-indicators.js';
import { HealthController } from './health.controller.js';
import { HealthRepository } from './health.repository.js';
import { HealthService } from './health.service.js';
import { MetricsController } from './metrics.controller.js';
import { Profiler } from './profiler.js';
import { ProfilingController } from './profiling.controller.js';

@Module({
  // Terminus would log an error at every probe of an outage.
  imports: [TerminusModule.forRoot({ logger: false }), EventsModule, RedisModule, StorageModule, AntivirusModule],
  controllers: [HealthController, MetricsController, ProfilingController],
  providers: [DependencyIndicators, HealthRepository, HealthService, Profiler],
})
export class HealthModule {}
