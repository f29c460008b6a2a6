import { type CanActivate, type ExecutionContext, Injectable, type Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { Request } from 'express';
import { parseId, Problem } from '#libs/platform/http';
import { accessRuleOf, type OwnerLookup } from './access.decorator.js';
import type { Caller } from './caller.js';

@Injectable()
export class OwnershipGuard implements CanActivate {
  constructor(private readonly moduleRef: ModuleRef) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const rule = accessRuleOf(context);
    if (rule?.level !== 'owner') return true;
    const request = context.getArgByIndex<Request>(0);
    return this.check(rule.lookup, parseId(request.params[rule.param], rule.param), request.user as Caller);
  }

  private async check(type: Type<OwnerLookup>, id: string, caller: Caller): Promise<true> {
    const lookup = this.moduleRef.get(type, { strict: false });
    const ownerId = await lookup.ownerOf(id, caller);
    if (ownerId === undefined) throw Problem.notFound(lookup.subject);
    if (ownerId === caller.id || caller.role === 'admin') return true;
    throw Problem.forbidden(`Only the owner of this ${lookup.subject} or an admin may do this.`);
  }
}
