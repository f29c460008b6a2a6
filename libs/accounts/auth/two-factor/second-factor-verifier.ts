import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { hashRecoveryCode } from './recovery-codes.js';
import { TotpService } from './totp.service.js';
import type { CodesInput } from './two-factor.dto.js';
import type { TwoFactor } from './two-factor.entity.js';
import { TwoFactorsRepository } from './two-factors.repository.js';

const FAILURES_BEFORE_PAUSE = 5;
const FIRST_PAUSE = 60_000;
const LONGEST_PAUSE = 86_400_000;
const NO_FAILURES = { failures: 0, pausedUntil: null };

export const TWO_FACTOR_ERRORS = {
  two_factor_required: 'The password is right; send it again with `totp_code` or `recovery_code`.',
  invalid_two_factor_code: 'The code is wrong or has been used.',
};

export type TwoFactorErrorCode = keyof typeof TWO_FACTOR_ERRORS;

export function twoFactorProblem(status: 401 | 403, code: TwoFactorErrorCode): Problem {
  return new Problem(status, code, TWO_FACTOR_ERRORS[code]);
}

@Injectable()
export class SecondFactorVerifier {
  constructor(
    private readonly twoFactors: TwoFactorsRepository,
    private readonly totp: TotpService,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditService,
  ) {}

  /**
   * Consumes the code. Returns an error code, or undefined when it is valid or two-factor login is off. The user's row
   * must be locked. Commit the transaction after an error too, because it counts the failure.
   */
  async verify(tx: Transaction, userId: string, proof: CodesInput): Promise<TwoFactorErrorCode | undefined> {
    const factor = await this.twoFactors.find(userId, tx);
    if (!factor?.enabledAt) return undefined;
    let isValid: boolean;
    if (proof.recovery_code) isValid = await this.useRecoveryCode(tx, factor, proof.recovery_code);
    else if (proof.totp_code) isValid = await this.useTotp(tx, factor, proof.totp_code);
    else return 'two_factor_required';
    return isValid ? undefined : 'invalid_two_factor_code';
  }

  /** The login rate limit alone would let a code be guessed within weeks, so each further failure doubles a pause. */
  private async useTotp(tx: Transaction, factor: TwoFactor, code: string): Promise<boolean> {
    const seconds = Math.ceil(((factor.pausedUntil?.getTime() ?? 0) - Date.now()) / 1000);
    if (seconds > 0 && !this.rateLimiter.isOff) {
      const detail = `Too many wrong codes. Try again in ${seconds} s, or use a recovery code.`;
      throw new Problem(429, 'rate_limited', detail, { headers: { 'Retry-After': String(seconds) } });
    }
    const lastStep = await this.totp.matchStep(code, factor);
    if (lastStep !== undefined) {
      await this.twoFactors.update(tx, factor.userId, { ...NO_FAILURES, lastStep });
      return true;
    }
    const failures = factor.failures + 1;
    const pause = Math.min(FIRST_PAUSE * 2 ** (failures - FAILURES_BEFORE_PAUSE), LONGEST_PAUSE);
    const pausedUntil = failures >= FAILURES_BEFORE_PAUSE ? new Date(Date.now() + pause) : null;
    await this.twoFactors.update(tx, factor.userId, { failures, pausedUntil });
    return false;
  }

  private async useRecoveryCode(tx: Transaction, factor: TwoFactor, code: string): Promise<boolean> {
    const used = hashRecoveryCode(code);
    if (!factor.recoveryCodeHashes.includes(used)) return false;
    const recoveryCodeHashes = factor.recoveryCodeHashes.filter((hash) => hash !== used);
    await this.twoFactors.update(tx, factor.userId, { ...NO_FAILURES, recoveryCodeHashes });
    await this.audit.recordAboutUser(tx, 'auth.recovery_code_used', factor.userId);
    return true;
  }
}
