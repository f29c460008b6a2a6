import { Module } from '@nestjs/common';
import { UsersModule } from '#libs/accounts/users';
import { AuditReportsController } from './audit-reports.controller.js';
import { AuditReportsRepository } from './audit-reports.repository.js';
import { AuditReportsService } from './audit-reports.service.js';

@Module({
  imports: [UsersModule],
  controllers: [AuditReportsController],
  providers: [AuditReportsService, AuditReportsRepository],
})
export class AuditReportsModule {}
