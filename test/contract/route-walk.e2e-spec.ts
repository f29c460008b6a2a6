import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createApiKey } from '../harness/accounts.js';
import { CASES } from './routes/cases.js';
import { CALLERS, operationsOf, send } from './routes/route-case.js';
import { Scene, type Site, startSite } from './routes/scene.js';
import { SESSION_ONLY_ROUTES } from './routes/sign-in-cases.js';

let site: Site;
let shared: Scene;
beforeAll(async () => {
  site = await startSite();
  shared = new Scene(site);
});
afterAll(() => site.stop());

test('the table has every route, and no other', async () => {
  const documented = [...(await operationsOf(site.veza.api)).keys()];
  expect([...new Set(CASES.map(({ route }) => route))].sort()).toEqual(documented.sort());
});

test.each(CASES)('$route gives $statuses', async ({ route, statuses, request, spoils }) => {
  const found: Record<string, number> = {};
  let scene = spoils ? new Scene(site) : shared;
  for (const caller of CALLERS) {
    // The owner has just changed or deleted the object.
    if (spoils && caller === 'admin') scene = new Scene(site);
    found[caller] = (await send(await scene.apiOf(caller), route, await request(scene))).status;
  }
  expect(found).toEqual(Object.fromEntries(CALLERS.map((caller, index) => [caller, statuses[index]])));
});

/** The keys' guard comes before any object is looked up, so made-up ids and no body are enough. */
async function verdictOn(route: string, secret: string) {
  const [method, template] = route.split(' ');
  const url = `${site.veza.url}/api/v1${template!.replace(/\{\w+\}/g, randomUUID())}`;
  const response = await fetch(url, { method, headers: { authorization: `Bearer ${secret}` }, redirect: 'manual' });
  if (response.status !== 403) {
    await response.body?.cancel();
    return response.status === 401 || response.status === 500 ? String(response.status) : 'let in';
  }
  // The answer to HEAD has no body.
  const { code } = method === 'HEAD' ? { code: 'insufficient_scope' } : ((await response.json()) as { code: string });
  return code === 'insufficient_scope' || code === 'session_required' ? code : 'let in';
}

function verdictsDue(route: string) {
  if (route.includes(' /admin/') || SESSION_ONLY_ROUTES.includes(route)) return Array(3).fill('session_required');
  return [/^(GET|HEAD|OPTIONS) /.test(route) ? 'let in' : 'insufficient_scope', 'let in', 'insufficient_scope'];
}

test("on every route that takes a token, even an admin's API keys get no further than their scopes", async () => {
  const admin = await new Scene(site).admin();
  const keys = await Promise.all(['read', 'write', 'subsonic'].map((scope) => createApiKey(admin, [scope])));
  const found: Record<string, string[]> = {};
  for (const [route, { security }] of await operationsOf(site.veza.api)) {
    if (!security.some((scheme: object) => 'bearer' in scheme)) continue;
    found[route] = await Promise.all(keys.map(({ secret }) => verdictOn(route, secret)));
  }
  const routes = [...Object.keys(found), ...SESSION_ONLY_ROUTES];
  expect(found).toEqual(Object.fromEntries(routes.map((route) => [route, verdictsDue(route)])));
});
