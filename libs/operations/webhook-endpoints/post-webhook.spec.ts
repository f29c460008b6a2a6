import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { postWebhook } from './post-webhook.js';

const OPEN = { timeout: 30_000, allowPrivateTargets: true };
const GUARDED = { timeout: 30_000, allowPrivateTargets: false, resolve: () => Promise.resolve(['127.0.0.1']) };

let connections: number;
let reply: string | undefined;
const server = createServer((socket) => {
  connections++;
  socket.on('error', () => undefined).once('data', () => reply && socket.write(reply));
});
const at = (host: string) => new URL(`http://${host}:${(server.address() as AddressInfo).port}/`);

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close());
beforeEach(() => {
  connections = 0;
  reply = 'HTTP/1.1 204 No Content\r\n\r\n';
});

test.each(['127.0.0.1', 'shop.test'])('%s, which is or points to loopback, is never connected to', async (host) => {
  expect(await postWebhook(at(host), {}, '{}', GUARDED)).toEqual({
    response_status: null,
    error: 'target_not_allowed',
  });
  expect(await postWebhook(at('127.0.0.1'), {}, '{}', OPEN)).toEqual({ response_status: 204, error: null });
  expect(connections).toBe(1);
});

test.each([
  ['a body that never ends', 'HTTP/1.1 200 OK\r\nContent-Length: 999999999\r\n\r\n', 200, null],
  ['a switch of protocols', 'HTTP/1.1 101 Go\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n', null, 'connection_failed'],
  ['something that is not HTTP', '220 mail ready\r\n', null, 'connection_failed'],
])('%s ends the attempt at once', async (_name, response, response_status, error) => {
  reply = response;
  expect(await postWebhook(at('127.0.0.1'), {}, '{}', OPEN)).toEqual({ response_status, error });
});

test('silence is a timeout', async () => {
  reply = undefined;
  expect((await postWebhook(at('127.0.0.1'), {}, '{}', { ...OPEN, timeout: 50 })).error).toBe('timeout');
});
