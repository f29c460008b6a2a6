import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { newVisitor, outcomeOf, race } from '../accounts/fixtures.js';
import { newCredentials } from '../harness/accounts.js';
import { type CallOptions, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { describeWith, REDIS_URL } from '../harness/services.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import { type Server, Veza } from '../harness/veza.js';

const LIMITED = '429 rate_limited';
const WRONG = '401 invalid_credentials';

let veza: Veza;
beforeAll(async () => {
  veza = await Veza.start({
    DISABLE_RATE_LIMIT_FOR_TESTS: 'false',
    TRUST_PROXY: 'loopback',
    RATE_LIMIT_LIMIT: '20',
    RATE_LIMIT_WINDOW: '600',
    RATE_LIMIT_PLAYBACK_LIMIT: '30',
    AUTH_RATE_LIMIT_LOGIN_WINDOW: '10',
    AUTH_RATE_LIMIT_REGISTRATIONS: '3',
    AUTH_RATE_LIMIT_MAILS: '2',
  });
});
afterAll(() => veza.stop());

const browse = (visitor: CallOptions, { api }: Server = veza.server) =>
  api.get('/auth/check-username?username=free', visitor);

async function register(visitor = newVisitor()) {
  const { email, password, username } = newCredentials();
  const { access_token } = await expectStatus(
    201,
    veza.api.post('/auth/register', { email, password, username }, visitor),
  );
  return { api: veza.api.as(access_token), credentials: { email, password }, username };
}

test("logins under any made-up address leave an account's password confirmations alone", async () => {
  const { api, credentials } = await register();
  const { id } = (await api.get('/auth/me', newVisitor())).body.user;
  await race(11, () => veza.api.post('/auth/login', { email: `confirmation:${id}`, password: 'wrong' }, newVisitor()));
  expect(await outcomeOf(api.delete('/users/me', { password: credentials.password }, newVisitor()))).toBe('204');
});

describe('the API allowance', () => {
  test('is shared by all routes, shown in headers, and separate for each client of a trusted proxy', async () => {
    const visitor = newVisitor();
    const { headers } = await veza.api.get('/auth/me', visitor);
    expect(['limit', 'remaining', 'reset'].map((name) => headers.get(`x-ratelimit-${name}`))).toEqual([
      '20',
      '19',
      '600',
    ]);
    expect(await race(30, () => browse(visitor))).toEqual({ 200: 19, [LIMITED]: 11 });
    const refused = await browse(visitor);
    expect(refused.headers.get('x-ratelimit-remaining')).toBe('0');
    expect(refused.body.detail).toBe(`Too many requests. Try again in ${refused.headers.get('retry-after')} s.`);
    expect(await outcomeOf(browse(newVisitor()))).toBe('200');
  });

  test('cannot be dodged by addresses that the client adds, or by moving within an IPv6 /64', async () => {
    const { address } = newVisitor();
    const from = (forwarded: string) => browse({ headers: { 'X-Forwarded-For': forwarded } });
    expect(await race(22, () => from(`${newVisitor().address}, ${address}`))).toEqual({ 200: 20, [LIMITED]: 2 });
    expect(await race(22, (index) => from(`2001:db8:0:1::${index}`))).toEqual({ 200: 20, [LIMITED]: 2 });
  });

  test('ignores X-Forwarded-For when no proxy is trusted, and comes back when the window ends', async () => {
    const direct = await veza.startServer({ TRUST_PROXY: undefined, RATE_LIMIT_LIMIT: '1', RATE_LIMIT_WINDOW: '2' });
    await eventually(async () =>
      expect(await race(4, () => browse(newVisitor(), direct))).toEqual({ 200: 1, [LIMITED]: 3 }),
    );
    await eventually(() => expectStatus(200, browse(newVisitor(), direct)));
    await direct.child.stop('SIGKILL');
  });

  test('is not used by probes, signed webhooks or playback, and login stays limited', async () => {
    const visitor = newVisitor();
    const exempt = [
      'GET /health',
      'GET /healthz',
      'GET /readyz',
      'GET /metrics',
      'POST /webhooks/hyperswitch',
      'POST /webhooks/stripe',
    ];
    for (const [method, path] of exempt.map((route) => route.split(' '))) {
      const outcomes = await race(21, () => veza.api.call(method!, path!, undefined, visitor));
      expect([path, outcomes]).toEqual([path, method === 'GET' ? { 200: 21 } : { '401 invalid_signature': 21 }]);
    }
    const seek = () => veza.api.get(`/tracks/${randomUUID()}/stream`, visitor);
    expect(await race(32, seek)).toEqual({ '404 not_found': 30, [LIMITED]: 2 });
    expect((await browse(visitor)).headers.get('x-ratelimit-remaining')).toBe('19');
    const { email } = newCredentials();
    expect(await race(6, () => veza.api.post('/auth/login', { email, password: 'x' }, visitor))).toEqual({
      [WRONG]: 5,
      [LIMITED]: 1,
    });
  });
});

describe('login', () => {
  const guess = (email: string, visitor = newVisitor()) =>
    veza.api.post('/auth/login', { email, password: 'x' }, visitor);

  test('one stranger cannot lock the owner out', async () => {
    const [{ credentials }, stranger] = [await register(), newVisitor()];
    expect(await race(15, () => guess(credentials.email, stranger))).toEqual({ [WRONG]: 5, [LIMITED]: 10 });
    const login = await veza.api.post('/auth/login', credentials, newVisitor());
    expect([login.status, login.headers.get('x-ratelimit-limit')]).toEqual([200, '5']);
  });

  test('many strangers use up the account, known or not, but the owner gets in from a familiar address', async () => {
    const home = newVisitor();
    const { credentials } = await register(home);
    for (const email of [credentials.email, 'nobody@example.com']) {
      expect(await race(12, (index) => guess(index % 2 ? email.toUpperCase() : email))).toEqual({
        [WRONG]: 10,
        [LIMITED]: 2,
      });
    }
    expect(await outcomeOf(veza.api.post('/auth/login', credentials, newVisitor()))).toBe(LIMITED);
    expect(await outcomeOf(veza.api.post('/auth/login', credentials, home))).toBe('200');
  });

  test('an access token does not allow unlimited guesses at the password', async () => {
    const { api } = await register();
    const outcomes = await race(11, () => api.delete('/users/me', { password: 'x' }, newVisitor()));
    expect(outcomes).toEqual({ '403 wrong_password': 10, [LIMITED]: 1 });
  });
});

test('registrations are limited per address, and mistakes do not count', async () => {
  const visitor = newVisitor();
  const attempt = (fields = {}) => veza.api.post('/auth/register', { ...newCredentials(), ...fields }, visitor);
  expect(await race(4, () => attempt({ password: 'short' }))).toEqual({ '400 validation_failed': 4 });
  expect(await race(4, () => attempt({ username: 'admin' }))).toEqual({ '409 username_taken': 4 });
  expect(await race(5, () => attempt())).toEqual({ 201: 3, [LIMITED]: 2 });
});

test.each(['/auth/resend-verification', '/auth/password/reset-request'])(
  '%s is limited per address and per recipient',
  async (path) => {
    const [visitor, { email }] = [newVisitor(), newCredentials()];
    expect(await race(3, () => veza.api.post(path, { email: newCredentials().email }, visitor))).toEqual({
      200: 2,
      [LIMITED]: 1,
    });
    expect(await race(3, () => veza.api.post(path, { email }, newVisitor()))).toEqual({ 200: 2, [LIMITED]: 1 });
  },
);

test('production allows 200 requests a minute, 5 logins a minute and 3 registrations an hour', async () => {
  const unset = Object.fromEntries(
    Object.keys(veza.env)
      .filter((name) => name.includes('RATE_LIMIT'))
      .map((name) => [name, undefined]),
  );
  const { api, child } = await veza.startServer({
    ...unset,
    APP_ENV: 'production',
    CORS_ALLOWED_ORIGINS: 'https://app.example.com',
  });
  const allowance = ({ headers }: { headers: Headers }) => [
    headers.get('x-ratelimit-limit'),
    Number(headers.get('x-ratelimit-reset')),
  ];
  expect(allowance(await api.get('/auth/me'))).toEqual(['200', 60]);
  expect(allowance(await api.post('/auth/login', {}, newVisitor()))).toEqual(['5', 60]);
  expect(await race(4, () => api.post('/auth/register', newCredentials()))).toEqual({ 201: 3, [LIMITED]: 1 });
  await child.stop('SIGKILL');
});

describeWith('redis', 'with Redis', () => {
  let redis: TcpProxy;
  let replicas: Server[];
  beforeAll(async () => {
    redis = await TcpProxy.before(REDIS_URL);
    await redis.stop();
    const env = {
      REDIS_URL: redis.url,
      REDIS_KEY_PREFIX: `veza-test:${randomUUID()}:`,
      REDIS_TIMEOUT: '2s',
      RATE_LIMIT_LIMIT: '5',
    };
    replicas = await Promise.all([veza.startServer(env), veza.startServer(env)]);
  });
  afterAll(() => redis.stop());

  const burst = (visitor = newVisitor()) => race(50, (index) => browse(visitor, replicas[index % 2]));

  async function connect() {
    await redis.restore();
    await eventually(async () => {
      const visitor = newVisitor();
      await browse(visitor, replicas[0]);
      expect((await browse(visitor, replicas[1])).headers.get('x-ratelimit-remaining')).toBe('3');
    });
  }

  test('of 50 requests at once to two replicas, which started without Redis, exactly 5 pass', async () => {
    await connect();
    expect(await burst()).toEqual({ 200: 5, [LIMITED]: 45 });
  });

  test.each(['stop', 'hang'] as const)(
    'each replica counts alone while Redis is away (%s), then both recover',
    async (outage) => {
      await connect();
      const spent = newVisitor();
      await burst(spent);
      await redis[outage]();
      expect(await burst()).toEqual({ 200: 10, [LIMITED]: 40 });
      expect(await burst(spent)).toEqual({ [LIMITED]: 50 });
      await connect();
      expect(await burst()).toEqual({ 200: 5, [LIMITED]: 45 });
    },
  );
});
