import { Module } from '@nestjs/common';
import { TerminusModule } from '@nestjs/terminus';
import { AntivirusModule } from '#libs/catalog/antivirus';
import { EventsModule } from '#libs/platform/events';
import { MailModule } from '#libs/platform/mail';
import { RedisModule } from '#libs/platform/redis';
import { StorageModule } from '#libs/platform/storage';
import { DependencyIndicators } from './dependency-indicators.js';
import { FfmpegWarning } from './ffmpeg-warning.js';
import { HealthController } from './health.controller.js';
import { HealthRepository } from './health.repository.js';
import { HealthService } from './health.service.js';
import { MetricsController } from './metrics.controller.js';
import { Profiler } from './profiler.js';
import { ProfilingController } from './profiling.controller.js';

@Module({
  // Terminus would log an error at every probe of an outage.
  imports: [
    TerminusModule.forRoot({ logger: false }),
    EventsModule,
    RedisModule,
    StorageModule,
    AntivirusModule,
    MailModule,
  ],
  controllers: [HealthController, MetricsController, ProfilingController],
  providers: [DependencyIndicators, FfmpegWarning, HealthRepository, HealthService, Profiler],
})
export class HealthModule {}
