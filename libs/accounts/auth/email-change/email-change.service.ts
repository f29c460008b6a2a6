import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { emailKey, PasswordConfirmationService, UsersRepository } from '#libs/accounts/users';
import { newToken, Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { MailService } from '#libs/platform/mail';
import { RateLimiter } from '#libs/platform/rate-limits';
import { AccountMailService } from '../mail/account-mail.service.js';
import { invalidToken } from '../mail/invalid-link.error.js';
import { addressInUseMail } from '../mail/mail-templates.js';
import { MailTokensRepository } from '../mail/mail-tokens.repository.js';
import type { EmailChangeInput } from './email-change.dto.js';
import { EmailChangesRepository } from './email-changes.repository.js';

const SEND_EMAIL_CHANGE_LINK = defineJob<{ id: string }>('send-email-change-link');

/** Only the job looks whether the new address has an account, so the request cannot reveal it. */
@Injectable()
export class EmailChangeService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly changes: EmailChangesRepository,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly mailTokens: MailTokensRepository,
    private readonly passwordConfirmation: PasswordConfirmationService,
    private readonly accountMail: AccountMailService,
    private readonly mail: MailService,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditService,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_EMAIL_CHANGE_LINK, ({ id }) => this.sendLink(id));
  }

  async request(caller: Caller, { email, password }: EmailChangeInput): Promise<void> {
    const confirmed = await this.passwordConfirmation.confirm(caller, password);
    if (email === confirmed.email) throw Problem.invalid({ field: 'email', message: 'is your address already' });
    await this.rateLimiter.take('mail', `change_email:${caller.id}`);
    await this.rateLimiter.take('mail', `change_email:${emailKey(email)}`);
    await this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      await this.sessions.assertActive(tx, caller.sessionId);
      const id = await this.changes.replace(tx, user.id, email, this.settings.EMAIL_VERIFICATION_LIFETIME);
      await this.jobs.enqueue(tx, SEND_EMAIL_CHANGE_LINK, { id });
      await this.accountMail.notify(tx, 'email_change_requested', user, email);
      await this.audit.recordAboutUser(tx, 'auth.email_change_requested', user.id);
    });
  }

  confirm(token: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const found = await this.changes.findByToken(tx, token);
      const user = found && (await this.users.lockIfPresent(tx, found.userId));
      // The change may have been confirmed or withdrawn while this request waited for the lock.
      if (!user || user.suspendedAt || !(await this.changes.findByToken(tx, token))) throw invalidToken();
      // Of two accounts that race for one address, the unique index gives the second a 409.
      await this.users.update(tx, user, { email: found.email, emailVerified: true });
      await this.changes.deleteByUser(tx, user.id);
      await this.mailTokens.deleteByUser(tx, user.id);
      await this.accountMail.notify(tx, 'email_changed', user, found.email);
      await this.audit.recordAboutUser(tx, 'auth.email_changed', user.id);
    });
  }

  private async sendLink(id: string): Promise<void> {
    const change = await this.changes.find(id);
    const user = change && (await this.users.find(change.userId));
    if (!user) return;
    const holder = await this.users.findByEmail(change.email);
    if (holder && holder.id !== user.id) return this.mail.send(holder.email, addressInUseMail(holder.username));
    const token = newToken();
    const lifetime = this.settings.EMAIL_VERIFICATION_LIFETIME;
    await this.changes.setToken(id, token, lifetime);
    await this.mail.send(change.email, this.accountMail.linkMailFor(user, 'change_email', token, lifetime));
  }
}
