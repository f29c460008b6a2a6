import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ReportsController } from './reports.controller.js';
import { ReportsRepository } from './reports.repository.js';
import { ReportsService } from './reports.service.js';
import { LedgerSummer } from './sums/ledger-summer.js';
import { LedgerSumsRepository } from './sums/ledger-sums.repository.js';
import { RevenueSum } from './sums/revenue-sum.entity.js';
import { TaxSum } from './sums/tax-sum.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([RevenueSum, TaxSum])],
  controllers: [ReportsController],
  providers: [LedgerSummer, LedgerSumsRepository, ReportsRepository, ReportsService],
})
export class ReportsModule {}
