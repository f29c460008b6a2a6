import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { eventually } from '../harness/eventually.js';
import { freePort } from '../harness/free-port.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import { Veza } from '../harness/veza.js';

const API = 'apps/api/src/main.js';

let veza: Veza;
beforeAll(async () => {
  veza = await Veza.prepare();
});
afterAll(() => veza.stop());

test('bad settings are all named, none is quoted, and nothing starts', async () => {
  const child = veza.spawn(API, [], {
    APP_ENV: 'production',
    DATABASE_URL: undefined,
    JWT_SECRET: 'hush-too-short',
    RABBITMQ_ENABLE: 'true',
    SENTRY_DSN: 'https://hush.example.com',
    WEBHOOK_RETRY_DELAYS: '5s,soon',
    WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
  });
  expect(await child.exited).toBe(1);
  for (const problem of [
    'DATABASE_URL is required',
    'JWT_SECRET must have 32 characters',
    'CORS_ALLOWED_ORIGINS is required',
    'RABBITMQ_URL is required because RABBITMQ_ENABLE is on',
    'SENTRY_DSN must be a DSN',
    'WEBHOOK_RETRY_DELAYS must be a comma list of durations',
    'WEBHOOK_ALLOW_PRIVATE_TARGETS is for development and test only',
  ]) {
    expect(child.output).toContain(problem);
  }
  expect(child.output).not.toMatch(/hush|\n\s+at /);
});

test('a database that comes up late is waited for, and a deployment without PUBLIC_URL is warned', async () => {
  const proxy = await TcpProxy.before(veza.database.url);
  await proxy.stop();
  const port = await freePort();
  const env = { DATABASE_URL: proxy.url, DB_MAX_RETRIES: '1000', DB_RETRY_INTERVAL: '50ms', APP_PORT: String(port) };
  const child = veza.spawn(API, [], { ...env, APP_ENV: 'staging', DISABLE_RATE_LIMIT_FOR_TESTS: undefined });
  await eventually(() => expect(child.output).toContain('retry 2 of 1000'));
  await proxy.restore();
  await child.answering(`http://127.0.0.1:${port}/healthz`);
  expect((await fetch(`http://127.0.0.1:${port}/readyz`)).status).toBe(200);
  expect(await child.stop()).toBe(0);
  expect(child.logs).toContainEqual(
    expect.objectContaining({ level: 'warn', msg: expect.stringContaining('Set PUBLIC_URL') }),
  );
  expect(child.output).not.toContain('development mode');
  await proxy.stop();
});

test('after the last retry the start fails with one message that holds no password', async () => {
  const DATABASE_URL = `postgres://veza:hush@127.0.0.1:${await freePort()}/veza`;
  const child = veza.spawn(API, [], { DATABASE_URL, DB_MAX_RETRIES: '2', DB_RETRY_INTERVAL: '10ms' });
  expect(await child.exited).toBe(1);
  expect(child.logs.map((line) => /retry \d of \d/.exec(line.msg)?.[0])).toEqual(['retry 1 of 2', 'retry 2 of 2']);
  expect(child.output.split('\n').filter((line) => /^[^{]/.test(line))).toEqual([
    expect.stringMatching(/^Cannot prepare the database at DATABASE_URL: .*ECONNREFUSED/),
  ]);
  expect(child.output).not.toContain('hush');
});

test('a port that is taken is named with its cure', async () => {
  const port = await freePort();
  const squatter = createServer().listen(port, '127.0.0.1');
  await once(squatter, 'listening');
  const child = veza.spawn(API, [], { APP_PORT: String(port) });
  const exitCode = await child.exited;
  squatter.close();
  expect(exitCode).toBe(1);
  expect(child.output).toContain(`Cannot listen on port ${port}: another program has it. Check APP_PORT`);
});
