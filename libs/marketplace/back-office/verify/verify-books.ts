import { ApiProperty } from '@nestjs/swagger';
import { type Database, sql } from '#libs/platform/database';
import { ApiChoice, ApiText } from '#libs/platform/http';
import { CHECKS } from './checks.js';

const MOST_PROBLEMS_PER_STATEMENT = 100;

export class BooksProblemView {
  @ApiChoice(Object.keys(CHECKS)) check!: string;
  @ApiText('3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3', { description: 'A posting, a seller or an order.' })
  subject_id!: string;
  @ApiText('seller_payable EUR is 900 by the ledger but 901 by the stored balance') detail!: string;
}

export class BooksReportView {
  @ApiProperty({ example: false }) ok!: boolean;
  @ApiProperty({ type: [BooksProblemView] }) problems!: BooksProblemView[];
}

/** Checks postings, balances, orders, refunds, licences and transfers against each other, in one snapshot. */
export function verifyBooks(database: Database): Promise<BooksReportView> {
  return database.transaction(
    async (tx) => {
      const problems: BooksProblemView[] = [];
      for (const [check, statements] of Object.entries(CHECKS)) {
        for (const statement of statements) {
          const query = sql`SELECT subject_id, detail FROM (${statement}) faults LIMIT ${MOST_PROBLEMS_PER_STATEMENT}`;
          const faults = await tx.rows<{ subjectId: string; detail: string }>(query, { replan: true });
          problems.push(...faults.map(({ subjectId, detail }) => ({ check, subject_id: subjectId, detail })));
        }
      }
      return { ok: problems.length === 0, problems };
    },
    { snapshot: true, noStatementTimeout: true },
  );
}
