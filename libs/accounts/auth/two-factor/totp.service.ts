import { randomBytes } from 'node:crypto';
import { Injectable, Logger } from '@nestjs/common';
import type { TOTP } from 'otpauth';
import type { User } from '#libs/accounts/users';
import { deriveKey, seal, Settings, unseal } from '#libs/platform/config';
import type { TwoFactor } from './two-factor.entity.js';

const SECRET_BYTES = 20;

async function createTotp(secret: Buffer, label?: string): Promise<TOTP> {
  const { Secret, TOTP } = await import('otpauth');
  return new TOTP({ issuer: 'Veza', label, secret: Secret.fromHex(secret.toString('hex')) });
}

/** RFC 6238 as authenticator apps expect it (SHA-1, six digits, 30 seconds), with the secret encrypted at rest. */
@Injectable()
export class TotpService {
  private readonly logger = new Logger(TotpService.name);
  private readonly key: Buffer;

  constructor(settings: Settings) {
    this.key = deriveKey(settings, 'two-factor secrets', 'ENCRYPTION_SECRET');
  }

  async enrol(user: User): Promise<{ sealedSecret: Buffer; secret: string; url: string }> {
    const secret = randomBytes(SECRET_BYTES);
    const totp = await createTotp(secret, user.email);
    return { sealedSecret: seal(this.key, secret, user.id), secret: totp.secret.base32, url: totp.toString() };
  }

  /** Returns the code's 30-second time step if the code is valid, unused and at most one step from now. */
  async matchStep(code: string, factor: TwoFactor): Promise<number | undefined> {
    const secret = unseal(this.key, factor.sealedSecret, factor.userId);
    if (!secret) {
      this.logger.error(
        { user_id: factor.userId },
        'ENCRYPTION_SECRET has changed: only recovery codes work for this user',
      );
      return undefined;
    }
    const totp = await createTotp(secret);
    const timestamp = Date.now();
    const drift = totp.validate({ token: code, timestamp, window: 1 });
    if (drift === null) return undefined;
    const step = totp.counter({ timestamp }) + drift;
    return step > factor.lastStep ? step : undefined;
  }
}
