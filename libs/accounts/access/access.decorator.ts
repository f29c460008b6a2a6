import { applyDecorators, createParamDecorator, SetMetadata, type Type } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { routeMetadata } from '#libs/platform/http';
import type { Caller } from './caller.js';

/** Tells OwnershipGuard who owns an object. Any module's provider can implement it. */
export interface OwnerLookup {
  /** Names the object in errors: "track". */
  readonly subject: string;
  /** Returns undefined when the object is missing or hidden from the caller; the response is then 404, not 403. */
  ownerOf(id: string, caller: Caller): Promise<string | undefined>;
}

type AccessRule =
  /** A token is optional, and lets the caller see more. `ignoresToken` is for routes that a stale token must not block. */
  | { level: 'open'; ignoresToken?: boolean }
  /** `signed`: the handler checks a signature or key itself. */
  | { level: 'signed' }
  | { level: 'user' | 'creator' | 'admin'; verifiedEmail?: boolean }
  | { level: 'owner'; lookup: Type<OwnerLookup>; param: string; verifiedEmail?: boolean };

type RouteDecorator = MethodDecorator & ClassDecorator;

const ACCESS_RULE = Symbol('access rule');

export const accessRuleOf = routeMetadata<AccessRule>(ACCESS_RULE);

function applyRule(rule: AccessRule): RouteDecorator {
  const needsVerifiedEmail = 'verifiedEmail' in rule && rule.verifiedEmail;
  const ignoresToken = 'ignoresToken' in rule && rule.ignoresToken;
  return applyDecorators(
    SetMetadata(ACCESS_RULE, rule),
    ApiExtension('x-access', rule.level),
    ...(needsVerifiedEmail ? [ApiExtension('x-verified-email', true)] : []),
    ...(ignoresToken ? [ApiExtension('x-ignores-token', true)] : []),
  );
}

/** Who may call a route. A route that declares nothing is closed. */
export function Access(level: 'signed' | 'admin'): RouteDecorator;
export function Access(level: 'open', options?: { ignoresToken?: boolean }): RouteDecorator;
export function Access(level: 'user' | 'creator', options?: { verifiedEmail?: boolean }): RouteDecorator;
export function Access(level: Exclude<AccessRule['level'], 'owner'>, options = {}): RouteDecorator {
  return applyRule({ level, ...options });
}

/** Allows the owner of the object whose id is in the path, or an admin. */
export function OwnerAccess(
  lookup: Type<OwnerLookup>,
  options: { param?: string; verifiedEmail?: boolean } = {},
): MethodDecorator {
  return applyRule({ level: 'owner', lookup, param: 'id', ...options });
}

/** The Caller; undefined on an open route that was called without a token. */
export const CurrentCaller = createParamDecorator((_data, context) => context.getArgByIndex<{ user?: Caller }>(0).user);
