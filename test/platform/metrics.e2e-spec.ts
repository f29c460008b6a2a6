import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { newCredentials, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadForm } from '../harness/audio.js';
import { PROJECT_ROOT } from '../harness/child.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { scrape } from '../harness/scrape.js';
import { useShop } from '../harness/shop.js';
import { lockTable } from '../harness/table-lock.js';

const shop = useShop({ SELLER_TRANSFER_DELAY: '0', SELLER_TRANSFER_RETRY_INTERVAL: '200ms' });

const valueOf = async (series: string) => (await scrape(shop.veza.api)).get(series);
const exceeds = (series: string, least: number) =>
  eventually(async () => expect(await valueOf(series)).toBeGreaterThan(least));
const returnsToZero = (series: string) => eventually(async () => expect(await valueOf(series)).toBe(0));

/** Runs `work`, then waits until each series has grown by just this much. */
async function grows<Result>(expected: Record<string, unknown>, work: () => Promise<Result>) {
  const before = await scrape(shop.veza.api);
  const result = await work();
  await eventually(async () => {
    const after = await scrape(shop.veza.api);
    const growth = Object.keys(expected).map((series) => [series, after.get(series)! - (before.get(series) ?? 0)]);
    expect(Object.fromEntries(growth)).toEqual(expected);
  });
  return result;
}

test('requests are counted and timed by route template, and so that no URL makes a series', async () => {
  const route = 'method="GET",route="/api/v1/users/:id"';
  const { id } = shop.admin;
  await grows(
    {
      [`veza_http_requests_total{${route},status="200"}`]: 2,
      [`veza_http_request_duration_seconds_count{${route}}`]: 2,
      'veza_http_requests_total{method="GET",route="unmatched",status="404"}': 1,
    },
    () =>
      Promise.all([
        shop.admin.api.get(`/users/${id}`),
        shop.admin.api.get(`/users/${id}`),
        fetch(`${shop.veza.url}/${id}`),
      ]),
  );
  expect([...(await scrape(shop.veza.api)).keys()].join()).not.toContain(id);
});

test('registrations, logins and sessions', async () => {
  const expected = {
    veza_users_registered_total: 1,
    'veza_auth_login_attempts_total{outcome="success"}': 1,
    'veza_auth_login_attempts_total{outcome="failure"}': 1,
    veza_auth_sessions_active: 2,
    'veza_jobs_total{queue="send-account-mail",outcome="done"}': 1,
  };
  const account = await grows(expected, async () => {
    const user = await signUp(shop.veza);
    await expectStatus(401, shop.veza.api.post('/auth/login', { email: user.email, password: 'not the password' }));
    return signIn(shop.veza, user);
  });
  await grows({ veza_auth_sessions_active: -1 }, () => account.api.post('/auth/logout'));
});

test('statements and connections', async () => {
  const statements = (await valueOf('veza_database_query_duration_seconds_count'))!;
  const lock = await lockTable(shop.veza.database, 'users');
  const waiting = Array.from({ length: 3 }, () => shop.veza.api.post('/auth/register', newCredentials()));
  await eventually(async () => expect(await lock.waiters()).toHaveLength(3));
  const busy = (await valueOf('veza_database_connections_active'))!;
  await lock.release();
  await Promise.all(waiting);
  expect(busy).toBeGreaterThanOrEqual(3);
  await eventually(async () => expect(await valueOf('veza_database_connections_active')).toBeLessThan(busy));
  await exceeds('veza_database_query_duration_seconds_count', statements);
});

test('uploads, and the request id in the job that processes one', async () => {
  const { api } = await signUpCreator(shop.veza);
  const expected = {
    veza_tracks_uploaded_total: 1,
    'veza_file_uploads_total{via="multipart",scan_status="unscanned"}': 1,
    'veza_uploads_failed_total{reason="unsupported_audio"}': 1,
    'veza_jobs_total{queue="process-audio",outcome="done"}': 1,
  };
  await grows(expected, async () => {
    await api.post('/tracks', uploadForm({}, Buffer.from('This is a letter and not a song.')));
    const { track } = await expectStatus(
      201,
      api.post('/tracks', uploadForm(), { headers: { 'X-Request-Id': 'tone' } }),
    );
    await processed(api, track.id);
  });
  await eventually(() =>
    expect(shop.veza.server.child.logs).toContainEqual(
      expect.objectContaining({ msg: 'job done', job: 'process-audio', request_id: 'tone' }),
    ),
  );
});

