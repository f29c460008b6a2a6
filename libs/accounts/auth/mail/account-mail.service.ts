import { Injectable, type OnModuleInit } from '@nestjs/common';
import { emailKey, type User, UsersRepository } from '#libs/accounts/users';
import { newToken, Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { API_PREFIX } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { type MailMessage, MailService } from '#libs/platform/mail';
import { RateLimiter } from '#libs/platform/rate-limits';
import { linkMail, type LinkPurpose, type Notice, noticeMail } from './mail-templates.js';
import type { MailTokenPurpose } from './mail-token.entity.js';
import { MailTokensRepository } from './mail-tokens.repository.js';

interface AccountMailPayload {
  /** A notice only in a job that release 1.0.0 stored. */
  kind: MailTokenPurpose | Notice;
  email: string;
}

interface NoticePayload {
  kind: Notice;
  userId: string;
  email: string;
  newEmail?: string;
}

const SEND_ACCOUNT_MAIL = defineJob<AccountMailPayload>('send-account-mail');
const SEND_ACCOUNT_NOTICE = defineJob<NoticePayload>('send-account-notice');

const PAGES: Record<LinkPurpose, string> = {
  verify_email: 'verify-email',
  reset_password: 'reset-password',
  change_email: 'confirm-email',
};

/**
 * Sends account mail from a job. The job looks up the account, so a request's timing does not reveal whether it
 * exists. The job also creates the token, so no job row stores one.
 */
@Injectable()
export class AccountMailService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly mail: MailService,
    private readonly users: UsersRepository,
    private readonly mailTokens: MailTokensRepository,
    private readonly rateLimiter: RateLimiter,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_ACCOUNT_MAIL, (payload) => this.send(payload), { concurrency: 2 });
    this.jobs.handle(SEND_ACCOUNT_NOTICE, (payload) => this.sendNotice(payload), { concurrency: 2 });
  }

  enqueue(tx: Transaction, kind: MailTokenPurpose, email: string): Promise<void> {
    return this.jobs.enqueue(tx, SEND_ACCOUNT_MAIL, { kind, email });
  }

  /** Goes to the address that the user has now, even if the account has moved by the time it is sent. */
  notify(tx: Transaction, kind: Notice, { id, email }: User, newEmail?: string): Promise<void> {
    return this.jobs.enqueue(tx, SEND_ACCOUNT_NOTICE, { kind, userId: id, email, newEmail });
  }

  /** Enqueues a link for an anonymous request, with a rate limit per recipient. */
  async request(purpose: MailTokenPurpose, email: string): Promise<void> {
    await this.rateLimiter.take('mail', `${purpose}:${emailKey(email)}`);
    await this.database.transaction((tx) => this.enqueue(tx, purpose, email));
  }

  linkMailFor({ username }: User, purpose: LinkPurpose, token: string, lifetime: number): MailMessage {
    const pages = this.settings.ACCOUNT_PAGES_URL ?? `${this.settings.PUBLIC_URL}${API_PREFIX}/auth`;
    return linkMail(purpose, username, `${pages}/${PAGES[purpose]}?token=${token}`, lifetime);
  }

  private async send({ kind, email }: AccountMailPayload): Promise<void> {
    const user = await this.users.findByEmail(email);
    if (!user || (kind === 'verify_email' && user.emailVerified)) return;
    const hasLink = kind === 'verify_email' || kind === 'reset_password';
    const message = hasLink ? await this.createLinkMail(user, kind) : noticeMail(kind, user.username);
    // To the address on record, never to the spelling that was typed.
    if (message) await this.mail.send(user.email, message);
  }

  private async sendNotice({ kind, userId, email, newEmail }: NoticePayload): Promise<void> {
    const user = await this.users.find(userId);
    if (user) await this.mail.send(email, noticeMail(kind, user.username, newEmail));
  }

  private createLinkMail(user: User, purpose: MailTokenPurpose): Promise<MailMessage | undefined> {
    const { EMAIL_VERIFICATION_LIFETIME, PASSWORD_RESET_LIFETIME } = this.settings;
    const lifetime = purpose === 'verify_email' ? EMAIL_VERIFICATION_LIFETIME : PASSWORD_RESET_LIFETIME;
    const token = newToken();
    return this.database.transaction(async (tx) => {
      // Under the lock, or a change of address could miss this token and leave the old address a working link.
      if ((await this.users.lockIfPresent(tx, user.id))?.email !== user.email) return undefined;
      await this.mailTokens.insert(tx, token, user.id, purpose, lifetime);
      return this.linkMailFor(user, purpose, token, lifetime);
    });
  }
}
