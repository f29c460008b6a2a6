import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type FindOperator, Not, Raw } from 'typeorm';
import type { Caller } from '#libs/accounts/access';
import type { Executor, Transaction } from '#libs/platform/database';
import { AbuseReport, type Category, type Outcome } from './abuse-report.entity.js';

type NewReport = Pick<
  AbuseReport,
  'reporterId' | 'subjectType' | 'subjectId' | 'subjectOwnerId' | 'excerpt' | 'category' | 'details'
>;

/** One report, or all of a subject's reports, or its appeals. */
type Selection = { id: string } | { subjectId: string; isAppeal: boolean };

interface Decision {
  outcome: Outcome;
  reason: string;
  admin: Caller;
}

function categoriesOf(isAppeal: boolean): Category | FindOperator<Category> {
  return isAppeal ? 'appeal' : Not<Category>('appeal');
}

@Injectable()
export class AbuseReportsRepository {
  hasOpen(tx: Transaction, reporterId: string, subjectId: string): Promise<boolean> {
    return tx.getRepository(AbuseReport).existsBy({ reporterId, subjectId, status: 'open' });
  }

  countInLastDay(tx: Transaction, reporterId: string, isAppeal: boolean): Promise<number> {
    const createdAt = Raw((column) => `${column} > now() - interval '1 day'`);
    return tx.getRepository(AbuseReport).countBy({ reporterId, createdAt, category: categoriesOf(isAppeal) });
  }

  findByReporter(executor: Executor, reporterId: string): Promise<AbuseReport[]> {
    return executor.getRepository(AbuseReport).find({ where: { reporterId }, order: { createdAt: 'ASC' } });
  }

  async insert(tx: Transaction, report: NewReport): Promise<AbuseReport> {
    const [reports, id] = [tx.getRepository(AbuseReport), randomUUID()];
    await reports.insert({ ...report, id });
    return reports.findOneByOrFail({ id });
  }

  /** A pair of tracks is reported once, so that an admin's decision stands. Returns whether this one is new. */
  async insertMatch(tx: Transaction, report: NewReport & { matchingTrackId: string }): Promise<boolean> {
    const values = { ...report, id: randomUUID() };
    const result = await tx
      .getRepository(AbuseReport)
      .createQueryBuilder()
      .insert()
      .values(values)
      .orIgnore()
      .returning('id')
      .updateEntity(false)
      .execute();
    return (result.raw as unknown[]).length > 0;
  }

  /** Returns the ids of the reports that were still open. */
  async resolveOpen(tx: Transaction, selection: Selection, { outcome, reason, admin }: Decision): Promise<string[]> {
    const where =
      'id' in selection ? selection : { subjectId: selection.subjectId, category: categoriesOf(selection.isAppeal) };
    const result = await tx
      .getRepository(AbuseReport)
      .createQueryBuilder()
      .update({
        status: 'resolved',
        outcome,
        resolutionReason: reason,
        resolvedBy: admin.id,
        resolvedAt: () => 'now()',
      })
      .where({ ...where, status: 'open' })
      .returning('id')
      .execute();
    return (result.raw as { id: string }[]).map(({ id }) => id);
  }

  /** The reports stay in the queue, without what the user wrote in them or in their subjects. */
  async anonymise(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(AbuseReport).update({ reporterId: userId }, { reporterId: null, details: null });
    await tx.getRepository(AbuseReport).update({ subjectOwnerId: userId }, { excerpt: null });
  }
}
