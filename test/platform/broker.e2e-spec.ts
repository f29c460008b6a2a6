import type { Socket } from 'node:net';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { newCredentials, signUp } from '../harness/accounts.js';
import { Consumer } from '../harness/consumer.js';
import { eventually } from '../harness/eventually.js';
import { scrape } from '../harness/scrape.js';
import { describeWith, RABBITMQ_URL } from '../harness/services.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import { Veza } from '../harness/veza.js';

// The AMQP frames connection.blocked, with the reason "low", and connection.unblocked.
const BLOCKED = Buffer.from('01000000000008000a003c036c6f77ce', 'hex');
const UNBLOCKED = Buffer.from('01000000000004000a003dce', 'hex');

function nothingWaits(veza: Veza) {
  const waiting = 'SELECT type FROM outbox_events UNION ALL SELECT type FROM broker_messages';
  return eventually(async () => expect(await veza.database.query(waiting)).toEqual([]));
}

test('with RabbitMQ off, no event is kept for it and it is never called', async () => {
  const veza = await Veza.start({ RABBITMQ_URL: 'amqp://127.0.0.1:1', RABBITMQ_ENABLE: 'false' });
  try {
    await signUp(veza);
    expect(await veza.database.query('SELECT is_called FROM outbox_events_position_seq')).toEqual([
      { is_called: true },
    ]);
    await nothingWaits(veza);
    expect(veza.server.child.output).not.toContain('broker');
  } finally {
    await veza.stop();
  }
});

