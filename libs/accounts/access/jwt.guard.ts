import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { Request } from 'express';
import { ExtractJwt } from 'passport-jwt';
import { Problem } from '#libs/platform/http';
import { accessRuleOf } from './access.decorator.js';
import { API_KEY_PREFIX } from './api-key.entity.js';
import { CallersRepository } from './callers.repository.js';
import { InvalidTokenError } from './invalid-token.error.js';

const bearerTokenOf = ExtractJwt.fromAuthHeaderAsBearerToken();

/**
 * Authenticates the caller, by an access token or an API key. An invalid token is rejected on open routes too, so that
 * the client refreshes it.
 */
@Injectable()
export class JwtGuard extends AuthGuard('jwt') {
  constructor(private readonly callers: CallersRepository) {
    super();
  }

  override canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const rule = accessRuleOf(context);
    if (!rule) throw Problem.forbidden('This route declares no access rule, so it is closed.');
    if (rule.level === 'signed' || (rule.level === 'open' && rule.ignoresToken)) return true;
    const request = context.getArgByIndex<Request>(0);
    const token = bearerTokenOf(request);
    if (token?.startsWith(API_KEY_PREFIX)) return this.authenticateApiKey(request, token);
    if (request.headers.authorization) return super.canActivate(context) as Promise<boolean>;
    if (rule.level === 'open') return true;
    throw new InvalidTokenError('missing');
  }

  override handleRequest<Account>(error: Error | null, account: Account | false, tokenError?: Error): Account {
    if (error) throw error;
    if (account) return account;
    if (!tokenError) throw new InvalidTokenError('revoked');
    throw new InvalidTokenError(tokenError.name === 'TokenExpiredError' ? 'expired' : 'invalid');
  }

  private async authenticateApiKey(request: Request, secret: string): Promise<true> {
    request.user = await this.callers.findByApiKey(secret);
    if (!request.user) throw new InvalidTokenError('unknown_key');
    return true;
  }
}
