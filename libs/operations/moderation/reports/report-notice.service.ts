import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UsersRepository } from '#libs/accounts/users';
import type { Transaction } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { MailService } from '#libs/platform/mail';
import type { Category } from './abuse-report.entity.js';
import { ReportQueueRepository } from './report-queue.repository.js';

const SEND_REPORT_NOTICE = defineJob<{ adminId: string; category: Category }>('send-report-notice');

function describe(category: Category): string {
  if (category === 'duplicate_audio') return 'A track has the same audio as another, and may be stolen.';
  return category === 'appeal' ? 'An owner has appealed a takedown.' : `A user has sent a report: ${category}.`;
}

/** Mails the admins when their queue has something new. The mail holds nothing that a user wrote. */
@Injectable()
export class ReportNoticeService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly mail: MailService,
    private readonly users: UsersRepository,
    private readonly queue: ReportQueueRepository,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_REPORT_NOTICE, async ({ adminId, category }) => {
      const admin = await this.users.find(adminId);
      if (!admin) return;
      await this.mail.send(admin.email, {
        subject: 'A report is waiting for an admin',
        paragraphs: [describe(category), 'Others may follow without a mail. See GET /api/v1/admin/abuse-reports.'],
      });
    });
  }

  /** Call it after the insert. A run of reports makes one mail, so that nobody can flood the admins. */
  async announce(tx: Transaction, category: Category): Promise<void> {
    if ((await this.queue.countOpenOfLastHour(tx)) > 1) return;
    for (const adminId of await this.users.findActiveAdminIds(tx)) {
      await this.jobs.enqueue(tx, SEND_REPORT_NOTICE, { adminId, category });
    }
  }
}
