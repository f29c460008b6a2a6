import type { Request } from 'express';

/** The route's template. Unlike the URL it holds no id or token. */
export function routeOf(request: Request): string {
  return (request.route as { path?: string } | undefined)?.path ?? 'unmatched';
}
