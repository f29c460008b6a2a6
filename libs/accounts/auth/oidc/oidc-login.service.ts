import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AccountCreator, UsersRepository } from '#libs/accounts/users';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { LoginService } from '../login/login.service.js';
import { registrationClosed } from '../login/registration.service.js';
import { AccountMailService } from '../mail/account-mail.service.js';
import type { Grant } from '../sessions/grants.service.js';
import type { CodesInput } from '../two-factor/two-factor.dto.js';
import type { PendingLogin } from './oidc-cookies.js';
import { oidcProblem } from './oidc-errors.js';
import { OidcIdentitiesRepository } from './oidc-identities.repository.js';
import type { OidcIdentity } from './oidc-identity.entity.js';
import type { OidcProfile } from './oidc-profile.js';

export const CODE_REQUIRED = 'Send `totp_code` or `recovery_code` to POST /auth/oidc/login, from the same browser.';

/** Signs in the account of an identity, after making one for an identity that is new. */
@Injectable()
export class OidcLoginService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly identities: OidcIdentitiesRepository,
    private readonly users: UsersRepository,
    private readonly accountCreator: AccountCreator,
    private readonly loginService: LoginService,
    private readonly accountMail: AccountMailService,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async identify(profile: OidcProfile): Promise<PendingLogin> {
    const identity = (await this.identities.findBySubject(this.database, profile)) ?? (await this.register(profile));
    const user = await this.users.find(identity.userId);
    if (!user) throw oidcProblem('invalid_oidc_state');
    const lastLoginAt = identity.lastLoginAt?.getTime();
    return { userId: user.id, identityId: identity.id, lastLoginAt, tokenVersion: user.tokenVersion };
  }

  async login(pending: PendingLogin, codes: CodesInput, userAgent?: string): Promise<Grant> {
    const { user, result } = await this.database.transaction(async (tx) => {
      const locked = await this.users.lockIfPresent(tx, pending.userId);
      const identity = await this.identities.find(tx, pending.userId, pending.identityId);
      const isUnused = identity && identity.lastLoginAt?.getTime() === pending.lastLoginAt;
      if (!isUnused || locked?.tokenVersion !== pending.tokenVersion) throw oidcProblem('invalid_oidc_state');
      const admitted = await this.loginService.admit(tx, locked, codes, userAgent, { identity_id: identity.id });
      if (!(admitted instanceof Problem)) await this.identities.noteLogin(tx, identity.id);
      return { user: locked, result: admitted };
    });
    if (!(result instanceof Problem)) return result;
    if (result.code === 'two_factor_required') throw new Problem(401, result.code, CODE_REQUIRED);
    await this.loginService.recordFailure(result, user.email, user);
    throw result;
  }

  /** An address that has an account is never linked to it here: the provider's word is not the owner's consent. */
  private async register(profile: OidcProfile): Promise<OidcIdentity> {
    const { email, emailVerified } = profile;
    if (this.settings.ACCOUNT_SIGNUP === 'closed') throw registrationClosed();
    if (!email) throw oidcProblem('oidc_email_required');
    await this.rateLimiter.take('register');
    if (await this.users.findByEmail(email)) {
      const detail = 'That email address has an account. Sign in with its password, and link this identity from there.';
      throw new Problem(409, 'email_taken', detail);
    }
    const username = await this.freeUsername(profile.username);
    return this.database.transaction(async (tx) => {
      const fields = { email, emailVerified, username, passwordHash: null, role: 'user' } as const;
      const user = await this.accountCreator.create(tx, fields);
      if (!emailVerified) await this.accountMail.enqueue(tx, 'verify_email', email);
      return this.identities.insert(tx, user.id, profile);
    });
  }

  /** Never made from the address, because a username is public. */
  private async freeUsername(wanted: string | null): Promise<string> {
    return wanted && !(await this.users.findByUsername(wanted)) ? wanted : `user_${randomBytes(5).toString('hex')}`;
  }
}
