import { afterAll, beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { RequestMaker } from './routes/arbitraries.js';
import { ONE_CASE_PER_ROUTE } from './routes/cases.js';
import { operationsOf, type RouteRequest, send } from './routes/route-case.js';
import { Scene, type Site, startSite } from './routes/scene.js';

// For a longer hunt: GENERATED_SEED=2 GENERATED_RUNS=200 npm test -- generated-requests
const SEED = Number(process.env.GENERATED_SEED ?? 1);
const RUNS = Number(process.env.GENERATED_RUNS ?? 8);

let site: Site;
let shared: Scene;
let maker: RequestMaker;
let operations: Map<string, any>;
beforeAll(async () => {
  site = await startSite();
  shared = new Scene(site);
  operations = await operationsOf(site.veza.api);
  const { document } = await site.veza.api.contract();
  maker = new RequestMaker(document.components.schemas, await shared.ids(), site.receiver.url);
});
afterAll(() => site.stop());

function textOf({ body, ...request }: RouteRequest) {
  return JSON.stringify({ ...request, body: body instanceof FormData ? [...body] : body });
}

// A valid request for a profile lasts as many minutes as it asks for.
const QUICK_CASES = ONE_CASE_PER_ROUTE.filter(({ route }) => !route.includes('/pprof/'))
  // Last, because a variation can name a shared track, whose bytes no later case could upload.
  .sort((a, b) => Number(a.route.endsWith('/takedown')) - Number(b.route.endsWith('/takedown')));

test.each(QUICK_CASES)('no generated request to $route gets a 5xx', async ({ route, statuses, request, spoils }) => {
  const scene = spoils ? new Scene(site) : shared;
  const api = await scene.privilegedApi(statuses);
  const variations = maker.variationsOf(operations.get(route), await request(scene));
  const seed = SEED + QUICK_CASES.findIndex((entry) => entry.route === route) * 1000;
  const distinct = new Map(
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor is a plugin, which `sample` does not take
    fc.sample(variations, { seed, numRuns: RUNS, unbiased: true }).map((variation) => [textOf(variation), variation]),
  );
  const faults = [];
  for (const [text, variation] of distinct) {
    const { status, body } = await send(api, route, variation);
    if (status < 500) continue;
    const logged = site.veza.server.child.logs.find((line) => line.err && line.request_id === body?.request_id);
    faults.push({ status, request: text.slice(0, 500), cause: logged?.err.message });
  }
  expect(faults).toEqual([]);
});
