import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { routeMetadata } from '#libs/platform/http';

const SESSION_ONLY = Symbol('session only');

export const isSessionOnly = routeMetadata<true>(SESSION_ONLY);

/** Closes a route to API keys. For whatever would let a leaked key keep the account, or redirect its money. */
export function SessionOnly(): MethodDecorator & ClassDecorator {
  return applyDecorators(SetMetadata(SESSION_ONLY, true), ApiExtension('x-session-only', true));
}
