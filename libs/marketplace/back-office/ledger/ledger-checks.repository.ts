import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';
import { LEDGER_CHECKS } from './ledger-checks.sql.js';

interface ProblemRow {
  subjectId: string;
  detail: string;
}

type LedgerProblem = ProblemRow & { check: string };

const MAX_PROBLEMS_PER_STATEMENT = 100;

@Injectable()
export class LedgerChecksRepository {
  async findProblems(tx: Transaction): Promise<LedgerProblem[]> {
    const problems: LedgerProblem[] = [];
    for (const [check, statements] of Object.entries(LEDGER_CHECKS)) {
      for (const statement of statements) {
        const limited = sql`SELECT subject_id, detail FROM (${statement}) problems LIMIT ${MAX_PROBLEMS_PER_STATEMENT}`;
        const rows = await tx.query<ProblemRow>(limited, { replan: true });
        problems.push(...rows.map((row) => ({ check, ...row })));
      }
    }
    return problems;
  }
}
