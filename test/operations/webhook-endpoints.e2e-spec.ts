import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { signInAdmin, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { Veza } from '../harness/veza.js';

// No test here causes an event of this type, so nothing is ever sent to this URL.
const IDLE = { url: 'https://shop.example.com/hook', events: ['dispute.won'] };

let veza: Veza;
let receiver: Receiver;
beforeAll(async () => {
  [veza, receiver] = await Promise.all([Veza.start(), Receiver.start()]);
});
afterAll(() => {
  receiver.stop();
  return veza.stop();
});

async function withEndpoint(body: object = IDLE) {
  const owner = await signUp(veza);
  const { webhook_endpoint: endpoint } = await expectStatus(201, owner.api.post('/webhook-endpoints', body));
  return { owner, endpoint, path: `/webhook-endpoints/${endpoint.id}` };
}

test('the secret is shown once, and is neither stored nor logged in clear', async () => {
  const { owner, endpoint, path } = await withEndpoint();
  const { secret, ...shown } = endpoint;
  expect(secret).toMatch(/^whsec_[\w+/]{43}=$/);
  expect(shown).toMatchObject({ ...IDLE, owner_id: owner.id, status: 'enabled' });
  expect((await owner.api.get(path)).body).toEqual({ webhook_endpoint: shown });
  expect((await owner.api.get('/webhook-endpoints')).body).toEqual({ webhook_endpoints: [shown], next_cursor: null });

  const [row] = await veza.database.query('SELECT e::text FROM webhook_endpoints e WHERE id = $1', [endpoint.id]);
  const key = Buffer.from(secret.slice(6), 'base64');
  for (const form of [key.toString('hex'), key.toString('base64'), Buffer.from(secret).toString('hex')]) {
    expect(row.e + veza.server.child.output).not.toContain(form);
  }
});

test('an endpoint is hidden from strangers and open to an admin', async () => {
  const { path } = await withEndpoint();
  const { api } = await signUp(veza);
  const answers = await Promise.all([
    api.get(path),
    api.put(path, { status: 'disabled' }),
    api.delete(path),
    api.post(`${path}/rotate-secret`),
    api.get(`${path}/deliveries`),
    api.post(`${path}/deliveries/${randomUUID()}/resend`),
  ]);
  expect(answers.map((answer) => answer.status)).toEqual(Array(6).fill(404));
  expect((await api.get('/webhook-endpoints')).body.webhook_endpoints).toEqual([]);
  expect((await (await signInAdmin(veza)).api.get(path)).status).toBe(200);
});

test('fields left out of a change stay, and each change is audited', async () => {
  const { owner, endpoint, path } = await withEndpoint();
  const changed = await owner.api.put(path, { events: [' Dispute.* ', 'dispute.*'] });
  expect(changed.body.webhook_endpoint).toMatchObject({ url: IDLE.url, events: ['dispute.*'], status: 'enabled' });
  const disabled = await owner.api.put(path, { status: 'disabled' });
  expect(disabled.body.webhook_endpoint).toMatchObject({ status: 'disabled', disabled_reason: 'owner' });
  expect((await owner.api.delete(path)).status).toBe(204);
  expect((await owner.api.get(path)).status).toBe(404);
  const audited = await veza.database.query(
    'SELECT action FROM audit_records WHERE resource_id = $1 ORDER BY position',
    [endpoint.id],
  );
  expect(audited.map(({ action }) => action.split('.')[1])).toEqual([
    'created',
    'updated',
    'updated',
    'disabled',
    'deleted',
  ]);
});

test.each([
  ['url', 'must be public', () => ({ url: receiver.url })],
  ['url', 'must be public', () => ({ url: `http://localhost:${receiver.port}` })],
  ['url', 'must be public', () => ({ url: `http://[::ffff:127.0.0.1]:${receiver.port}` })],
  ['url', 'user name or password', () => ({ url: 'https://me:hush@shop.example.com' })],
  ['url', 'http:// or https://', () => ({ url: 'ftp://shop.example.com' })],
  ['events', 'order.completed', () => ({ events: ['order.paid'] })],
  ['events', '1 to 50 entries', () => ({ events: [] })],
])('a bad %s is refused at creation and at a change (%s)', async (field, cure, flaw) => {
  const { owner, path } = await withEndpoint();
  for (const answer of [
    await owner.api.post('/webhook-endpoints', { ...IDLE, ...flaw() }),
    await owner.api.put(path, flaw()),
  ]) {
    expect(answer.body.errors).toEqual([{ field, message: expect.stringContaining(cure) }]);
  }
});

test('a stored target that is private is refused again at delivery', async () => {
  const { owner, endpoint, path } = await withEndpoint();
  await veza.database.query(`UPDATE webhook_endpoints SET url = $1, events = '{*}' WHERE id = $2`, [
    receiver.url,
    endpoint.id,
  ]);
  await owner.api.put(`/users/${owner.id}`, { bio: 'Changed' });
  await eventually(async () => {
    const { deliveries } = (await owner.api.get(`${path}/deliveries`)).body;
    expect(deliveries[0].attempts[0]).toMatchObject({ error: 'target_not_allowed', response_status: null });
  });
  expect(receiver.connections).toBe(0);
});

test('an account gets ten endpoints, however many it asks for at once', async () => {
  const { api } = await signUp(veza);
  const answers = await Promise.all(Array.from({ length: 14 }, () => api.post('/webhook-endpoints', IDLE)));
  expect(answers.filter((answer) => answer.status === 201)).toHaveLength(10);
  expect(answers.filter((answer) => answer.body.code === 'too_many_endpoints')).toHaveLength(4);
});
