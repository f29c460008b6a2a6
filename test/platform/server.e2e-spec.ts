import { readdir } from 'node:fs/promises';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { newCredentials, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { scrape } from '../harness/scrape.js';
import { lockTable } from '../harness/table-lock.js';
import { ADMIN, JWT_SECRET, Veza } from '../harness/veza.js';

const APP = 'https://app.example.com';
const IDLE_TIMEOUT = 1500;

let veza: Veza;
beforeAll(async () => {
  veza = await Veza.start({
    APP_ENV: 'production',
    DISABLE_RATE_LIMIT_FOR_TESTS: undefined,
    AUTH_RATE_LIMIT_LOGIN_ATTEMPTS: '100',
    CORS_ALLOWED_ORIGINS: `${APP}/, https://other.example.com`,
    LOG_LEVEL: 'debug',
    WEB_ENABLE: 'false',
    TRUST_PROXY: 'loopback,10.0.0.0/8',
    CLIENT_IDLE_TIMEOUT: `${IDLE_TIMEOUT}ms`,
  });
});
afterAll(() => veza.stop());

function preflight(origin: string, url = veza.url) {
  const asked = {
    'Access-Control-Request-Method': 'PUT',
    'Access-Control-Request-Headers': 'authorization,x-csrf-token',
  };
  return fetch(`${url}/api/v1/auth/me`, { method: 'OPTIONS', headers: { Origin: origin, ...asked } });
}

test('with WEB_ENABLE=false there is no app, and no link to it', async () => {
  const [asset] = await readdir('dist/web/assets');
  for (const path of ['/app', '/app/', '/app/tracks/1', `/app/assets/${asset}`]) {
    expect([path, (await fetch(veza.url + path)).status]).toEqual([path, 404]);
  }
  expect(await (await fetch(veza.url)).text()).not.toContain('app/');
});

describe('CORS', () => {
  test('a listed origin may send credentials, and can read errors and their request id', async () => {
    const allowed = await preflight(APP);
    expect(allowed.status).toBe(204);
    expect(Object.fromEntries(allowed.headers)).toMatchObject({
      'access-control-allow-origin': APP,
      'access-control-allow-credentials': 'true',
      'access-control-allow-methods': expect.stringContaining('PUT'),
      'access-control-allow-headers': 'authorization,x-csrf-token',
    });
    const refusal = await veza.api.get('/auth/me', { headers: { Origin: APP } });
    expect(refusal.status).toBe(401);
    expect(Object.fromEntries(refusal.headers)).toMatchObject({
      'access-control-allow-origin': APP,
      'access-control-expose-headers': expect.stringContaining('X-Request-Id'),
      'cross-origin-resource-policy': 'cross-origin',
      vary: expect.stringContaining('Origin'),
    });
  });

  test.each([`${APP}.example.org`, 'http://app.example.com', 'http://localhost:5173', 'null'])(
    '%s is not allowed',
    async (origin) => {
      expect((await preflight(origin)).headers.get('access-control-allow-origin')).toBeNull();
    },
  );

  test('* allows every origin, but never with credentials', async () => {
    const { url, child } = await veza.startServer({ CORS_ALLOWED_ORIGINS: '*' });
    const { headers } = await preflight(APP, url);
    expect(headers.get('access-control-allow-origin')).toBe('*');
    expect(headers.get('access-control-allow-credentials')).toBeNull();
    await child.stop();
  });

  test('development allows local pages with no setting, and logs for people', async () => {
    const { url, child } = await veza.startServer({ APP_ENV: 'development', CORS_ALLOWED_ORIGINS: undefined });
    await eventually(() => expect(child.output).toContain('Set APP_ENV=production'));
    expect(veza.server.child.output).not.toMatch(/Set (APP_ENV|PUBLIC_URL)/);
    const allowedFor = async (origin: string) =>
      (await preflight(origin, url)).headers.get('access-control-allow-origin');
    expect(await allowedFor('http://localhost:5173')).toBe('http://localhost:5173');
    expect(await allowedFor('http://localhost.example.com')).toBeNull();
    await child.stop();
    expect(child.output).toMatch(/\d\d:\d\d:\d\d.*INFO.*Listening on port/);
  });
});

test('production logs are JSON lines with no password, token or secret, even at debug level', async () => {
  const login = await expectStatus(200, veza.api.post('/auth/login', ADMIN));
  await veza.api.post('/auth/login', { ...ADMIN, password: 'a wrong hush password' });
  await veza.api.post('/auth/login', '{"password": "hush');
  await veza.api.get('/tracks/shared/hush-link?token=hush', { headers: { Cookie: 'session=hush' } });
  await veza.api.post('/auth/refresh', { refresh_token: login.refresh_token });
  await veza.api.as(login.access_token).get('/auth/me', { headers: { 'X-Request-Id': 'last-call' } });

  const { child } = veza.server;
  await eventually(() => expect(child.output).toMatch(/last-call.*\n/));
  expect(child.logs.find((line) => line.request_id === 'last-call')).toMatchObject({
    level: 'info',
    time: expect.stringMatching(/Z$/),
    route: '/api/v1/auth/me',
    status: 200,
    user_id: login.user.id,
  });
  expect(child.output.split('\n').filter((line) => /^[^{]/.test(line))).toEqual([]);
  for (const secret of ['hush', ADMIN.password, ADMIN.email, JWT_SECRET, login.access_token, login.refresh_token]) {
    expect(child.output).not.toContain(secret);
  }
});

test('in production a webhook endpoint needs a verified address', async () => {
  const { api } = await signUp(veza);
  const answer = await api.post('/webhook-endpoints', {
    url: 'https://shop.example.com/hook',
    events: ['dispute.won'],
  });
  expect([answer.status, answer.body.code]).toEqual([403, 'email_not_verified']);
});

describe('a forwarded address', () => {
  const callFrom = (forwarded: string, id = randomUUID()) =>
    veza.api.get('/tracks', { headers: { 'X-Forwarded-For': forwarded, 'X-Request-Id': id } });

  test.each([
    ['203.0.113.7:51234', '203.0.113.7'],
    ['[2001:db8::7]:51234', '2001:db8::7'],
    ['[2001:db8::7]', '2001:db8::7'],
    ['2001:db8::7:443', '2001:db8::7:443'],
    ['[::ffff:203.0.113.7]:80', '203.0.113.7'],
    ['198.51.100.1, 203.0.113.7:51234, 10.0.0.5:443', '203.0.113.7'],
    ['unknown', '127.0.0.1'],
  ])('written %s is %s', async (forwarded, address) => {
    const id = randomUUID();
    await expectStatus(200, callFrom(forwarded, id));
    await eventually(() =>
      expect(veza.server.child.logs.find((line) => line.request_id === id)).toMatchObject({ address }),
    );
  });

  test('has one allowance, whatever its port', async () => {
    const left = async (forwarded: string) => Number((await callFrom(forwarded)).headers.get('x-ratelimit-remaining'));
    const first = await left('203.0.113.9:1001');
    expect([await left('203.0.113.9:1002'), await left('203.0.113.10:1002')]).toEqual([first - 1, first]);
  });

  test('is refused past its allowance, and the refusal is counted', async () => {
    for (const [port, status] of [201, 201, 201, 429].entries()) {
      const headers = { 'X-Forwarded-For': `203.0.113.11:${1000 + port}` };
      const answer = await veza.api.post('/auth/register', newCredentials(), { headers });
      expect(answer.status).toBe(status);
    }
    expect((await scrape(veza.api)).get('veza_rate_limited_total{limit="register"}')).toBe(1);
  });
});

describe('slow clients', () => {
  const LOGIN = 'POST /api/v1/auth/login HTTP/1.1\r\nHost: veza\r\nContent-Type: application/json\r\n';

  test.each([
    ['sends nothing', ''],
    ['stalls in its headers', LOGIN],
    ['stalls in its body', `${LOGIN}Content-Length: 100\r\n\r\n{`],
  ])('one that %s is disconnected', async (_name, sent) => {
    const socket = connect(Number(veza.env.APP_PORT), '127.0.0.1');
    let heard = '';
    socket.on('data', (data) => (heard += data.toString())).write(sent);
    await once(socket, 'close');
    // Had it lasted until HANDLER_TIMEOUT, there would be a 503.
    expect(heard).not.toContain('503');
  });

  test('one that keeps moving may take longer than the limit', async () => {
    const call = request(`${veza.url}/api/v1/auth/login`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
    });
    const answered = once(call, 'response');
    for (let sent = 0; sent < IDLE_TIMEOUT * 1.5; sent += 50) {
      call.write(' ');
      await sleep(50);
    }
    call.end(JSON.stringify(ADMIN));
    expect((await answered)[0].resume().statusCode).toBe(200);
  });

  test("a silence that is the server's own does not count", async () => {
    const lock = await lockTable(veza.database, 'sessions');
    const login = veza.api.post('/auth/login', ADMIN);
    await lock.someoneWaits();
    await sleep(IDLE_TIMEOUT * 1.5);
    await lock.release();
    expect((await login).status).toBe(200);
  });
});
