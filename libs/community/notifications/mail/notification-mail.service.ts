import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UsersRepository } from '#libs/accounts/users';
import { DocumentsService } from '#libs/marketplace/documents';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { API_PREFIX } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { type MailMessage, MailService } from '#libs/platform/mail';
import type { Inbox } from '../inbox.entity.js';
import { InboxesRepository } from '../inboxes.repository.js';
import { isAlwaysMailed } from '../notification-kinds.js';
import { subjectOf } from '../notification-text.js';
import { toNotificationView } from '../notification.dto.js';
import { type NotificationRow, NotificationsRepository } from '../notifications.repository.js';
import type { Entry } from '../writing/group-drafts.js';
import { MailBudget } from './mail-budget.js';
import { isMailDue } from './mail-policy.js';
import { receiptMail } from './receipt-mail.js';
import { RecipientsRepository } from './recipients.repository.js';
import { unsubscribeToken } from './unsubscribe-token.js';
import { linkTo, preferencesLink } from './web-links.js';

interface MailPayload {
  notificationId: string;
  /** It uses up the limit of its kind. */
  isLast: boolean;
}

// Retries for more than a day, so that a receipt outlasts an outage of the mail server.
const SEND_MAIL = defineJob<MailPayload>('send-notification-mail', { retryLimit: 40 });

const PAUSE_NOTE = 'Mail of this kind now pauses for a while, so as not to flood you. Your notifications list it all.';

/** One job for each mail. It holds no address and no text, and asks again whether the mail is still wanted. */
@Injectable()
export class NotificationMailService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly mail: MailService,
    private readonly users: UsersRepository,
    private readonly documents: DocumentsService,
    private readonly notifications: NotificationsRepository,
    private readonly inboxes: InboxesRepository,
    private readonly recipients: RecipientsRepository,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_MAIL, (payload) => this.send(payload), { concurrency: 2 });
  }

  /** Returns the ids of those that get a mail. A notification that only grows gets none. */
  async enqueue(tx: Transaction, entries: Entry[]): Promise<Set<string>> {
    const userIds = [...new Set(entries.map(({ userId }) => userId))];
    const [recipients, counts] = await Promise.all([
      this.recipients.find(tx, userIds),
      this.recipients.countMails(tx, userIds),
    ]);
    const budget = new MailBudget(counts);
    const mailedIds = new Set<string>();
    for (const entry of entries) {
      const recipient = recipients.get(entry.userId);
      if (!entry.isNew || !recipient || !isMailDue(entry, recipient)) continue;
      const left = budget.take(entry.userId, entry.event);
      if (left < 0) continue;
      await this.jobs.enqueue(tx, SEND_MAIL, { notificationId: entry.id, isLast: left === 0 });
      mailedIds.add(entry.id);
    }
    return mailedIds;
  }

  private async send({ notificationId, isLast }: MailPayload): Promise<void> {
    const row = await this.notifications.find(notificationId);
    if (!row) return;
    const [user, inbox] = [await this.users.find(row.userId), await this.inboxes.find(row.userId)];
    if (!user || !inbox || !isMailDue(row, { ...user, mailChoices: inbox.mailChoices })) return;
    await this.mail.send(user.email, await this.compose(row, inbox, isLast));
  }

  private async compose(row: NotificationRow, inbox: Inbox, isLast: boolean): Promise<MailMessage> {
    const view = toNotificationView(row);
    const link = linkTo(this.settings, view, row.details.isBuyer);
    const document = view.document_id && (await this.documents.find(this.database, view.document_id));
    if (document) return { ...receiptMail(document), link };
    const message = { subject: subjectOf(row.event), paragraphs: [view.text, ...(isLast ? [PAUSE_NOTE] : [])], link };
    if (isAlwaysMailed(view.kind)) return message;
    const token = unsubscribeToken(inbox, view.kind);
    return {
      ...message,
      unsubscribeUrl: `${this.settings.PUBLIC_URL}${API_PREFIX}/notifications/unsubscribe?token=${token}`,
      footerLink: preferencesLink(this.settings),
    };
  }
}
