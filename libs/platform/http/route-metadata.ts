import type { ExecutionContext } from '@nestjs/common';

/** A reader of one piece of route metadata (the handler's, else its controller's) that looks it up once per route. */
export function routeMetadata<Value>(key: symbol): (context: ExecutionContext) => Value | undefined {
  const known = new Map<object, Value | undefined>();
  return (context) => {
    const handler = context.getHandler();
    if (!known.has(handler)) {
      known.set(
        handler,
        (Reflect.getMetadata(key, handler) ?? Reflect.getMetadata(key, context.getClass())) as Value | undefined,
      );
    }
    return known.get(handler);
  };
}
