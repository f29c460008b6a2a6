import { Injectable } from '@nestjs/common';
import { Database } from '#libs/platform/database';
import { LedgerChecksRepository } from './ledger-checks.repository.js';
import type { BooksReportView } from './ledger-report.dto.js';

@Injectable()
export class LedgerVerificationService {
  constructor(
    private readonly database: Database,
    private readonly checks: LedgerChecksRepository,
  ) {}

  /** Checks postings, balances, orders, refunds, licences and transfers against each other, in one snapshot. */
  async verify(): Promise<BooksReportView> {
    const options = { snapshot: true, noStatementTimeout: true };
    const found = await this.database.transaction((tx) => this.checks.findProblems(tx), options);
    const problems = found.map(({ check, subjectId, detail }) => ({ check, subject_id: subjectId, detail }));
    return { ok: problems.length === 0, problems };
  }
}
