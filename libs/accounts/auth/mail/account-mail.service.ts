import { Injectable, type OnModuleInit } from '@nestjs/common';
import { emailKey, type User, UsersRepository } from '#libs/accounts/users';
import { newToken, Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { API_PREFIX } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { type MailMessage, MailService } from '#libs/platform/mail';
import { RateLimiter } from '#libs/platform/rate-limits';
import { invitation, type Notice, notice } from './mail-templates.js';
import type { MailTokenPurpose } from './mail-token.entity.js';
import { MailTokensRepository } from './mail-tokens.repository.js';

interface MailOrder {
  kind: MailTokenPurpose | Notice;
  email: string;
}

const SEND_ACCOUNT_MAIL = defineJob<MailOrder>('send-account-mail');

/** The job finds the account and makes the token, so no request's timing shows the one and no job row holds the other. */
@Injectable()
export class AccountMailService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly mailer: MailService,
    private readonly users: UsersRepository,
    private readonly tokens: MailTokensRepository,
    private readonly limiter: RateLimiter,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_ACCOUNT_MAIL, (order) => this.send(order), { concurrency: 2 });
  }

  enqueue(tx: Transaction, kind: MailOrder['kind'], email: string): Promise<void> {
    return this.jobs.enqueue(tx, SEND_ACCOUNT_MAIL, { kind, email });
  }

  /** For an address that anyone may have typed. */
  async request(purpose: MailTokenPurpose, email: string): Promise<void> {
    await this.limiter.take('mail', `${purpose}:${emailKey(email)}`);
    await this.database.transaction((tx) => this.enqueue(tx, purpose, email));
  }

  private async send({ kind, email }: MailOrder): Promise<void> {
    const user = await this.users.findByEmail(email);
    if (!user || (kind === 'verify_email' && user.emailVerified)) return;
    const hasLink = kind === 'verify_email' || kind === 'reset_password';
    // To the address on record, never to the spelling that was typed.
    await this.mailer.send(user.email, hasLink ? await this.invite(user, kind) : notice(kind, user.username));
  }

  private async invite(user: User, purpose: MailTokenPurpose): Promise<MailMessage> {
    const { ACCOUNT_PAGES_URL, PUBLIC_URL, EMAIL_VERIFICATION_LIFETIME, PASSWORD_RESET_LIFETIME } = this.settings;
    const [page, lifetime] =
      purpose === 'verify_email'
        ? ['verify-email', EMAIL_VERIFICATION_LIFETIME]
        : ['reset-password', PASSWORD_RESET_LIFETIME];
    const token = newToken();
    await this.tokens.add(token, user.id, purpose, lifetime);
    const pages = ACCOUNT_PAGES_URL ?? `${PUBLIC_URL}${API_PREFIX}/auth`;
    return invitation(purpose, user.username, `${pages}/${page}?token=${token}`, lifetime);
  }
}
