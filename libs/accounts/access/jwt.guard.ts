import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { Request } from 'express';
import { Problem } from '#libs/platform/http';
import { accessRuleOf } from './access.decorator.js';
import { InvalidTokenError } from './invalid-token.error.js';

/** Authenticates the caller. An invalid token is rejected on open routes too, so that the client refreshes it. */
@Injectable()
export class JwtGuard extends AuthGuard('jwt') {
  override canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const rule = accessRuleOf(context);
    if (!rule) throw Problem.forbidden('This route declares no access rule, so it is closed.');
    if (rule.level === 'signed' || (rule.level === 'open' && rule.ignoresToken)) return true;
    if (context.getArgByIndex<Request>(0).headers.authorization) return super.canActivate(context) as Promise<boolean>;
    if (rule.level === 'open') return true;
    throw new InvalidTokenError('missing');
  }

  override handleRequest<Account>(error: Error | null, account: Account | false, tokenError?: Error): Account {
    if (error) throw error;
    if (account) return account;
    if (!tokenError) throw new InvalidTokenError('revoked');
    throw new InvalidTokenError(tokenError.name === 'TokenExpiredError' ? 'expired' : 'invalid');
  }
}
