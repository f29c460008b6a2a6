import { Module } from '@nestjs/common';
import { AuditReportsModule } from './audit-reports/index.js';
import { HealthModule } from './health/index.js';
import { WebhookEndpointsModule } from './webhook-endpoints/index.js';

@Module({ imports: [AuditReportsModule, WebhookEndpointsModule, HealthModule] })
export class OperationsModule {}
