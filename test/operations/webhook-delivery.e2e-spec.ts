import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { signIn, signInAdmin, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Received, Receiver } from '../harness/receiver.js';
import { JWT_SECRET, Veza } from '../harness/veza.js';

let veza: Veza;
beforeAll(async () => {
  veza = await Veza.start({
    WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
    WEBHOOK_RETRY_DELAYS: '0,0',
    WEBHOOK_TIMEOUT: '10m',
  });
});
afterAll(() => veza.stop());

const receivers: Receiver[] = [];
afterEach(async () => {
  await veza.database.query('DELETE FROM webhook_endpoints');
  for (const receiver of receivers.splice(0)) receiver.stop();
});

async function subscribe(status: number | 'silent' = 200, events = ['user.updated'], account = signUp(veza)) {
  const [owner, receiver] = await Promise.all([account, Receiver.start(status)]);
  receivers.push(receiver);
  const created = await expectStatus(
    201,
    owner.api.post('/webhook-endpoints', { url: `${receiver.url}/in?a=1`, events }),
  );
  const { id, secret } = created.webhook_endpoint;
  const path = `/webhook-endpoints/${id}`;
  const log = async (query = '') => (await expectStatus(200, owner.api.get(`${path}/deliveries${query}`))).deliveries;
  return {
    ...{ id, secret, path, owner, receiver, log },
    state: async () => (await owner.api.get(path)).body.webhook_endpoint,
    causeEvent: (headers = {}) =>
      expectStatus(
        200,
        owner.api.put(`/users/${owner.id}`, { display_name: `Zoë 이소라 ${randomUUID()}` }, { headers }),
      ),
    received: (count: number) => eventually(() => expect(receiver.requests).toHaveLength(count)),
    newest: (status: string) =>
      eventually(async () => {
        const [delivery] = await log();
        expect(delivery.status).toBe(status);
        return delivery;
      }),
  };
}

const verify = (secret: string, { body, headers }: Received) => new Webhook(secret).verify(body, headers);

test("a delivery passes the specification's own library, and is logged", async () => {
  const hook = await subscribe(204);
  await hook.causeEvent();
  const delivery = await hook.newest('succeeded');
  const [request] = hook.receiver.requests as [Received];
  expect(verify(hook.secret, request)).toEqual({
    id: request.headers['webhook-id'],
    type: 'user.updated',
    timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
    data: expect.objectContaining({ id: hook.owner.id }),
  });
  expect(() => verify(hook.secret, { ...request, body: `${request.body} ` })).toThrow();
  expect(request.path).toBe('/in?a=1');
  expect(request.headers['content-length']).toBe(String(Buffer.byteLength(request.body)));
  expect(delivery).toMatchObject({
    event_id: request.headers['webhook-id'],
    payload: JSON.parse(request.body),
    attempts: [{ response_status: 204, error: null }],
    next_attempt_at: null,
  });
});

test("an endpoint gets the types that it asks for, of its owner's events alone; an admin's gets everyone's", async () => {
  const [own, other, elsewhere, admin] = await Promise.all([
    subscribe(200, ['user.*']),
    subscribe(200, ['*']),
    subscribe(200, ['order.*']),
    subscribe(200, ['user.updated'], signInAdmin(veza)),
  ]);
  await elsewhere.causeEvent();
  await own.causeEvent();
  await admin.received(2);
  const updatesFor = async (hook: typeof own) =>
    (await hook.log())
      .filter((entry: any) => entry.event_type === 'user.updated')
      .map((entry: any) => entry.payload.data.id);
  expect(await updatesFor(own)).toEqual([own.owner.id]);
  expect(await updatesFor(other)).toEqual([]);
  expect(await elsewhere.log()).toEqual([]);
});

