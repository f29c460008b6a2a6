import { Module } from '@nestjs/common';
import { DatabaseModule } from './database/index.js';
import { EventsModule } from './events/index.js';
import { HttpModule } from './http/index.js';
import { JobsModule } from './jobs/index.js';
import { ObservabilityModule } from './observability/index.js';
import { RateLimitsModule } from './rate-limits/index.js';
import { ServerModule } from './server/index.js';

/** What every process needs. Mail, storage, Redis and idempotency are imported by the modules that use them. */
@Module({
  imports: [ObservabilityModule, DatabaseModule, JobsModule, HttpModule, RateLimitsModule, EventsModule, ServerModule],
})
export class PlatformModule {}