describeWith('rabbitmq', 'the relay', () => {
  let veza: Veza;
  let broker: TcpProxy;
  let consumer: Consumer;

  beforeAll(async () => {
    [consumer, broker] = await Promise.all([Consumer.start(), TcpProxy.before(RABBITMQ_URL)]);
    veza = await Veza.start({
      RABBITMQ_URL: broker.url,
      RABBITMQ_EXCHANGE: consumer.exchange,
      RABBITMQ_MAX_RETRIES: '2',
      RABBITMQ_RETRY_INTERVAL: '50ms',
    });
  });
  afterEach(() => broker.restore());
  afterAll(async () => {
    await veza.stop();
    await Promise.all([consumer.stop(), broker.stop()]);
  });

  /** Waits for a later event, so that a second copy would be there by now. */
  async function eachArrivesOnce(...accounts: { id: string }[]) {
    await nothingWaits(veza);
    const marker = await signUp(veza);
    await eventually(() => expect(consumer.about(marker.id, 'user.registered')).toHaveLength(1));
    for (const { id } of accounts) expect(consumer.about(id, 'user.registered')).toHaveLength(1);
  }

  test('a message is persistent JSON, routed by its type, with the event id as its own', async () => {
    const headers = { 'X-Request-Id': 'cause-of-event' };
    const { user } = (await veza.api.post('/auth/register', newCredentials(), { headers })).body;
    await eachArrivesOnce(user);
    const message = consumer.messages.find(({ properties }) => properties.correlationId === 'cause-of-event')!;
    expect(message.fields.routingKey).toBe('user.registered');
    expect(message.properties).toMatchObject({
      deliveryMode: 2,
      contentType: 'application/json',
      type: 'user.registered',
    });
    expect(JSON.parse(message.content.toString())).toEqual({
      id: message.properties.messageId,
      type: 'user.registered',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: expect.objectContaining({ id: user.id, username: user.username }),
    });
    expect(message.content.toString()).not.toContain(user.email);
    expect((await scrape(veza.api)).get('veza_events_published_total')).toBeGreaterThan(0);
  });

  test('a transaction that fails at its commit sends nothing', async () => {
    await veza.database.query(`
      CREATE CONSTRAINT TRIGGER doomed AFTER INSERT ON users INITIALLY DEFERRED
      FOR EACH ROW WHEN (NEW.username = 'doomed') EXECUTE FUNCTION refuse_change()`);
    expect((await veza.api.post('/auth/register', { ...newCredentials(), username: 'doomed' })).status).toBe(500);
    await eachArrivesOnce();
    expect(JSON.stringify(consumer.events)).not.toContain('doomed');
  });

  test('with the broker away requests go on, the retries are counted, and nothing is lost in a crash', async () => {
    await eachArrivesOnce();
    const { child } = veza.server;
    const linesBefore = child.logs.length;
    await broker.stop();
    const during = await signUp(veza);
    await eventually(() =>
      expect(child.logs.slice(linesBefore).filter((line) => line.context === 'BrokerRelay')).toMatchObject([
        { level: 'warn', msg: expect.stringContaining('retry 1 of 2') },
        { level: 'warn', msg: expect.stringContaining('retry 2 of 2') },
        { level: 'error', msg: expect.stringContaining('events wait in the database') },
      ]),
    );
    expect(child.output).not.toMatch(/amqp:\/\/\w/);
    await eventually(async () =>
      expect((await veza.api.get('/metrics')).bytes.toString()).toMatch(
        /^veza_events_oldest_unpublished_seconds (?!0$)\d/m,
      ),
    );

    await veza.restart({}, 'SIGKILL');
    const afterRestart = await signUp(veza);
    await broker.restore();
    await eachArrivesOnce(during, afterRestart);
  });

  test('with the broker silent requests go on, and what it never confirmed is sent again', async () => {
    await eachArrivesOnce();
    broker.hang();
    const accounts = await Promise.all([signUp(veza), signUp(veza)]);
    await eventually(async () => expect(await veza.database.query('SELECT 1 FROM broker_messages')).toHaveLength(2));
    await broker.restore();
    await eachArrivesOnce(...accounts);
  });

  test('a broker that blocks publishers is waited for on the same connection', async () => {
    await eachArrivesOnce();
    const blocked: Socket[] = [];
    broker.onRequest = (data, client) => {
      if (!data.includes('user.registered')) return;
      blocked.push(client);
      client.write(BLOCKED);
    };
    const { id } = await signUp(veza);
    await eventually(() => expect(veza.server.child.output).toContain('short of memory or disk space'));
    expect((await veza.api.get('/readyz')).body.details.rabbitmq.status).toBe('degraded');
    const during = await signUp(veza);
    await eventually(async () => expect(await veza.database.query('SELECT 1 FROM broker_messages')).toHaveLength(1));
    broker.onRequest = undefined;
    expect(blocked).toHaveLength(1);
    blocked[0]!.write(UNBLOCKED);
    await eachArrivesOnce({ id }, during);
    expect(blocked[0]!.destroyed).toBe(false);
  });

  test('a message that the broker refuses is kept, and sent again under the same id', async () => {
    const full = { exclusive: true, maxLength: 0, overflow: 'reject-publish' };
    const { queue } = await consumer.channel.assertQueue('', full);
    await consumer.channel.bindQueue(queue, consumer.exchange, 'user.registered');
    const { id } = await signUp(veza);
    await eventually(() => expect(consumer.about(id, 'user.registered').length).toBeGreaterThan(1));
    await consumer.channel.deleteQueue(queue);
    await nothingWaits(veza);
    expect(new Set(consumer.about(id, 'user.registered').map((event) => event.id)).size).toBe(1);
  });

  test('a backlog of several batches arrives whole and in order', async () => {
    await veza.database.query(`
      INSERT INTO outbox_events (id, type, data, audience)
      SELECT gen_random_uuid(), 'track.updated', json_build_object('n', n), '{}' FROM generate_series(1, 1200) n`);
    await eventually(() =>
      expect(consumer.events.filter((event) => event.type === 'track.updated').map((event) => event.data.n)).toEqual(
        Array.from({ length: 1200 }, (_value, index) => index + 1),
      ),
    );
  });

  test('an exchange that is missing is declared, durable and of type topic', async () => {
    await consumer.channel.deleteExchange(consumer.exchange);
    await eventually(async () => expect(await consumer.exchangeExists()).toBe(true));
    // The broker refuses a declaration that differs from the exchange that it has.
    await consumer.subscribe();
    await eachArrivesOnce();
  });
});
