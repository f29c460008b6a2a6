import { Injectable } from '@nestjs/common';
import { AccountCreator, PasswordService, usernameTaken, UsersRepository } from '#libs/accounts/users';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { AccountMailService } from '../mail/account-mail.service.js';
import { type Grant, GrantsService } from '../sessions/grants.service.js';
import type { RegisterInput } from './login.dto.js';

export const REGISTRATION_ERRORS = {
  403: { registration_closed: 'ACCOUNT_SIGNUP does not allow a new account this way.' },
  409: { email_taken: 'The address has an account.', username_taken: 'The username is in use.' },
};

export function registrationClosed(): Problem {
  return new Problem(403, 'registration_closed', 'New accounts cannot be made this way here. Ask an admin.');
}

@Injectable()
export class RegistrationService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly accountCreator: AccountCreator,
    private readonly passwords: PasswordService,
    private readonly grants: GrantsService,
    private readonly accountMail: AccountMailService,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async isAvailable(username: string): Promise<boolean> {
    return !(await this.users.findByUsername(username));
  }

  async register({ email, username, password }: RegisterInput, userAgent?: string): Promise<Grant> {
    if (this.settings.ACCOUNT_SIGNUP !== 'open') throw registrationClosed();
    if (!(await this.isAvailable(username))) throw usernameTaken();
    // Counted only now, so that typing mistakes and taken names do not use up a limit of three an hour.
    await this.rateLimiter.take('register');
    const passwordHash = await this.passwords.hash(password);
    return this.database.transaction(async (tx) => {
      const user = await this.accountCreator.create(tx, {
        email,
        username,
        passwordHash,
        role: 'user',
        emailVerified: false,
      });
      await this.accountMail.enqueue(tx, 'verify_email', user.email);
      return this.grants.openSession(tx, user, userAgent);
    });
  }
}
