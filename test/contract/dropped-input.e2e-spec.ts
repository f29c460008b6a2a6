import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Client } from '../harness/client.js';
import { ONE_CASE_PER_ROUTE } from './routes/cases.js';
import { operationsOf, type RouteRequest, send } from './routes/route-case.js';
import { Scene, type Site, startSite } from './routes/scene.js';

interface Target {
  route: string;
  api: Client;
  request: RouteRequest;
  isJson: boolean;
  /** The schemas of the body's fields, and of the query's parameters, by name. */
  fields: Record<string, any>;
  parameters: Record<string, any>;
}

let site: Site;
const targets: Target[] = [];

function propertiesOf(schema: any, schemas: any): Record<string, any> {
  if (schema?.$ref) return propertiesOf(schemas[schema.$ref.split('/').at(-1)], schemas);
  return Object.assign(
    { ...schema?.properties },
    ...(schema?.allOf ?? []).map((part: any) => propertiesOf(part, schemas)),
  );
}

beforeAll(async () => {
  site = await startSite();
  // Every request here is a read or is refused, so one scene serves all routes.
  const scene = new Scene(site);
  const operations = await operationsOf(site.veza.api);
  const { schemas } = (await site.veza.api.contract()).document.components;
  for (const { route, statuses, request } of ONE_CASE_PER_ROUTE) {
    const { requestBody: { content = {} } = {}, parameters = [] } = operations.get(route);
    const inQuery = parameters.filter((parameter: any) => parameter.in === 'query');
    targets.push({
      route,
      api: await scene.privilegedApi(statuses),
      request: await request(scene),
      isJson: 'application/json' in content,
      fields: propertiesOf(Object.values<any>(content)[0]?.schema, schemas),
      parameters: Object.fromEntries(inQuery.map(({ name, schema }: any) => [name, schema])),
    });
  }
});
afterAll(() => site.stop());

const targetOf = (route: string) => targets.find((target) => target.route === route)!;
const call = ({ api, route, request }: Target, changes: RouteRequest) => send(api, route, { ...request, ...changes });
const fieldsIn = ({ body }: { body: any }): string[] => (body?.errors ?? []).map(({ field }: any) => field);

describe('a query parameter', () => {
  test('that names a field of the body is refused, on every route and for every field', async () => {
    let checked = 0;
    for (const target of targets) {
      const names = Object.keys(target.fields).filter((name) => name !== 'file' && !(name in target.parameters));
      if (names.length === 0) continue;
      const answer = await call(target, { query: names.map((name) => `${name}=1`).join('&') });
      expect([target.route, answer.status, fieldsIn(answer).sort()]).toEqual([target.route, 400, names.sort()]);
      checked++;
    }
    expect(checked).toBeGreaterThan(25);
  });

  test.each([
    ['POST /marketplace/orders/{id}/refund', 'Amount=300', 'amount'],
    ['POST /marketplace/orders/{id}/refund', 'itemIds[]=1', 'item_ids'],
    ['POST /uploads', 'visibility=private', 'visibility'],
  ])('is refused on %s as %s', async (route, query, field) => {
    expect(fieldsIn(await call(targetOf(route), { query }))).toEqual([field]);
  });

  test('that a read ignores is named in a header, whatever its text', async () => {
    const ignored = async (query: string) =>
      (await site.veza.api.get(`/tracks?${query}`)).headers.get('veza-ignored-parameters');
    expect(await ignored('limit=1&q=a')).toBeNull();
    expect(await ignored('limit=1&colour=red&utm_source=a')).toBe('colour, utm_source');
    expect(await ignored('a%0D%0Ab,c=1&%D1%8F=1')).toBe('a%0D%0Ab%2Cc, %D1%8F');
    const long = Array.from({ length: 30 }, (_, index) => `${index}${'%F0%9F%8E%A7'.repeat(30)}`);
    expect((await ignored(long.join('&')))!.length).toBeLessThan(1100);
  });

  test('that the API document lists is neither ignored nor taken for a field, on any route', async () => {
    const withParameters = targets.filter(({ parameters }) => Object.keys(parameters).length > 0);
    for (const target of withParameters) {
      // A NUL is refused right after the names are screened, so that no handler runs.
      const query = Object.keys(target.parameters).map((name) => `${name}=%00`);
      const { status, headers, body } = await call(target, { query: query.join('&') });
      expect([target.route, status, headers.get('veza-ignored-parameters')]).toEqual([target.route, 400, null]);
      expect(body.detail).not.toContain('not a query parameter');
    }
    expect(withParameters.length).toBeGreaterThan(25);
  });

  test('cannot hide behind a thousand others', async () => {
    const answer = await call(targetOf('POST /marketplace/orders/{id}/refund'), {
      query: `${'a&'.repeat(1000)}amount=3`,
    });
    expect(answer.body.detail).toBe('query must have at most 200 parameters.');
  });
});

