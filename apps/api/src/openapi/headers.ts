import type { OperationObject } from '@nestjs/swagger';
import type { ResponseHeaders } from '#libs/platform/http';

const ANY_ROUTE: ResponseHeaders = { 429: ['Retry-After'], 503: ['Retry-After'] };

/** Adds the route's own headers, and those that every route sends, to each response. */
export function describeHeaders({ responses }: OperationObject, own: ResponseHeaders): void {
  for (const [status, response] of Object.entries(responses)) {
    const names = ['X-Request-Id', ...(ANY_ROUTE[status] ?? []), ...(own[status] ?? [])];
    const headers = Object.fromEntries(names.map((name) => [name, { $ref: `#/components/headers/${name}` }]));
    if (response) responses[status] = { ...response, headers };
  }
}
