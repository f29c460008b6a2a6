import { Module } from '@nestjs/common';
import { AuditReportsModule } from './audit-reports/index.js';
import { HealthModule } from './health/index.js';
import { ModerationModule } from './moderation/index.js';
import { WebhookEndpointsModule } from './webhook-endpoints/index.js';

@Module({ imports: [AuditReportsModule, ModerationModule, WebhookEndpointsModule, HealthModule] })
export class OperationsModule {}
