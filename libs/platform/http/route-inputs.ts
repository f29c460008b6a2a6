import type { ExecutionContext, Type } from '@nestjs/common';
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { DECORATORS } from '@nestjs/swagger';
import { fieldNamesOf } from './field-names.js';
import { ROUTE_OPTIONS, type RouteOptions } from './route.decorator.js';

/** The names that a route reads from the query, and from the body. */
export interface RouteInputs {
  query: string[];
  body: string[];
}

const cache = new WeakMap<object, RouteInputs>();

/** From the handler's `@Query()` or `@Body()` arguments. */
function argumentNames(context: ExecutionContext, kind: RouteParamtypes): string[] {
  const [controller, { name }] = [context.getClass(), context.getHandler()];
  const types = Reflect.getMetadata('design:paramtypes', controller.prototype as object, name) as Type[];
  const parameters = Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) as
    Record<string, { index: number; data?: string }> | undefined;
  return Object.entries(parameters ?? {})
    .filter(([key]) => key.startsWith(`${kind}:`))
    .flatMap(([, { index, data }]) => data ?? fieldNamesOf(types[index]));
}

/** From `@ApiQuery` or `@ApiBody`, for a handler that reads the request itself, as an upload does. */
function documentedNames(context: ExecutionContext, place: keyof RouteInputs): string[] {
  const parameters = Reflect.getMetadata(DECORATORS.API_PARAMETERS, context.getHandler()) as
    { in: string; name?: string; type?: unknown }[] | undefined;
  return (parameters ?? [])
    .filter((parameter) => parameter.in === place)
    .flatMap(({ name, type }) => [...(name ? [name] : []), ...fieldNamesOf(type)]);
}

export function inputsOf(context: ExecutionContext): RouteInputs {
  const handler = context.getHandler();
  let inputs = cache.get(handler);
  if (!inputs) {
    const { otherFields = [] } = (Reflect.getMetadata(ROUTE_OPTIONS, handler) ?? {}) as Partial<RouteOptions>;
    inputs = {
      query: [...argumentNames(context, RouteParamtypes.QUERY), ...documentedNames(context, 'query')],
      body: [...argumentNames(context, RouteParamtypes.BODY), ...documentedNames(context, 'body'), ...otherFields],
    };
    cache.set(handler, inputs);
  }
  return inputs;
}
