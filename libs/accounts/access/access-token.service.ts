import { createSecretKey, type KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import { Settings } from '#libs/platform/config';
import type { SignedInAccount } from './caller.js';

export const ALGORITHM = 'HS256';

@Injectable()
export class AccessTokenService {
  /** A KeyObject, because jsonwebtoken would try to parse a string as a public key on every call. */
  readonly key: KeyObject;
  readonly lifetimeSeconds: number;

  constructor(
    private readonly jwt: JwtService,
    private readonly settings: Settings,
  ) {
    this.key = createSecretKey(settings.JWT_SECRET, 'utf8');
    this.lifetimeSeconds = Math.round(settings.ACCESS_TOKEN_LIFETIME / 1000);
  }

  sign(user: Pick<SignedInAccount, 'id' | 'role' | 'tokenVersion'>, sessionId: string): string {
    return this.jwt.sign(
      { sid: sessionId, token_version: user.tokenVersion, role: user.role },
      {
        secret: this.key,
        algorithm: ALGORITHM,
        subject: user.id,
        issuer: this.settings.JWT_ISSUER,
        audience: this.settings.JWT_AUDIENCE,
        expiresIn: this.lifetimeSeconds,
      },
    );
  }
}