test('a failure is retried under one id until the retries run out, and can then be resent', async () => {
  const hook = await subscribe(500);
  await hook.causeEvent({ 'X-Request-Id': 'cause-of-webhook' });
  const delivery = await hook.newest('failed');
  expect(delivery.attempts).toMatchObject(Array(3).fill({ response_status: 500, error: 'unexpected_status' }));
  expect(await hook.log('?status=failed')).toHaveLength(1);
  expect(await hook.log('?status=pending')).toEqual([]);
  expect(await hook.state()).toMatchObject({ status: 'enabled', failing_since: expect.any(String) });
  await eventually(() =>
    expect(veza.server.child.logs).toContainEqual(
      expect.objectContaining({ msg: 'webhook failed', request_id: 'cause-of-webhook' }),
    ),
  );

  hook.receiver.status = 200;
  const resent = await hook.owner.api.post(`${hook.path}/deliveries/${delivery.id}/resend`);
  expect(resent.body.delivery.status).toBe('pending');
  expect((await hook.newest('succeeded')).attempts).toHaveLength(4);
  expect(hook.receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual(Array(4).fill(delivery.event_id));
  expect((await hook.state()).failing_since).toBeNull();
});

test('a resend during the last attempt still gets its fresh retries', async () => {
  const hook = await subscribe('silent');
  const refuse = (index: number) => hook.receiver.requests[index]!.response.writeHead(500).end();
  await hook.causeEvent();
  for (const index of [0, 1]) await hook.received(index + 1).then(() => refuse(index));
  await hook.received(3);
  await expectStatus(200, hook.owner.api.post(`${hook.path}/deliveries/${(await hook.log())[0].id}/resend`));
  hook.receiver.status = 500;
  refuse(2);
  expect((await hook.newest('failed')).attempts).toHaveLength(6);
});

test("another endpoint's delivery cannot be resent through one's own", async () => {
  const [mine, theirs] = await Promise.all([subscribe(), subscribe()]);
  await theirs.causeEvent();
  const { id } = await theirs.newest('succeeded');
  expect((await mine.owner.api.post(`${mine.path}/deliveries/${id}/resend`)).status).toBe(404);
});

test('a redirect is not followed', async () => {
  const hook = await subscribe(307);
  hook.receiver.headers = { Location: `${hook.receiver.url}/moved` };
  await hook.causeEvent();
  expect((await hook.newest('failed')).attempts[0].response_status).toBe(307);
  expect(hook.receiver.requests.map(({ path }) => path)).not.toContain('/moved');
});

test('after a rotation both secrets sign for a while, then only the new one', async () => {
  const hook = await subscribe();
  const { secret } = (await hook.owner.api.post(`${hook.path}/rotate-secret`)).body.webhook_endpoint;
  await hook.causeEvent();
  await hook.received(1);
  await veza.database.query(`UPDATE webhook_endpoints SET previous_secret_expires_at = now() - interval '1s'`);
  await hook.causeEvent();
  await hook.received(2);
  const [during, after] = hook.receiver.requests as [Received, Received];
  expect(verify(hook.secret, during)).toEqual(verify(secret, during));
  expect(verify(secret, after)).toMatchObject({ type: 'user.updated' });
  expect(() => verify(hook.secret, after)).toThrow();
});

test('a secret that cannot be decrypted sends nothing unsigned, and a rotation cures it', async () => {
  const hook = await subscribe();
  await veza.database.query('UPDATE webhook_endpoints SET sealed_secret = $1', [Buffer.alloc(60)]);
  await hook.causeEvent();
  expect((await hook.newest('failed')).attempts[0].error).toBe('secret_unreadable');
  expect(hook.receiver.connections).toBe(0);
  await hook.owner.api.post(`${hook.path}/rotate-secret`);
  await hook.causeEvent();
  await hook.received(1);
});

test('lasting failure disables an endpoint until its owner enables it', async () => {
  const hook = await subscribe(503);
  await veza.database.query(`UPDATE webhook_endpoints SET failing_since = now() - interval '73 hours'`);
  await hook.causeEvent();
  const delivery = await hook.newest('failed');
  expect(delivery.attempts).toHaveLength(3);
  expect(await hook.state()).toMatchObject({ status: 'disabled', disabled_reason: 'failing' });
  const resend = () => hook.owner.api.post(`${hook.path}/deliveries/${delivery.id}/resend`);
  expect((await resend()).body.code).toBe('endpoint_disabled');

  await hook.causeEvent();
  await eventually(async () => expect(await veza.database.query('SELECT 1 FROM outbox_events')).toEqual([]));
  expect(await hook.log()).toHaveLength(1);

  hook.receiver.status = 200;
  await hook.owner.api.put(hook.path, { status: 'enabled' });
  await resend();
  await hook.newest('succeeded');
});

test('410 Gone disables an endpoint at once', async () => {
  const hook = await subscribe(410);
  await hook.causeEvent();
  expect((await hook.newest('failed')).attempts).toHaveLength(1);
  expect(await hook.state()).toMatchObject({ status: 'disabled', disabled_reason: 'gone' });
});

test('a silent receiver with a backlog delays nobody else, and its backlog arrives once it answers', async () => {
  const [silent, healthy] = await Promise.all([subscribe('silent'), subscribe()]);
  await Promise.all(Array.from({ length: 40 }, () => silent.causeEvent()));
  await eventually(async () => expect(await silent.log('?limit=100')).toHaveLength(40));
  await eventually(() => expect(silent.receiver.requests).not.toEqual([]));
  await healthy.causeEvent();
  await healthy.newest('succeeded');
  // Not one of the silent receiver's attempts has ended, and it was not flooded meanwhile.
  expect((await silent.log('?limit=100')).flatMap((delivery: any) => delivery.attempts)).toEqual([]);
  expect(silent.receiver.requests.length).toBeLessThanOrEqual(10);

  silent.receiver.status = 200;
  for (const { response } of silent.receiver.requests) response.end();
  await eventually(async () => expect(await silent.log('?limit=100&status=succeeded')).toHaveLength(40));
  expect(new Set(silent.receiver.events.map((event) => event.id)).size).toBe(40);
  expect(silent.receiver.requests).toHaveLength(40);
});

test('silence times out, is logged and is retried after its delay', async () => {
  await veza.restart({ WEBHOOK_TIMEOUT: '200ms', WEBHOOK_RETRY_DELAYS: '0,1h' });
  const hook = await subscribe('silent');
  await hook.causeEvent();
  const delivery = await eventually(async () => {
    const [newest] = await hook.log();
    expect(newest.attempts).toMatchObject([{ error: 'timeout' }, { error: 'timeout' }]);
    return newest;
  });
  expect(delivery.status).toBe('pending');
  expect(Date.parse(delivery.next_attempt_at) - Date.parse(delivery.attempts[1].at)).toBeGreaterThan(3_600_000);
  await veza.restart();
});

test("a crashed worker's delivery is taken over when its lease ends", async () => {
  const hook = await subscribe('silent');
  await hook.causeEvent();
  await hook.received(1);
  await veza.restart({}, 'SIGKILL');
  hook.receiver.status = 200;
  await veza.database.query('UPDATE webhook_endpoints SET leased_until = now()');
  await hook.newest('succeeded');
  expect(hook.receiver.events[1]).toEqual(hook.receiver.events[0]);
});

test('deliveries that are finished and over 30 days old are removed', async () => {
  const hook = await subscribe();
  await veza.database.query(
    `INSERT INTO webhook_deliveries (id, endpoint_id, event_id, event_type, body, status, next_attempt_at, created_at)
     SELECT gen_random_uuid(), $1, gen_random_uuid(), name, '{}', status, due, now() - days * interval '1 day'
     FROM (VALUES ('old', 'failed', NULL, 31), ('resent', 'pending', now() + '1h', 31), ('recent', 'succeeded', NULL, 29))
       AS delivery (name, status, due, days)`,
    [hook.id],
  );
  await veza.database.query(`INSERT INTO pgboss.job (name, data) VALUES ('delete-old-deliveries', '{}')`);
  await eventually(async () =>
    expect((await hook.log()).map((delivery: any) => delivery.event_type)).toEqual(['recent', 'resent']),
  );
});

test('secrets outlive a change of JWT_SECRET when ENCRYPTION_SECRET keeps the old value', async () => {
  const hook = await subscribe();
  await veza.restart({ JWT_SECRET: `another-${JWT_SECRET}`, ENCRYPTION_SECRET: JWT_SECRET });
  const { api, id } = await signIn(veza, hook.owner);
  await expectStatus(200, api.put(`/users/${id}`, { bio: 'Changed' }));
  await hook.received(1);
  expect(verify(hook.secret, hook.receiver.requests[0]!)).toMatchObject({ type: 'user.updated' });
});