test.each([
  ['POST /marketplace/orders/{id}/refund', 'amount'],
  ['POST /marketplace/orders/{id}/refund', 'item_ids'],
  ['POST /tracks/{id}/share', 'expires_at'],
  ['POST /playlists', 'visibility'],
  ['POST /playlists/{id}/tracks', 'revision'],
  ['POST /releases', 'visibility'],
  ['PUT /releases/{id}', 'revision'],
  ['POST /internal/tracks/{id}/stream-ready', 'version'],
])('%s refuses a null %s, which would widen it', async (route, field) => {
  const target = targetOf(route);
  const { body } = await call(target, { body: { ...(target.request.body as object), [field]: null } });
  expect(body.errors).toEqual([{ field, message: expect.stringContaining('must not be null') }]);
});

test('every period is refused when it is empty or reversed, and takes one day by `through`', async () => {
  const reports = targets.filter(({ parameters }) => 'from' in parameters && 'to' in parameters);
  for (const target of reports) {
    const outcome = async (query: string) => {
      const { status, body } = await call(target, { query });
      return `${target.route} ${status} ${body?.detail}`;
    };
    expect(await outcome('from=2026-03-01&to=2026-03-01')).toMatch(/ 400 .*empty.*`through`/);
    expect(await outcome('from=2026-03-02&to=2026-03-01')).toMatch(/ 400 .*reversed/);
    expect(await outcome('from=2026-03-02&through=2026-03-01')).toMatch(/ 400 .*reversed/);
    expect(await outcome('to=2026-03-02&through=2026-03-01')).toMatch(/ 400 through cannot come with/);
    expect(await outcome('through=2026-03-01T10:00:00Z')).toMatch(/ 400 through must be a date/);
    expect(await outcome('from=2026-03-01&through=2026-03-01')).toMatch(/ 200 /);
  }
  expect(reports.length).toBeGreaterThanOrEqual(4);
  const { body } = await call(targetOf('GET /admin/audit/stats'), { query: 'through=2026-03-01' });
  expect(body.stats).toMatchObject({ from: '2026-03-01T00:00:00.000Z', to: '2026-03-01T23:59:59.999Z' });
});

describe('another letter case', () => {
  const swapCase = (text: string) => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());

  /** Every choice of a short enum, and the example of an id or a code, in the other case. */
  function spellingsOf(name: string, schema: any): unknown[] {
    if (schema.items) return spellingsOf(name, { example: schema.example?.[0], ...schema.items }).map((text) => [text]);
    if (schema.enum) return schema.enum.slice(0, 5).map(swapCase);
    if (schema.format === 'uuid') return ['3F2B8C1E-5D47-4A9B-8E16-0C7D2A94B6F3'];
    const isCode = /country|currency|language|timezone|isrc|code$|email|username/.test(name);
    return isCode && typeof schema.example === 'string' ? [swapCase(schema.example)] : [];
  }

  test('is taken for every enum, id and code of a body or a query', async () => {
    const [refused, tried] = [[], []] as [string[], string[]];
    for (const target of targets) {
      const inputs = target.isJson ? target.fields : target.route.startsWith('GET') ? target.parameters : {};
      for (const [name, schema] of Object.entries(inputs)) {
        for (const value of spellingsOf(name, schema)) {
          // The unknown field keeps the request from changing anything.
          const changes = target.isJson
            ? { body: { [name]: value, unknown: 1 } }
            : { query: `${name}=${String(value)}` };
          tried.push(name);
          if (fieldsIn(await call(target, changes)).includes(name)) refused.push(`${target.route} ${name}`);
        }
      }
    }
    expect(refused).toEqual([]);
    expect(tried).toEqual(expect.arrayContaining(['country', 'currency', 'events', 'sort', 'track_id', 'timezone']));
  });

  test('finds the same object by an id or a username in a path', async () => {
    const reads = targets.filter(({ route }) => /^GET .*\{(\w*id|username)}/.test(route) && !route.includes('token'));
    for (const target of reads) {
      const params = target.request.params!.map((param) => param.toUpperCase());
      const [usual, other] = [await call(target, {}), await call(target, { params })];
      expect([target.route, other.status]).toEqual([target.route, usual.status]);
    }
    expect(reads.length).toBeGreaterThan(10);
  });

  test('filters the audit trail', async () => {
    const search = async (query: string) => (await call(targetOf('GET /admin/audit/logs'), { query })).body.logs;
    const [record] = await search('resource_type=user');
    const filters = ['action', 'resource_type', 'resource_id'].map((name) => `${name}=${record[name].toUpperCase()}`);
    expect(await search(filters.join('&'))).toContainEqual(record);
  });
});
