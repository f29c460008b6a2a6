import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { BooksReportView } from './ledger-report.dto.js';
import { LedgerVerificationService } from './ledger-verification.service.js';

@ApiTags('Admin')
@Controller('admin')
export class AdminLedgerController {
  constructor(private readonly verification: LedgerVerificationService) {}

  @Get('ledger/verify')
  @Access('admin')
  @Route({
    id: 'verifyLedger',
    summary: 'Check postings, balances, orders, refunds, licences and transfers against each other',
    description: 'It reads every row in one snapshot and blocks no sale.',
    returns: BooksReportView,
    longRunning: true,
  })
  verify(): Promise<BooksReportView> {
    return this.verification.verify();
  }
}
