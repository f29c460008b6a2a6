import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access } from '#libs/accounts/access';
import { bytes, Route, wrapped } from '#libs/platform/http';
import { revenueCsv, taxCsv } from './report-csv.js';
import { ReportQuery, RevenueReportQuery } from './report-query.dto.js';
import { RevenueReportView, TaxReportView } from './report-view.dto.js';
import { ReportsService } from './reports.service.js';

function attach(response: Response, name: string, csv: string): string {
  response.attachment(name).set('Cache-Control', 'private, no-store');
  return csv;
}

@ApiTags('Admin')
@Controller('admin/reports')
export class ReportsController {
  constructor(private readonly reports: ReportsService) {}

  @Get('revenue')
  @Access('admin')
  @Route({
    id: 'getRevenueReport',
    summary: 'Get revenue by day or month and currency',
    description: 'Amounts are in minor units. With `format=csv` the rows come as a file, with decimal amounts.',
    returns: wrapped('report', RevenueReportView),
    alsoReturns: bytes('text/csv'),
    headers: { 200: ['Content-Disposition'] },
  })
  async revenue(
    @Query() query: RevenueReportQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<{ report: RevenueReportView } | string> {
    const report = await this.reports.revenue(query);
    return query.format === 'csv' ? attach(response, 'revenue.csv', await revenueCsv(report)) : { report };
  }

  @Get('tax')
  @Access('admin')
  @Route({
    id: 'getTaxReport',
    summary: 'Get tax by quarter, country, rate and currency',
    description: 'What goes back in a later quarter is a row of its own, under the quarter of the sale.',
    returns: wrapped('report', TaxReportView),
    alsoReturns: bytes('text/csv'),
    headers: { 200: ['Content-Disposition'] },
  })
  async tax(
    @Query() query: ReportQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<{ report: TaxReportView } | string> {
    const report = await this.reports.tax(query);
    return query.format === 'csv' ? attach(response, 'tax.csv', await taxCsv(report)) : { report };
  }
}
