import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { Settings } from '#libs/platform/config';
import { isUuid } from '#libs/platform/http';
import { AccessTokenService, ALGORITHM } from './access-token.service.js';
import type { SignedInAccount } from './caller.js';
import { CallersRepository } from './callers.repository.js';

@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy, 'jwt') {
  constructor(
    private readonly callers: CallersRepository,
    accessTokens: AccessTokenService,
    settings: Settings,
  ) {
    super({
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
      // passport-jwt hands the key to jsonwebtoken untouched; its types predate KeyObject.
      secretOrKey: accessTokens.key as unknown as Buffer,
      algorithms: [ALGORITHM],
      issuer: settings.JWT_ISSUER,
      audience: settings.JWT_AUDIENCE,
    });
  }

  /** The `role` claim is for clients only: the role that counts is the one in the database. */
  async validate(claims: Record<string, unknown>): Promise<SignedInAccount | undefined> {
    if (!isUuid(claims.sub) || !isUuid(claims.sid) || claims.exp === undefined) return undefined;
    const account = await this.callers.findBySession(claims.sub, claims.sid);
    return account?.tokenVersion === claims.token_version ? account : undefined;
  }
}
