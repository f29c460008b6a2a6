import { Injectable } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PasswordConfirmationService, type User, UsersRepository } from '#libs/accounts/users';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { AccountMailService } from '../mail/account-mail.service.js';
import { hashRecoveryCode, newRecoveryCodes } from './recovery-codes.js';
import { twoFactorProblem, SecondFactorVerifier } from './second-factor-verifier.js';
import { TotpService } from './totp.service.js';
import type { EnrolmentView, ProofInput, TwoFactorView } from './two-factor.dto.js';
import { TwoFactorsRepository } from './two-factors.repository.js';

function alreadyOn(): Problem {
  return new Problem(409, 'two_factor_enabled', 'Two-factor login is already on. Switch it off to set it up anew.');
}

@Injectable()
export class TwoFactorService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly twoFactors: TwoFactorsRepository,
    private readonly totp: TotpService,
    private readonly secondFactorVerifier: SecondFactorVerifier,
    private readonly passwordConfirmation: PasswordConfirmationService,
    private readonly accountMail: AccountMailService,
    private readonly audit: AuditService,
  ) {}

  async getState(userId: string, executor?: Executor): Promise<TwoFactorView> {
    const factor = await this.twoFactors.find(userId, executor);
    return { enabled: Boolean(factor?.enabledAt), recovery_codes_left: factor?.recoveryCodeHashes.length ?? 0 };
  }

  async setUp(caller: Caller, password: string): Promise<EnrolmentView> {
    const { sealedSecret, secret, url } = await this.totp.enrol(
      await this.passwordConfirmation.confirm(caller, password),
    );
    await this.database.transaction(async (tx) => {
      await this.users.lock(tx, caller.id);
      if ((await this.getState(caller.id, tx)).enabled) throw alreadyOn();
      const initial = { enabledAt: null, lastStep: 0, recoveryCodeHashes: [], failures: 0, pausedUntil: null };
      await this.twoFactors.upsert(tx, { ...initial, userId: caller.id, sealedSecret });
    });
    return { secret, otpauth_url: url };
  }

  enable(caller: Caller, code: string): Promise<string[]> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      const factor = await this.twoFactors.find(user.id, tx);
      if (!factor) throw new Problem(409, 'two_factor_not_set_up', 'Call POST /auth/two-factor/setup first.');
      if (factor.enabledAt) throw alreadyOn();
      const lastStep = await this.totp.matchStep(code, factor);
      if (lastStep === undefined) throw twoFactorProblem(403, 'invalid_two_factor_code');
      await this.twoFactors.update(tx, user.id, { enabledAt: new Date(), lastStep });
      await this.sessions.endAll(tx, user.id, caller.sessionId);
      await this.audit.recordAboutUser(tx, 'auth.two_factor_enabled', user.id);
      await this.accountMail.notify(tx, 'two_factor_enabled', user);
      return this.issueRecoveryCodes(tx, user.id);
    });
  }

  renewRecoveryCodes(caller: Caller, proof: ProofInput): Promise<string[]> {
    return this.withBothFactors(caller, proof, async (tx, user) => {
      await this.audit.recordAboutUser(tx, 'auth.recovery_codes_renewed', user.id);
      return this.issueRecoveryCodes(tx, user.id);
    });
  }

  disable(caller: Caller, proof: ProofInput): Promise<void> {
    return this.withBothFactors(caller, proof, (tx, user) => this.remove(tx, caller, user));
  }

  /** For a user who has lost both the authenticator and the recovery codes. */
  disableFor(admin: Caller, userId: string, reason?: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      if (userId === admin.id) throw Problem.forbidden('Switch off your own with POST /auth/two-factor/disable.');
      const user = await this.users.lock(tx, userId);
      if ((await this.getState(userId, tx)).enabled) await this.remove(tx, admin, user, reason);
    });
  }

  /** A wrong code is thrown after the commit, so that the failure is counted. */
  private async withBothFactors<Result>(
    caller: Caller,
    proof: ProofInput,
    work: (tx: Transaction, user: User) => Promise<Result>,
  ): Promise<Result> {
    await this.passwordConfirmation.confirm(caller, proof.password);
    const result = await this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      if (!(await this.getState(user.id, tx)).enabled) {
        throw new Problem(409, 'two_factor_not_set_up', 'Two-factor login is off for this account.');
      }
      const errorCode = await this.secondFactorVerifier.verify(tx, user.id, proof);
      return errorCode ? twoFactorProblem(403, errorCode) : work(tx, user);
    });
    if (result instanceof Problem) throw result;
    return result;
  }

  private async issueRecoveryCodes(tx: Transaction, userId: string): Promise<string[]> {
    const codes = newRecoveryCodes();
    await this.twoFactors.update(tx, userId, { recoveryCodeHashes: codes.map(hashRecoveryCode) });
    return codes;
  }

  private async remove(tx: Transaction, actor: Caller, user: User, reason?: string): Promise<void> {
    await this.twoFactors.delete(tx, user.id);
    await this.audit.recordAboutUser(tx, 'auth.two_factor_disabled', user.id, {
      actorId: actor.id,
      details: { reason },
    });
    await this.accountMail.notify(tx, 'two_factor_disabled', user);
  }
}
