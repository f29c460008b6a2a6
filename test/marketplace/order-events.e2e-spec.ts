import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { Consumer } from '../harness/consumer.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { describeWith, RABBITMQ_URL } from '../harness/services.js';
import { type Product, type Purchase, Shop, times } from '../harness/shop.js';
import { TcpProxy } from '../harness/tcp-proxy.js';

describeWith('rabbitmq', "an order's events", () => {
  const shop = new Shop();
  let broker: TcpProxy;
  let consumer: Consumer;
  let product: Product;

  beforeAll(async () => {
    [consumer, broker] = await Promise.all([Consumer.start(), TcpProxy.before(RABBITMQ_URL)]);
    await shop.open({
      RABBITMQ_URL: broker.url,
      RABBITMQ_EXCHANGE: consumer.exchange,
      RABBITMQ_RETRY_INTERVAL: '50ms',
      WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
    });
    ({ product } = await shop.stall());
  });
  afterAll(async () => {
    await shop.stop();
    await Promise.all([consumer.stop(), broker.stop()]);
  });

  /** Waits for a later event, behind which no earlier one can still be on its way. */
  async function settled() {
    const { id } = await signUp(shop.veza);
    await eventually(() => expect(consumer.about(id, 'user.registered')).toHaveLength(1));
  }

  const completions = ({ id }: Purchase) => consumer.about(id, 'order.completed');

  test('from during and after a broker outage arrive once, with no restart and no connection left over', async () => {
    await settled();
    await broker.stop();
    const during = await shop.buy([product]);
    expect(completions(during)).toEqual([]);
    await broker.restore();
    const after = await shop.buy([product]);
    await settled();
    expect([completions(during).length, completions(after).length]).toEqual([1, 1]);
    expect(shop.veza.server.child.hasExited).toBe(false);
    await eventually(() => expect(broker.openConnections).toBe(1));
  });

  test('reach a subscriber only when it can read the change, however slow the commit', async () => {
    await shop.veza.database.query(`
      CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(1.5); RETURN NULL; END $$;
      CREATE CONSTRAINT TRIGGER dawdle AFTER UPDATE ON orders INITIALLY DEFERRED
      FOR EACH ROW WHEN (NEW.status <> OLD.status) EXECUTE FUNCTION dawdle()`);
    const readings: Promise<unknown>[] = [];
    const unsubscribe = await consumer.listen('order.completed', ({ content }) =>
      // A failed read is kept as a value: unhandled, it would fail every test of the suite.
      readings.push(shop.read(JSON.parse(content.toString()).data).catch((error: unknown) => error)),
    );
    try {
      const { id } = await shop.buy([product]);
      await settled();
      expect(await Promise.all(readings)).toMatchObject([{ id, status: 'completed' }]);
    } finally {
      await unsubscribe();
      await shop.veza.database.query('DROP TRIGGER dawdle ON orders');
    }
  });

  test('are not sent for a payment that is rolled back, and are sent once when it is taken again', async () => {
    const purchase = await shop.order([product]);
    await shop.veza.database.query(`
      CREATE CONSTRAINT TRIGGER doomed AFTER UPDATE ON orders INITIALLY DEFERRED
      FOR EACH ROW WHEN (NEW.status = 'completed') EXECUTE FUNCTION refuse_change()`);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    await shop.sandbox.pay(purchase.paymentId);
    expect(await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded')).toEqual([500]);
    await settled();
    expect([completions(purchase), (await shop.read(purchase)).status]).toEqual([[], 'pending']);

    await shop.veza.database.query('DROP TRIGGER doomed ON orders');
    expect(await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded', 2)).toEqual([200, 200]);
    await settled();
    expect(completions(purchase)).toHaveLength(1);
  });

  test("show a buyer's webhook the whole order, and each seller's only their own item", async () => {
    const [buyer, first, second] = await Promise.all([signUp(shop.veza), shop.stall(700), shop.stall(300)]);
    const owners = [buyer, first.seller, second.seller];
    const receivers = await times(owners.length, async (index) => {
      const receiver = await Receiver.start();
      const endpoint = { url: receiver.url, events: ['order.completed'] };
      await expectStatus(201, owners[index]!.api.post('/webhook-endpoints', endpoint));
      return receiver;
    });
    await shop.buy([first.product, second.product], buyer);
    await eventually(() =>
      expect(receivers.map(({ events }) => events.map(({ data }) => data))).toMatchObject([
        [{ total_amount: 1000, items: [{}, {}] }],
        [{ total_amount: 700, items: [{ product_id: first.product.id }] }],
        [{ total_amount: 300, items: [{ product_id: second.product.id }] }],
      ]),
    );
    for (const receiver of receivers) receiver.stop();
  });
});