test('playlists', async () => {
  await grows({ veza_playlists_created_total: 1 }, () => shop.admin.api.post('/playlists', { title: 'Tones' }));
});

test('orders, refunds and the age of the oldest pending refund', async () => {
  const sale = await grows(
    { 'veza_orders_total{status="pending"}': 1, 'veza_orders_total{status="completed"}': 1 },
    () => shop.sale(),
  );
  const refundId = await grows({ 'veza_refunds_total{status="pending"}': 1 }, () => shop.openRefund(sale));
  await shop.veza.database.query(`UPDATE refunds SET created_at = created_at - interval '2 hours'`);
  await exceeds('veza_refund_oldest_pending_seconds', 7200);
  await grows({ 'veza_refunds_total{status="succeeded"}': 1 }, () => shop.sandbox.settleRefund(refundId));
  await returnsToZero('veza_refund_oldest_pending_seconds');
});

test('transfers, admin alerts and the age of the oldest overdue transfer', async () => {
  // A series that first appears above zero shows Prometheus no increase.
  expect(await valueOf('veza_transfers_total{outcome="failed"}')).toBe(0);
  const { seller, product } = await shop.stall();
  const refusal = await shop.sandbox.refuse('create_transfer', await shop.onboard(seller));
  await shop.buy([product]);
  await exceeds('veza_transfers_total{outcome="failed"}', 0);
  await exceeds('veza_admin_alerts_open', 0);

  const lock = await lockTable(shop.veza.database, 'seller_transfers');
  await exceeds('veza_transfer_oldest_overdue_seconds', 1);
  await grows({ 'veza_transfers_total{outcome="sent"}': 1 }, () => refusal.release().then(lock.release));
  await returnsToZero('veza_transfer_oldest_overdue_seconds');
  await returnsToZero('veza_admin_alerts_open');
});

test('the ages of the oldest job and event that wait for a worker', async () => {
  const ages = ['veza_job_oldest_waiting_seconds', 'veza_events_oldest_waiting_seconds'];
  await shop.veza.restart({ WORKER_ENABLE: 'false' });
  await signUp(shop.veza);
  for (const age of ages) await exceeds(age, 0.5);
  const worker = await shop.veza.startServer(
    { WORKER_ENABLE: 'false', METRICS_TOKEN: 'scraper' },
    'apps/worker/src/main.js',
  );
  for (const age of ages) await returnsToZero(age);

  const statusOf = async (path: string, token: string) =>
    (await fetch(worker.url + path, { headers: { Authorization: `Bearer ${token}` } })).status;
  expect(await statusOf('/metrics', 'scraper')).toBe(200);
  expect(await statusOf('/metrics', 'other')).toBe(401);
  expect(await statusOf('/api/v1/tracks', shop.admin.token)).toBe(404);
});

test('the alert rules and the manual name only metrics that exist, and the manual names them all', async () => {
  const read = (path: string) => readFileSync(PROJECT_ROOT + path, 'utf8');
  const namesIn = (text: string) => [...new Set(text.match(/\bveza_\w+/g))].sort();
  const text = (await shop.veza.api.get('/metrics')).bytes.toString();
  const served = namesIn(text.match(/^# TYPE \S+/gm)!.join());
  const { groups } = parse(read('deploy/prometheus/alerts.yaml'));
  const watched = namesIn(groups.flatMap(({ rules }: any) => rules.map(({ expr }: any) => expr)).join());
  expect(watched.length).toBeGreaterThan(0);
  expect(served).toEqual(expect.arrayContaining(watched));
  expect(namesIn(read('docs/deployment.md'))).toEqual(served);
});

test("providers' webhooks are counted under the labels that the alert rules use", async () => {
  const series = (outcome: string) => `veza_provider_webhooks_total{provider="hyperswitch",outcome="${outcome}"}`;
  await grows({ [series('unsigned')]: 1 }, () => shop.veza.api.post('/webhooks/hyperswitch', {}));
  await shop.sale();
  await exceeds(series('accepted'), 0);
});
