import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import type { Client } from '../harness/client.js';
import { Consumer } from '../harness/consumer.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { describeWith, RABBITMQ_URL, REDIS_URL } from '../harness/services.js';
import { lockTable } from '../harness/table-lock.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import { type Server, Veza } from '../harness/veza.js';

/** Waits until a report has this HTTP status, this verdict and these states of dependencies. */
function reports(api: Client, path: string, status: number, verdict: string, states: Record<string, string> = {}) {
  const details = Object.fromEntries(Object.entries(states).map(([name, state]) => [name, { status: state }]));
  return eventually(async () => {
    const answer = await api.get(path);
    expect({ status: answer.status, body: answer.body }).toMatchObject({ status, body: { status: verdict, details } });
    return answer;
  });
}

describe('with the database alone', () => {
  let veza: Veza;
  let database: TcpProxy;
  let chat: Receiver;
  let stream: Receiver;

  beforeAll(async () => {
    [veza, chat, stream] = await Promise.all([Veza.prepare(), Receiver.start(), Receiver.start()]);
    database = await TcpProxy.before(veza.database.url);
    await veza.restart({
      DATABASE_URL: database.url,
      CHAT_SERVER_URL: `ws://127.0.0.1:${chat.port}/ws`,
      STREAM_SERVER_URL: stream.url,
      // With these limits, only the probes' own can end the wait for a hung service.
      HANDLER_TIMEOUT: '1h',
    });
  });
  afterEach(async () => {
    await database.restore();
    chat.status = stream.status = 200;
    await reports(veza.api, '/readyz', 200, 'ok');
  });
  afterAll(async () => {
    await veza.stop();
    await database.stop();
    chat.stop();
    stream.stop();
  });

  test.each(['health', 'healthz', 'readyz', 'status', 'metrics'])(
    '/%s answers at the root and under the prefix, whatever token comes with it',
    async (name) => {
      for (const url of [`${veza.url}/${name}`, `${veza.url}/${name}/?probe=1`, `/${name}`]) {
        expect((await veza.api.as('not-a-token').get(url)).status).toBe(200);
      }
    },
  );

  test('/status names every dependency and the version, and no address', async () => {
    const { body, bytes } = await reports(veza.api, '/status', 200, 'degraded', {
      database: 'up',
      redis: 'disabled',
      rabbitmq: 'disabled',
      chat_server: 'up',
      stream_server: 'up',
      storage: 'up',
      clamd: 'degraded',
      jobs: 'up',
    });
    expect(body.version).toMatch(/^\d+\.\d+\.\d+/);
    expect(chat.requests[0]!.path).toBe('/health');
    expect(bytes.toString()).not.toMatch(/127\.0|\/|sock|ENOENT/);
  });

  test('a failing or hung companion server degrades /status and not /readyz', async () => {
    chat.status = 'silent';
    stream.status = 500;
    await reports(veza.api, '/status', 200, 'degraded', { chat_server: 'degraded', stream_server: 'degraded' });
    expect((await veza.api.get('/readyz')).body.status).toBe('ok');
  });

  test('a job that has waited long shows as lag', async () => {
    const enqueue = (age: string) =>
      veza.database.query(
        `INSERT INTO pgboss.job (name, start_after) VALUES ('delete-old-deliveries', now() - $1::interval)`,
        [age],
      );
    // The first job keeps the queue's one worker busy.
    const lock = await lockTable(veza.database, 'webhook_deliveries');
    await enqueue('0');
    await lock.someoneWaits();
    await enqueue('10 minutes');
    const { body } = await reports(veza.api, '/status', 200, 'degraded', { jobs: 'degraded' });
    await lock.release();
    expect(body.details.jobs.lag_seconds).toBeGreaterThanOrEqual(599);
    await reports(veza.api, '/status', 200, 'degraded', { jobs: 'up' });
  });

  test('with the database hung, liveness holds and the reports and metrics still come', async () => {
    const { api } = await signUp(veza);
    database.hang();
    const answers = await Promise.all(['/health', '/healthz', '/readyz', '/metrics'].map((path) => api.get(path)));
    expect(answers.map((answer) => answer.status)).toEqual([200, 200, 503, 200]);
    expect(answers[2]!.headers.get('retry-after')).toBe('5');
    expect(answers[3]!.bytes.toString()).toMatch(/^veza_job_oldest_waiting_seconds Nan$/im);
    await reports(api, '/status', 503, 'error', { database: 'down', storage: 'up' });
  });

  test('a database restart gives 503s, also to a request under way, then recovery in the same process', async () => {
    const user = await signUp(veza);
    const change = () => user.api.put(`/users/${user.id}`, { bio: 'Changed' });
    const lock = await lockTable(veza.database, 'users');
    const underWay = change();
    await lock.someoneWaits();
    await database.stop();
    for (const answer of [await underWay, await change(), await user.api.get('/auth/me')]) {
      expect([answer.status, answer.body.code]).toEqual([503, 'service_unavailable']);
      expect(answer.headers.get('retry-after')).not.toBeNull();
    }
    const { bytes } = await reports(veza.api, '/readyz', 503, 'error', { database: 'down' });
    expect(bytes.toString()).not.toMatch(/127\.0|ECONN/);

    await lock.release();
    await database.restore();
    expect((await change()).status).toBe(200);
    await veza.api.post(
      '/auth/password/reset-request',
      { email: user.email },
      { headers: { 'X-Request-Id': 'after' } },
    );
    await eventually(() =>
      expect(veza.server.child.logs).toContainEqual(expect.objectContaining({ msg: 'job done', request_id: 'after' })),
    );
  });

  test('sessions that PostgreSQL ends, as at its shutdown, are replaced', async () => {
    const { api } = await signUp(veza);
    const ended = await veza.database.query(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'veza'`,
    );
    expect(ended).not.toEqual([]);
    await eventually(async () => expect((await api.get('/auth/me')).status).toBe(200));
    expect(veza.server.child.logs.filter((line) => line.status === 500)).toEqual([]);
  });

  test('HANDLER_TIMEOUT answers 503, and the statement behind it gives up too', async () => {
    // No worker may run: a job, such as the new user's mail, would wait for the lock as well.
    await veza.restart({ HANDLER_TIMEOUT: '2s', WORKER_ENABLE: 'false' });
    const user = await signUp(veza);
    const lock = await lockTable(veza.database, 'users');
    const blocked = await user.api.put(`/users/${user.id}`, { bio: 'Blocked' });
    expect(blocked.status).toBe(503);
    await eventually(async () => expect(await lock.waiters()).toEqual([]));
    await lock.release();
  });
});

describeWith(['redis', 'rabbitmq'], 'with Redis and RabbitMQ', () => {
  let veza: Veza;
  let strict: Server;
  let consumer: Consumer;
  let proxies: Record<'redis' | 'rabbitmq', TcpProxy>;

  beforeAll(async () => {
    consumer = await Consumer.start();
    proxies = { redis: await TcpProxy.before(REDIS_URL), rabbitmq: await TcpProxy.before(RABBITMQ_URL) };
    veza = await Veza.start({
      REDIS_URL: proxies.redis.url,
      RABBITMQ_URL: proxies.rabbitmq.url,
      RABBITMQ_EXCHANGE: consumer.exchange,
    });
    strict = await veza.startServer({ READINESS_STRICT: 'true', WORKER_ENABLE: 'false' });
  });
  afterAll(async () => {
    await veza.stop();
    await Promise.all([consumer.stop(), proxies.redis.stop(), proxies.rabbitmq.stop()]);
  });

  test.each([
    ['redis', 'stop'],
    ['redis', 'hang'],
    ['rabbitmq', 'stop'],
    ['rabbitmq', 'hang'],
  ] as const)('%s at a %s is degraded, or 503 with READINESS_STRICT, until it is back', async (name, outage) => {
    const bothAreWell = () =>
      Promise.all([veza.api, strict.api].map((api) => reports(api, '/readyz', 200, 'ok', { [name]: 'up' })));
    await bothAreWell();
    await proxies[name][outage]();
    await Promise.all([
      reports(veza.api, '/readyz', 200, 'degraded', { database: 'up', [name]: 'degraded' }),
      reports(strict.api, '/readyz', 503, 'error', { [name]: 'down' }),
    ]);
    await proxies[name].restore();
    await bothAreWell();
  });
});
