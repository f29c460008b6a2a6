import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditRecord } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { AuditReportsController } from './audit-reports.controller.js';
import { AuditReportsRepository } from './audit-reports.repository.js';
import { AuditReportsService } from './audit-reports.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([AuditRecord]), UsersModule],
  controllers: [AuditReportsController],
  providers: [AuditReportsService, AuditReportsRepository],
})
export class AuditReportsModule {}
