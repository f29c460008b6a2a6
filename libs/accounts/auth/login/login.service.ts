import { createHmac, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { emailKey, PasswordService, type User, UsersRepository } from '#libs/accounts/users';
import { deriveKey, Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import { RateLimiter } from '#libs/platform/rate-limits';
import { type Grant, GrantsService } from '../sessions/grants.service.js';
import { twoFactorProblem, SecondFactorVerifier } from '../two-factor/second-factor-verifier.js';
import type { CodesInput } from '../two-factor/two-factor.dto.js';
import type { LoginInput } from './login.dto.js';

export const ACCOUNT_SUSPENDED = { account_suspended: 'An admin has suspended the account.' };

function invalidCredentials(): Problem {
  return new Problem(401, 'invalid_credentials', 'The email address or the password is wrong.');
}

/** An unknown address takes the same steps as a wrong password, so that neither the response nor its timing differs. */
@Injectable()
export class LoginService {
  private readonly attemptCounter;
  private readonly pseudonymKey: Buffer;

  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly passwords: PasswordService,
    private readonly secondFactorVerifier: SecondFactorVerifier,
    private readonly grants: GrantsService,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditService,
    settings: Settings,
    metrics: MetricsService,
  ) {
    this.pseudonymKey = deriveKey(settings, 'login pseudonyms');
    this.attemptCounter = metrics.counter('veza_auth_login_attempts_total', 'Login attempts.', ['outcome']);
    for (const outcome of ['success', 'failure']) this.attemptCounter.inc({ outcome }, 0);
  }

  async login(input: LoginInput, userAgent?: string): Promise<Grant> {
    const user = await this.users.findByEmail(input.email);
    // When strangers exhaust the account's rate limit, the owner can still sign in from a known IP address.
    await this.rateLimiter.take('account', `login:${emailKey(input.email)}`, () =>
      this.audit.isKnownAddress(user?.id ?? randomUUID()),
    );
    const passwordMatches = await this.passwords.matches(input.password, user?.passwordHash);
    const result =
      user && passwordMatches
        ? await this.database.transaction((tx) => this.completeLogin(tx, user, input, userAgent))
        : invalidCredentials();
    if (!(result instanceof Problem)) return result;
    if (result.code !== 'two_factor_required') await this.recordFailure(result, input.email, user);
    throw result;
  }

  private async completeLogin(
    tx: Transaction,
    checked: User,
    input: LoginInput,
    userAgent?: string,
  ): Promise<Grant | Problem> {
    // A reset or a suspension may have come while the password was being checked.
    const user = await this.users.lockIfPresent(tx, checked.id);
    if (user?.passwordHash !== checked.passwordHash) return invalidCredentials();
    return this.admit(tx, user, input, userAgent);
  }

  /**
   * Opens a session for a locked user who has passed the first factor, by password or at the identity provider.
   * Returns an error instead of throwing it, so that the count of wrong codes is committed.
   */
  async admit(
    tx: Transaction,
    user: User,
    codes: CodesInput,
    userAgent?: string,
    details?: Record<string, string>,
  ): Promise<Grant | Problem> {
    if (user.suspendedAt) return new Problem(403, 'account_suspended', 'This account is suspended. Ask an admin.');
    const errorCode = await this.secondFactorVerifier.verify(tx, user.id, codes);
    if (errorCode) return twoFactorProblem(401, errorCode);
    const grant = await this.grants.openSession(tx, user, userAgent);
    await this.audit.recordAboutUser(tx, 'auth.login_succeeded', user.id, {
      details: { ...details, session_id: grant.sessionId },
    });
    tx.afterCommit(() => this.attemptCounter.inc({ outcome: 'success' }));
    return grant;
  }

  async recordFailure({ code }: Problem, email: string, user: User | null): Promise<void> {
    this.attemptCounter.inc({ outcome: 'failure' });
    // Distinguishes unknown email addresses without storing them: people type passwords into that field too.
    const pseudonym = createHmac('sha256', this.pseudonymKey).update(emailKey(email)).digest('hex').slice(0, 16);
    await this.audit.record(this.database, {
      actorId: null,
      action: 'auth.login_failed',
      resourceType: 'user',
      resourceId: user?.id ?? null,
      details: { reason: code, unknown_account: user ? undefined : pseudonym },
    });
  }
}
