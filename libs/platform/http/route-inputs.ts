import type { ExecutionContext, Type } from '@nestjs/common';
import { DECORATORS } from '@nestjs/swagger';
import { fieldNamesOf } from './field-names.js';
import { ROUTE_OPTIONS, type RouteOptions } from './route.decorator.js';

/** The names that a route reads from the query, and from the body. */
export interface RouteInputs {
  query: string[];
  body: string[];
}

const cache = new WeakMap<object, RouteInputs>();

/**
 * From the classes of the handler's arguments. Nest has no public way to ask which decorator an argument has, so the
 * name decides: a `…Query` is read from the query, and any other validated class from the body.
 */
function argumentNames(context: ExecutionContext, place: keyof RouteInputs): string[] {
  const [controller, { name }] = [context.getClass(), context.getHandler()];
  const types = Reflect.getMetadata('design:paramtypes', controller.prototype as object, name) as (Type | undefined)[];
  return types.filter((type) => (type?.name.endsWith('Query') ? 'query' : 'body') === place).flatMap(fieldNamesOf);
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
      query: [...argumentNames(context, 'query'), ...documentedNames(context, 'query')],
      body: [...argumentNames(context, 'body'), ...documentedNames(context, 'body'), ...otherFields],
    };
    cache.set(handler, inputs);
  }
  return inputs;
}
