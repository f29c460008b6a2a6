import type { OperationObject } from '@nestjs/swagger';
import type { ResponseHeaders } from '#libs/platform/http';

const ANY_ROUTE: ResponseHeaders = { all: ['X-Request-Id'], 429: ['Retry-After'], 503: ['Retry-After'] };

/** Adds the route's own headers, and those that every route sends, to each response. */
export function describeHeaders({ responses }: OperationObject, own: ResponseHeaders): void {
  for (const [status, response] of Object.entries(responses)) {
    const names = [ANY_ROUTE, own].flatMap((headers) => [...(headers.all ?? []), ...(headers[status] ?? [])]);
    if (Number(status) < 400) names.push('Veza-Ignored-Parameters');
    const headers = Object.fromEntries(names.map((name) => [name, { $ref: `#/components/headers/${name}` }]));
    if (response) responses[status] = { ...response, headers };
  }
}
