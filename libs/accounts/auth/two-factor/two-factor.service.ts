import { Injectable } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PasswordConfirmationService, type User, UsersRepository } from '#libs/accounts/users';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { AccountMailService } from '../mail/account-mail.service.js';
import { hashRecoveryCode, newRecoveryCodes } from './recovery-codes.js';
import { codeProblem, SecondFactorVerifier } from './second-factor-verifier.js';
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
    private readonly factors: TwoFactorsRepository,
    private readonly authenticator: TotpService,
    private readonly check: SecondFactorVerifier,
    private readonly confirmation: PasswordConfirmationService,
    private readonly mail: AccountMailService,
    private readonly audit: AuditService,
  ) {}

  async stateOf(userId: string, executor?: Executor): Promise<TwoFactorView> {
    const factor = await this.factors.find(userId, executor);
    return { enabled: Boolean(factor?.enabledAt), recovery_codes_left: factor?.recoveryCodeHashes.length ?? 0 };
  }

  async setUp(caller: Caller, password: string): Promise<EnrolmentView> {
    const { sealedSecret, secret, url } = await this.authenticator.enrol(
      await this.confirmation.confirm(caller, password),
    );
    await this.database.transaction(async (tx) => {
      await this.users.lock(tx, caller.id);
      if ((await this.stateOf(caller.id, tx)).enabled) throw alreadyOn();
      const unused = { enabledAt: null, lastStep: 0, recoveryCodeHashes: [], failures: 0, pausedUntil: null };
      await this.factors.replace(tx, { ...unused, userId: caller.id, sealedSecret });
    });
    return { secret, otpauth_url: url };
  }

  enable(caller: Caller, code: string): Promise<string[]> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      const factor = await this.factors.find(user.id, tx);
      if (!factor) throw new Problem(409, 'two_factor_not_set_up', 'Call POST /auth/two-factor/setup first.');
      if (factor.enabledAt) throw alreadyOn();
      const lastStep = await this.authenticator.stepOf(code, factor);
      if (lastStep === undefined) throw codeProblem(403, 'invalid_two_factor_code');
      await this.factors.update(tx, user.id, { enabledAt: new Date(), lastStep });
      await this.sessions.endAll(tx, user.id, caller.sessionId);
      await this.audit.recordAboutUser(tx, 'auth.two_factor_enabled', user.id);
      await this.mail.enqueue(tx, 'two_factor_enabled', user.email);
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
  disableFor(admin: Caller, userId: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      if (userId === admin.id) throw Problem.forbidden('Switch off your own with POST /auth/two-factor/disable.');
      const user = await this.users.lock(tx, userId);
      if ((await this.stateOf(userId, tx)).enabled) await this.remove(tx, admin, user);
    });
  }

  private async withBothFactors<Result>(
    caller: Caller,
    proof: ProofInput,
    work: (tx: Transaction, user: User) => Promise<Result>,
  ): Promise<Result> {
    await this.confirmation.confirm(caller, proof.password);
    const outcome = await this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      if (!(await this.stateOf(user.id, tx)).enabled) {
        throw new Problem(409, 'two_factor_not_set_up', 'Two-factor login is off for this account.');
      }
      const refusal = await this.check.refusalOf(tx, user.id, proof);
      return refusal ? codeProblem(403, refusal) : work(tx, user);
    });
    if (outcome instanceof Problem) throw outcome;
    return outcome;
  }

  private async issueRecoveryCodes(tx: Transaction, userId: string): Promise<string[]> {
    const codes = newRecoveryCodes();
    await this.factors.update(tx, userId, { recoveryCodeHashes: codes.map(hashRecoveryCode) });
    return codes;
  }

  private async remove(tx: Transaction, actor: Caller, user: User): Promise<void> {
    await this.factors.delete(tx, user.id);
    await this.audit.recordAboutUser(tx, 'auth.two_factor_disabled', user.id, { actorId: actor.id });
    await this.mail.enqueue(tx, 'two_factor_disabled', user.email);
  }
}
