import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { type RunningSandbox, startSandbox } from '../../apps/sandbox/src/start-sandbox.js';
import { signInAdmin, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { Consumer } from '../harness/consumer.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { startS3 } from '../harness/s3.js';
import { Sandbox } from '../harness/sandbox.js';
import { describeWith, RABBITMQ_URL, REDIS_URL } from '../harness/services.js';
import { type Purchase, Shop } from '../harness/shop.js';
import { type Server, Veza } from '../harness/veza.js';

const PLENTY = '100000';
const EVERYTHING_WAITING = `
  SELECT type FROM outbox_events UNION ALL SELECT type FROM broker_messages
  UNION ALL SELECT event_type FROM webhook_deliveries WHERE status <> 'succeeded'
  UNION ALL SELECT name FROM pgboss.job WHERE state <> 'completed' AND data->>'requestId' IS NOT NULL`;

/** Repeats `step` until `stop`, which rejects if one failed. */
function keepDoing(step: () => Promise<unknown>) {
  const loop = { rounds: 0, isOn: true, stop: () => ((loop.isOn = false), running) };
  const running = (async () => {
    for (; loop.isOn; loop.rounds++) await step();
  })();
  running.catch(() => (loop.rounds = Infinity));
  return loop;
}

describeWith(['redis', 'rabbitmq'], 'two APIs and a worker', () => {
  const shop = new Shop();
  const servers: Server[] = [];
  let veza: Veza;
  let steady: Server;
  let restarted: Server;
  let providers: RunningSandbox;
  let s3: Awaited<ReturnType<typeof startS3>>;
  let consumer: Consumer;
  let receiver: Receiver;

  /** Each process has a disk of its own, so that only the services are shared. */
  async function start(env: Record<string, string>, script?: string) {
    const server = await veza.startServer({ UPLOAD_DIR: join(veza.folder, randomUUID()), ...env }, script);
    servers.push(server);
    return server;
  }

  const logs = () => servers.flatMap(({ child }) => child.logs);

  beforeAll(async () => {
    [providers, s3, consumer, receiver] = await Promise.all([
      startSandbox({ vezaUrls: [] }),
      startS3(),
      Consumer.start(),
      Receiver.start(),
    ]);
    const shared = {
      ...providers.settings,
      ...s3.env,
      REDIS_URL,
      REDIS_KEY_PREFIX: `${consumer.exchange}:`,
      REDIS_TIMEOUT: '30s',
      RABBITMQ_URL,
      RABBITMQ_EXCHANGE: consumer.exchange,
      DISABLE_RATE_LIMIT_FOR_TESTS: undefined,
      RATE_LIMIT_LIMIT: PLENTY,
      RATE_LIMIT_WINDOW: '600',
      AUTH_RATE_LIMIT_REGISTRATIONS: PLENTY,
      WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
      SELLER_TRANSFER_DELAY: '0',
    };
    veza = await Veza.prepare(shared, { migrated: false });
    // The API that restarts also runs jobs, so that it competes with the worker and is stopped in the middle of some.
    [steady, restarted] = await Promise.all([
      start({ WORKER_ENABLE: 'false' }),
      start({ WORKER_ENABLE: 'true' }),
      start({ WORKER_ENABLE: 'false' }, 'apps/worker/src/main.js'),
    ]);
    veza.server = steady;
    Object.assign(shop, { veza, sandbox: new Sandbox(providers.settings), admin: await signInAdmin(steady) });
    await shop.sandbox.sendWebhooksTo([steady.url, restarted.url]);
  }, 180_000);

  afterAll(async () => {
    await providers.stop();
    await veza.stop();
    await Promise.all([s3.stop(), consumer.stop()]);
    receiver.stop();
  });

  test('started together on an empty database, they migrate it once, make one admin and are all ready', async () => {
    const details = { database: { status: 'up' }, redis: { status: 'up' }, rabbitmq: { status: 'up' } };
    for (const { url } of servers) {
      await eventually(async () => expect(await (await fetch(`${url}/readyz`)).json()).toMatchObject({ details }));
    }
    expect(logs().filter((line) => /^Applied \d+ migrations/.test(line.msg))).toHaveLength(1);
    expect(await veza.database.query('SELECT role FROM users')).toEqual([{ role: 'admin' }]);
  });

  test('they share files, sessions and rate limits', async () => {
    const audio = synthesiseWav({ frequency: 523 });
    const creator = await signUpCreator(steady);
    const elsewhere = restarted.api.as(creator.token);
    const { id } = await processed(elsewhere, (await uploadTrack(creator.api, {}, audio)).id);
    expect((await elsewhere.get(`/tracks/${id}/download`)).bytes.equals(audio)).toBe(true);
    expect(await s3.keys()).not.toEqual([]);

    await creator.api.post('/auth/logout');
    expect((await elsewhere.get('/auth/me')).status).toBe(401);

    const left = async ({ api }: Server) => Number((await api.get('/tracks')).headers.get('x-ratelimit-remaining'));
    const first = await left(steady);
    expect([await left(restarted), await left(steady)]).toEqual([first - 1, first - 2]);
  });

  test('one restarts under traffic: no request fails on the other, and nothing is done twice', async () => {
    await expectStatus(201, shop.admin.api.post('/webhook-endpoints', { url: receiver.url, events: ['order.*'] }));
    const { seller, product } = await shop.stall();
    const stripeAccount = await shop.onboard(seller);
    const purchases: Purchase[] = [];
    const statusesOfRestarted = new Set<number>();
    const loops = [
      keepDoing(async () => {
        const purchase = await shop.buy([product]);
        await shop.transferReaches(seller, purchase, { status: 'sent' });
        await shop.refund(purchase);
        purchases.push(purchase);
      }),
      keepDoing(async () => {
        expect(await processed(seller.api, (await uploadTrack(seller.api)).id)).toMatchObject({ status: 'ready' });
      }),
      keepDoing(async () => {
        await expectStatus(200, (await signUp(steady)).api.get('/tracks'));
        // While it is down there is no answer, and a balancer would go to the other.
        const answer = await restarted.api.get('/tracks').catch(() => undefined);
        if (answer) statusesOfRestarted.add(answer.status);
      }),
    ];
    const oneMoreRound = async () => {
      const goals = loops.map(({ rounds }) => rounds + 1);
      await eventually(() => expect(loops.every(({ rounds }, index) => rounds >= goals[index]!)).toBe(true));
    };
    try {
      await oneMoreRound();
      expect(await restarted.child.stop()).toBe(0);
      restarted = await start({ WORKER_ENABLE: 'true', APP_PORT: new URL(restarted.url).port });
      await oneMoreRound();
    } finally {
      await Promise.all(loops.map((loop) => loop.stop()));
    }
    for (const purchase of purchases) await shop.transferReaches(seller, purchase, { status: 'reversed' });
    await eventually(async () => expect(await veza.database.query(EVERYTHING_WAITING)).toEqual([]));

    expect([...statusesOfRestarted]).toEqual([200]);
    expect(logs().filter((line) => line.status >= 500 || line.level === 'error')).toEqual([]);

    const jobs = await veza.database.query(
      `SELECT name, data->>'requestId' AS cause FROM pgboss.job WHERE data->>'requestId' IS NOT NULL`,
    );
    const causes = new Set(jobs.map(({ cause }) => cause));
    await eventually(() => {
      const attempts = logs().filter((line) => /^job (done|failed)$/.test(line.msg) && causes.has(line.request_id));
      expect(attempts.map((line) => `${line.job} ${line.request_id}`).sort()).toEqual(
        jobs.map(({ name, cause }) => `${name} ${cause}`).sort(),
      );
    });
    const users = await veza.database.query(`SELECT id FROM users WHERE role <> 'admin'`);
    const folder = join(veza.folder, 'mail');
    const mails = await Promise.all((await readdir(folder)).map((name) => readFile(join(folder, name), 'utf8')));
    expect(mails.filter((mail) => /^Subject: Verify/m.test(mail))).toHaveLength(users.length);

    await eventually(() => {
      for (const { id } of users) expect(consumer.about(id, 'user.registered')).toHaveLength(1);
      for (const { id } of purchases) expect(consumer.about(id, 'order.completed')).toHaveLength(1);
    });
    expect(new Set(consumer.events.map(({ id }) => id)).size).toBe(consumer.events.length);
    expect(receiver.events.map(({ type, data }) => `${type} ${data.id}`).sort()).toEqual(
      purchases.flatMap(({ id }) => [`order.created ${id}`, `order.completed ${id}`]).sort(),
    );

    const { transfers, reversals } = await shop.sandbox.books(stripeAccount);
    const { refunds } = await shop.sandbox.books();
    expect([transfers.length, reversals.length, refunds.length]).toEqual(Array(3).fill(purchases.length));
    expect(await shop.verify()).toEqual({ ok: true, problems: [] });
  }, 240_000);
});
