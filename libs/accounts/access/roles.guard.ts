import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { accessRuleOf } from './access.decorator.js';
import type { Caller } from './caller.js';
import { requireCreator } from './require-creator.js';

@Injectable()
export class RolesGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(context: ExecutionContext): boolean {
    const rule = accessRuleOf(context);
    if (rule?.level === 'open' || rule?.level === 'signed') return true;
    const caller = context.getArgByIndex<{ user?: Caller }>(0).user;
    if (!rule || !caller) throw new Error('RolesGuard must run after JwtGuard');
    if (rule.level === 'admin' && caller.role !== 'admin') throw Problem.forbidden('Only an admin may do this.');
    if (rule.level === 'creator') requireCreator(caller, this.settings);
    if (
      'verifiedEmail' in rule &&
      rule.verifiedEmail &&
      this.settings.REQUIRE_VERIFIED_EMAIL &&
      !caller.emailVerified
    ) {
      const detail = 'Verify your email address first. POST /auth/resend-verification sends the link again.';
      throw new Problem(403, 'email_not_verified', detail);
    }
    return true;
  }
}
