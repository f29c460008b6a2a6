import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { PasswordService } from './password.service.js';
import type { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

export const WRONG_PASSWORD = {
  wrong_password: 'The password is not that of the account.',
  password_not_set: 'The account was made by single sign-on, and has no password yet.',
};

/** Asks for the password again before a sensitive change, so that a stolen access token is not enough. */
@Injectable()
export class PasswordConfirmationService {
  constructor(
    private readonly users: UsersRepository,
    private readonly passwords: PasswordService,
    private readonly rateLimiter: RateLimiter,
  ) {}

  /** Throws 403 and not 401, because clients respond to a 401 by refreshing their token. */
  async confirm(caller: Caller, password: string): Promise<User> {
    await this.rateLimiter.take('account', `confirmation:${caller.id}`);
    const user = await this.users.find(caller.id);
    if (user?.passwordHash === null) {
      const detail = 'This account has no password yet. Set one with POST /auth/password/reset-request.';
      throw new Problem(403, 'password_not_set', detail);
    }
    if (user && (await this.passwords.matches(password, user.passwordHash))) return user;
    throw new Problem(403, 'wrong_password', 'The password is wrong. Give the one that you sign in with.');
  }
}
