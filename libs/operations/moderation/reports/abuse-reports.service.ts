import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { PersonalDataRegistry, UsersRepository } from '#libs/accounts/users';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { TakedownsRepository } from '../takedowns/takedowns.repository.js';
import { type AbuseReportInput, type AbuseReportView, toAbuseReportView } from './abuse-report.dto.js';
import { AbuseReportsRepository } from './abuse-reports.repository.js';
import { ReportNoticeService } from './report-notice.service.js';
import { type ReportSubject, ReportSubjectsService } from './report-subjects.service.js';

export const MAX_REPORTS_PER_DAY = 20;

function notTakenDown(): Problem {
  return new Problem(409, 'not_taken_down', 'Only the owner of a track that is taken down can appeal.');
}

/** Takes users' reports and appeals. */
@Injectable()
export class AbuseReportsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly reports: AbuseReportsRepository,
    private readonly subjects: ReportSubjectsService,
    private readonly notices: ReportNoticeService,
    private readonly takedowns: TakedownsRepository,
    private readonly users: UsersRepository,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'abuse_reports',
      export: async (executor, userId) => (await this.reports.findByReporter(executor, userId)).map(toAbuseReportView),
      erase: (tx, userId) => this.reports.anonymise(tx, userId),
    });
  }

  async create(caller: Caller, input: AbuseReportInput): Promise<AbuseReportView> {
    const { subject_type: subjectType, subject_id: subjectId, details = '' } = input;
    const appealed = subjectType === 'track' ? await this.takedowns.findTakenDown(subjectId, caller.id) : null;
    const subject = appealed
      ? { ownerId: caller.id, excerpt: appealed.title }
      : await this.getReportable(caller, input);
    return this.database.transaction(async (tx) => {
      await this.assertMayReport(tx, caller, subjectId, appealed !== null);
      // Lifting closes the appeals, so none may arrive after it.
      if (appealed && !(await this.takedowns.lock(tx, subjectId)).takenDownAt) throw notTakenDown();
      const report = await this.reports.insert(tx, {
        reporterId: caller.id,
        subjectType,
        subjectId,
        subjectOwnerId: subject.ownerId,
        excerpt: subject.excerpt,
        category: appealed ? 'appeal' : input.category,
        details: details === '' ? null : details,
      });
      await this.notices.announce(tx, report.category);
      return toAbuseReportView(report);
    });
  }

  private async getReportable(caller: Caller, input: AbuseReportInput): Promise<ReportSubject> {
    const subject = await this.subjects.getVisible(caller, input);
    if (input.category === 'appeal') throw notTakenDown();
    if (subject.ownerId === caller.id) {
      throw Problem.invalid({ field: 'subject_id', message: 'must not be your own: edit or delete it instead' });
    }
    return subject;
  }

  /** Locks the reporter, so that simultaneous reports count each other. Appeals have an allowance of their own. */
  private async assertMayReport(tx: Transaction, { id }: Caller, subjectId: string, isAppeal: boolean): Promise<void> {
    await this.users.lock(tx, id);
    if (await this.reports.hasOpen(tx, id, subjectId)) {
      throw new Problem(409, 'already_reported', 'Your earlier report of this is waiting for an admin.');
    }
    if ((await this.reports.countInLastDay(tx, id, isAppeal)) >= MAX_REPORTS_PER_DAY) {
      const detail = `You may send ${MAX_REPORTS_PER_DAY} reports in 24 hours. Try again later.`;
      throw new Problem(429, 'too_many_reports', detail, { headers: { 'Retry-After': '3600' } });
    }
  }
}
