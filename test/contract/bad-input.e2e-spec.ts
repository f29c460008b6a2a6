import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Client } from '../harness/client.js';
import { ONE_CASE_PER_ROUTE } from './routes/cases.js';
import { operationsOf, type RouteRequest, send } from './routes/route-case.js';
import { Scene, type Site, startSite } from './routes/scene.js';

let site: Site;
const targets: { route: string; operation: any; api: Client; request: RouteRequest }[] = [];
beforeAll(async () => {
  site = await startSite();
  // Every request here is refused, so one scene serves all routes.
  const scene = new Scene(site);
  const operations = await operationsOf(site.veza.api);
  for (const { route, statuses, request } of ONE_CASE_PER_ROUTE) {
    const api = await scene.privilegedApi(statuses);
    targets.push({ route, operation: operations.get(route), api, request: await request(scene) });
  }
});
afterAll(() => site.stop());

type Applies = (operation: any) => unknown;

const hasParameter = (operation: any, matches: (parameter: any) => boolean) => operation.parameters?.some(matches);
const takesJson: Applies = (operation) => operation.requestBody?.content['application/json']?.schema?.$ref;
const takesCursor: Applies = (operation) => hasParameter(operation, ({ name }) => name === 'cursor');
const takesId: Applies = (operation) =>
  hasParameter(operation, (parameter) => parameter.in === 'path' && parameter.schema.format === 'uuid');

const body =
  (content: string | Buffer, headers = {}) =>
  (request: RouteRequest) => ({ body: content, headers: { ...request.headers, ...headers } });
const query = (text: string) => () => ({ query: text });
const params = (text: string) => (request: RouteRequest) => ({ params: request.params!.map(() => text) });
const nested = (depth: number) => `{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`;
const manyKeys = JSON.stringify(Object.fromEntries(Array.from({ length: 28_000 }, (_, n) => [n.toString(36), 0])));

test.each<[string, Applies, (request: RouteRequest) => RouteRequest, string, string]>([
  ['malformed JSON', takesJson, body('{"a": 1,'), '400 malformed_request', 'not valid JSON'],
  ['JSON that is no object', takesJson, body('[]'), '400 malformed_request', 'JSON object'],
  ['deeply nested JSON', takesJson, body(nested(20_000)), '400 malformed_request', 'nested'],
  ['an object of 28,000 keys', takesJson, body(manyKeys), '400 validation_failed', 'at most 200 fields'],
  [
    'a list of 3,000 objects',
    takesJson,
    body(JSON.stringify({ a: Array(3000).fill({}) })),
    '400 validation_failed',
    'a is too long',
  ],
  ['a body that is not UTF-8', takesJson, body(Buffer.from('{"a":"é"}', 'latin1')), '400 malformed_request', 'UTF-8'],
  [
    'a body that is not the gzip it claims',
    takesJson,
    body('{}', { 'Content-Encoding': 'gzip' }),
    '400 malformed_request',
    'compressed',
  ],
  ['an oversized body', takesJson, body(`{"a":"${'x'.repeat(256 * 1024)}"}`), '413 body_too_large', '256 KiB'],
  [
    'a wrong content type',
    takesJson,
    body('a=1', { 'Content-Type': 'text/plain' }),
    '415 unsupported_media_type',
    'application/json',
  ],
  ['a NUL in a string', takesJson, body('{"a":["\\u0000"]}'), '400 validation_failed', 'a.0 must not contain a NUL'],
  ['a lone surrogate', takesJson, body('{"a":"\\ud800"}'), '400 validation_failed', 'a must not contain a lone'],
  ['an unknown field', takesJson, body('{"colour":1}'), '400 validation_failed', 'colour is not a known field'],
  ['a __proto__ field', takesJson, body('{"__proto__":{}}'), '400 validation_failed', '__proto__ is not a known field'],
  ['a NUL in the query', () => true, query('q=%00'), '400 validation_failed', 'q must not contain a NUL'],
  ['a bad id', takesId, params('42'), '400 validation_failed', 'must be a UUID'],
  ['broken percent-encoding', takesId, params('%E0%A4%A'), '400 malformed_request', 'percent-encoding'],
  ['a bad cursor', takesCursor, query('cursor=nonsense'), '400 validation_failed', 'cursor must be'],
  ['a limit past 100', takesCursor, query('limit=101'), '400 validation_failed', 'limit must be'],
])('every route refuses %s and names the cause', async (_kind, applies, spoil, outcome, cause) => {
  const applicable = targets.filter(({ operation }) => applies(operation));
  const wrong = [];
  for (const { route, api, request } of applicable) {
    const { status, body } = await send(api, route, { ...request, ...spoil(request) });
    // The answer to HEAD has no body.
    const isRight = route.startsWith('HEAD')
      ? outcome.startsWith(String(status))
      : `${status} ${body?.code}` === outcome && body.detail.includes(cause);
    if (!isRight) wrong.push({ route, status, detail: body?.detail });
  }
  expect(applicable.length).toBeGreaterThan(10);
  expect(wrong).toEqual([]);
});
