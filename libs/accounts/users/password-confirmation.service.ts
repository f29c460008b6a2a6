import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Field, Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { TYPED_PASSWORD } from './identity.js';
import { PasswordService } from './password.service.js';
import type { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

export const WRONG_PASSWORD = { wrong_password: 'The password is not that of the account.' };

export class PasswordInput {
  @Field(TYPED_PASSWORD) password!: string;
}

/** For changes that a stolen access token must not be enough for. */
@Injectable()
export class PasswordConfirmationService {
  constructor(
    private readonly users: UsersRepository,
    private readonly passwords: PasswordService,
    private readonly limiter: RateLimiter,
  ) {}

  /** Answers 403 and not 401, which clients take as a call to refresh. */
  async confirm(caller: Caller, password: string): Promise<User> {
    await this.limiter.take('account', `confirmation:${caller.id}`);
    const user = await this.users.find(caller.id);
    if (user && (await this.passwords.matches(password, user.passwordHash))) return user;
    throw new Problem(403, 'wrong_password', 'The password is wrong. Give the one that you sign in with.');
  }
}
