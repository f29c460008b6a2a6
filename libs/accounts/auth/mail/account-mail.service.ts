import { Injectable, type OnModuleInit } from '@nestjs/common';
import { emailKey, type User, UsersRepository } from '#libs/accounts/users';
import { newToken, Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { API_PREFIX } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { type MailMessage, MailService } from '#libs/platform/mail';
import { RateLimiter } from '#libs/platform/rate-limits';
import { linkMail, type Notice, noticeMail } from './mail-templates.js';
import type { MailTokenPurpose } from './mail-token.entity.js';
import { MailTokensRepository } from './mail-tokens.repository.js';

interface AccountMailPayload {
  kind: MailTokenPurpose | Notice;
  email: string;
}

const SEND_ACCOUNT_MAIL = defineJob<AccountMailPayload>('send-account-mail');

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
  }

  enqueue(tx: Transaction, kind: AccountMailPayload['kind'], email: string): Promise<void> {
    return this.jobs.enqueue(tx, SEND_ACCOUNT_MAIL, { kind, email });
  }

  /** Enqueues a link for an anonymous request, with a rate limit per recipient. */
  async request(purpose: MailTokenPurpose, email: string): Promise<void> {
    await this.rateLimiter.take('mail', `${purpose}:${emailKey(email)}`);
    await this.database.transaction((tx) => this.enqueue(tx, purpose, email));
  }

  private async send({ kind, email }: AccountMailPayload): Promise<void> {
    const user = await this.users.findByEmail(email);
    if (!user || (kind === 'verify_email' && user.emailVerified)) return;
    const hasLink = kind === 'verify_email' || kind === 'reset_password';
    // To the address on record, never to the spelling that was typed.
    await this.mail.send(user.email, hasLink ? await this.createLinkMail(user, kind) : noticeMail(kind, user.username));
  }

  private async createLinkMail(user: User, purpose: MailTokenPurpose): Promise<MailMessage> {
    const { ACCOUNT_PAGES_URL, PUBLIC_URL, EMAIL_VERIFICATION_LIFETIME, PASSWORD_RESET_LIFETIME } = this.settings;
    const [page, lifetime] =
      purpose === 'verify_email'
        ? ['verify-email', EMAIL_VERIFICATION_LIFETIME]
        : ['reset-password', PASSWORD_RESET_LIFETIME];
    const token = newToken();
    await this.mailTokens.insert(token, user.id, purpose, lifetime);
    const pages = ACCOUNT_PAGES_URL ?? `${PUBLIC_URL}${API_PREFIX}/auth`;
    return linkMail(purpose, user.username, `${pages}/${page}?token=${token}`, lifetime);
  }
}
