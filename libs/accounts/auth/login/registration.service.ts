import { Injectable } from '@nestjs/common';
import { AccountCreator, PasswordService, usernameTaken, UsersRepository } from '#libs/accounts/users';
import { Database } from '#libs/platform/database';
import { RateLimiter } from '#libs/platform/rate-limits';
import { AccountMailService } from '../mail/account-mail.service.js';
import { type Grant, GrantsService } from '../sessions/grants.service.js';
import type { RegisterInput } from './login.dto.js';

@Injectable()
export class RegistrationService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly creator: AccountCreator,
    private readonly passwords: PasswordService,
    private readonly grants: GrantsService,
    private readonly mail: AccountMailService,
    private readonly limiter: RateLimiter,
  ) {}

  async isAvailable(username: string): Promise<boolean> {
    return !(await this.users.findByUsername(username));
  }

  async register({ email, username, password }: RegisterInput, userAgent?: string): Promise<Grant> {
    if (!(await this.isAvailable(username))) throw usernameTaken();
    // Counted only now, so that typing mistakes and taken names do not use up an allowance of three an hour.
    await this.limiter.take('register');
    const passwordHash = await this.passwords.hash(password);
    return this.database.transaction(async (tx) => {
      const user = await this.creator.create(tx, { email, username, passwordHash, role: 'user', emailVerified: false });
      await this.mail.enqueue(tx, 'verify_email', user.email);
      return this.grants.open(tx, user, userAgent);
    });
  }
}
