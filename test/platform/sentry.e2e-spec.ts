import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { JWT_SECRET, Veza } from '../harness/veza.js';

let veza: Veza;
let sentry: Receiver;
beforeAll(async () => {
  sentry = await Receiver.start();
  veza = await Veza.start({
    SENTRY_DSN: `http://publickey@127.0.0.1:${sentry.port}/7`,
    SENTRY_SAMPLE_RATE_TRANSACTIONS: '1',
  });
  // Faults whose messages quote what must not leave the building.
  await veza.database.query(`
    CREATE FUNCTION break() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN RAISE EXCEPTION 'broken for buyer@example.com by ${JWT_SECRET} at amqp://veza:hush@broker'; END $$;
    CREATE TRIGGER break BEFORE UPDATE ON users FOR EACH ROW WHEN (NEW.bio = 'hush') EXECUTE FUNCTION break();
    CREATE TRIGGER break BEFORE DELETE ON webhook_deliveries FOR EACH STATEMENT EXECUTE FUNCTION break()`);
});
afterAll(async () => {
  await veza.stop();
  sentry.stop();
});

/** An envelope is a header line, then a header and a payload for each item. */
function itemsOf(type: string) {
  return sentry.requests.flatMap(({ body }) => {
    const lines = body.split('\n').map((line) => JSON.parse(line));
    return lines.filter((_line, index) => index > 0 && index % 2 === 0 && lines[index - 1].type === type);
  });
}

function reported(tags: object) {
  return eventually(() => {
    const events = itemsOf('event').filter((event) =>
      Object.entries(tags).every(([name, tag]) => event.tags[name] === tag),
    );
    expect(events).toHaveLength(1);
    return events[0];
  });
}

test('a 500 is reported with its route and request id, and with no secret', async () => {
  const user = await signUp(veza);
  const headers = { 'X-Request-Id': 'broken-request', Cookie: 'session=hush' };
  expect((await user.api.put(`/users/${user.id}?token=hush`, { bio: 'hush' }, { headers })).status).toBe(500);
  expect(await reported({ request_id: 'broken-request' })).toMatchObject({
    environment: 'test',
    release: expect.stringMatching(/^veza@\d/),
    tags: { route: 'PUT /api/v1/users/:id' },
    exception: {
      values: [{ value: 'broken for [hidden] by [hidden] at amqp://[hidden]@broker', stacktrace: expect.anything() }],
    },
  });
  await eventually(() =>
    expect(itemsOf('transaction').map((item) => item.transaction)).toContain('PUT /api/v1/users/:id'),
  );
  const everything = sentry.requests.map(({ body }) => body).join();
  for (const secret of ['hush', '@example.com', JWT_SECRET, user.token]) expect(everything).not.toContain(secret);
});

test("a job's last failure is reported under the id of the request that queued it", async () => {
  await veza.database.query(
    `INSERT INTO pgboss.job (name, data, retry_limit) VALUES ('delete-old-deliveries', '{"requestId": "broken-job"}', 0)`,
  );
  expect((await reported({ request_id: 'broken-job' })).tags.job).toBe('delete-old-deliveries');
});

test('refusals are not reported, and what is reported is sent before the process ends', async () => {
  const user = await signUp(veza);
  const { api, child } = await veza.startServer({ SENTRY_ENVIRONMENT: 'canary', SENTRY_SAMPLE_RATE_TRANSACTIONS: '0' });
  expect((await api.get('/auth/me')).status).toBe(401);
  await api.as(user.token).put(`/users/${user.id}`, { bio: 'hush' });
  await child.stop();
  const ofCanary = (type: string) => itemsOf(type).filter((item) => item.environment === 'canary' && !item.tags?.job);
  expect(ofCanary('event').map((event) => event.tags.route)).toEqual(['PUT /api/v1/users/:id']);
  expect(ofCanary('transaction')).toEqual([]);
});
