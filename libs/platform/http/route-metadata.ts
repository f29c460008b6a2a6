import type { ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';

const reflector = new Reflector();

/** Returns a function that reads `key` from the route's handler, or else from its controller. */
export function routeMetadata<Value>(key: symbol): (context: ExecutionContext) => Value | undefined {
  return (context) => reflector.getAllAndOverride<Value | undefined>(key, [context.getHandler(), context.getClass()]);
}
