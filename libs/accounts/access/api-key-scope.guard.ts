import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { Problem } from '#libs/platform/http';
import { accessRuleOf } from './access.decorator.js';
import type { Caller } from './caller.js';
import { isSessionOnly } from './session-only.decorator.js';

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** Holds a request that came with an API key to the key's scopes. */
@Injectable()
export class ApiKeyScopeGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { method, user } = context.getArgByIndex<Request>(0);
    const scopes = (user as Caller | undefined)?.apiKeyScopes;
    if (!scopes) return true;
    if (isSessionOnly(context) || accessRuleOf(context)?.level === 'admin') {
      throw new Problem(403, 'session_required', 'An API key cannot do this. Sign in, and send the access token.');
    }
    const needed = READING_METHODS.includes(method) ? 'read' : 'write';
    if (scopes.includes(needed) || scopes.includes('write')) return true;
    throw new Problem(403, 'insufficient_scope', `This needs an API key with the scope \`${needed}\`.`);
  }
}
