import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { expectStatus } from '../harness/client.js';
import { times, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: 'off' });

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

async function pendingRefund() {
  const purchase = await shop.buy([common.product]);
  return { ...purchase, refundId: await shop.openRefund(purchase) };
}

const succeeded = (refundId: string) => ({ event_type: 'refund_succeeded', refund_id: refundId, status: 'succeeded' });
const send = (body: unknown) => expectStatus(200, shop.webhook(body));
const statusOf = async (purchase: { id: string }) => (await shop.read(purchase)).status;

describe('a refund webhook', () => {
  it('settles refund, order, licence, balance and transfer', async () => {
    const sale = await shop.sale();
    await send(succeeded(await shop.openRefund(sale)));
    expect(await shop.read(sale)).toMatchObject({
      status: 'refunded',
      refunded_amount: 1000,
      refunds: [{ status: 'succeeded', succeeded_at: expect.any(String), failed_at: null }],
    });
    expect([await shop.licenses(sale), await shop.accounts(sale)]).toEqual([['revoked'], {}]);
    expect(await shop.balance(sale.seller)).toEqual({ currency: 'EUR', balance: 0, debt: 0, paid_out: 0 });
    expect(await shop.transfer(sale.seller, sale)).toMatchObject({ status: 'reversed', reversed_amount: 900 });
  });

  it('changes nothing when its last write fails, and all when it comes again', async () => {
    const refund = await pendingRefund();
    const { query } = shop.veza.database;
    await query(`ALTER TABLE ledger_entries ADD CONSTRAINT broken CHECK (order_id <> '${refund.id}') NOT VALID`);
    expect((await shop.webhook(succeeded(refund.refundId))).status).toBe(500);
    await query('ALTER TABLE ledger_entries DROP CONSTRAINT broken');
    expect(await shop.read(refund)).toMatchObject({ status: 'refund_pending', refunds: [{ status: 'pending' }] });
    expect(await shop.licenses(refund)).toEqual(['active']);
    expect(await shop.transfer(common.seller, refund)).toMatchObject({ status: 'pending', reversed_amount: 0 });
    await send(succeeded(refund.refundId));
    expect(await statusOf(refund)).toBe('refunded');
  });

  it('of failure returns the order to completed', async () => {
    const refund = await pendingRefund();
    await send({ event_type: 'refund.failed', refund_id: refund.refundId, status: 'failed', error_message: 'Closed.' });
    expect(await shop.read(refund)).toMatchObject({
      status: 'completed',
      refunds: [{ status: 'failed', error_message: 'Closed.', succeeded_at: null }],
    });
    expect([await shop.licenses(refund), await shop.postings(refund)]).toEqual([['active'], ['sale']]);
  });

  it('makes one posting out of 50 at once, and a replay leaves succeeded_at alone', async () => {
    const refund = await pendingRefund();
    await times(50, () => send(succeeded(refund.refundId)));
    const settled = await shop.read(refund);
    await send(succeeded(refund.refundId));
    expect(await shop.read(refund)).toEqual(settled);
    expect(await shop.postings(refund)).toEqual(['sale', 'refund']);
  });

  it('for an earlier refund of the same order is not booked again', async () => {
    const purchase = await shop.buy([common.product]);
    const first = await shop.refund(purchase, common.seller, { amount: 300 });
    await shop.refund(purchase, common.seller, { amount: 200 });
    expect(await shop.sandbox.deliver(first, 'refund_succeeded')).toEqual([200]);
    expect(await shop.sandbox.deliver(first, 'refund_succeeded', 5)).toEqual(Array(5).fill(200));
    expect((await shop.read(purchase)).refunded_amount).toBe(500);
  });

  it('that overtakes the answer to our call is booked once, and the late `pending` undoes nothing', async () => {
    const purchase = await shop.buy([common.product]);
    // The outbox is emptied as fast as it fills, so its rows are copied as they come.
    await shop.veza.database.query(`
      CREATE TABLE published (LIKE outbox_events);
      CREATE FUNCTION copy_event() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN INSERT INTO published SELECT NEW.*; RETURN NULL; END $$;
      CREATE TRIGGER copy_event AFTER INSERT ON outbox_events FOR EACH ROW EXECUTE FUNCTION copy_event()`);
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, webhook_first: true });
    const { refund } = await expectStatus(200, shop.askRefund(purchase));
    expect(await shop.read(purchase)).toMatchObject({
      status: 'refunded',
      refunds: [{ status: 'succeeded', hyperswitch_refund_id: refund.id }],
    });
    expect(await shop.postings(purchase)).toEqual(['sale', 'refund']);
    const events = `SELECT FROM published WHERE type = 'refund.succeeded' AND data->>'id' = $1`;
    expect(await shop.veza.database.query(events, [refund.id])).toHaveLength(1);
  });

  it('is 200 for an unknown id or payment and a status that is not final, and 400 with no id', async () => {
    const refund = await pendingRefund();
    const before = await shop.read(refund);
    await send(succeeded(randomUUID()));
    await send({ ...succeeded('ref_unknown'), payment_id: refund.paymentId });
    await send({ ...succeeded('ref_unknown'), payment_id: 'pay_unknown', amount: 1000, currency: 'EUR' });
    await send({ ...succeeded(refund.refundId), status: 'pending' });
    const { status, body } = await shop.webhook({ event_type: 'refund_succeeded', payment_id: refund.paymentId });
    expect([status, body.errors[0].field]).toEqual([400, 'refund_id']);
    expect([await shop.read(refund), await shop.openAlerts(refund)]).toEqual([before, []]);
  });

  it('is 401 with a wrong or missing signature', async () => {
    const refund = await pendingRefund();
    for (const headers of [{ 'x-webhook-signature-512': 'a'.repeat(128) }, undefined]) {
      expect((await shop.veza.api.post('/webhooks/hyperswitch', succeeded(refund.refundId), { headers })).status).toBe(
        401,
      );
    }
    expect((await shop.veza.api.post('/webhooks/stripe', { id: 'evt_1', type: 'account.updated' })).status).toBe(401);
    expect(await statusOf(refund)).toBe('refund_pending');
  });

  it.each([{ amount: 999 }, { currency: 'USD' }, { payment_id: 'pay_other' }])(
    'with %j settles nothing and is listed',
    async (difference) => {
      const refund = await pendingRefund();
      await send({ ...succeeded(refund.refundId), ...difference });
      expect(await statusOf(refund)).toBe('refund_pending');
      await shop.alerted(refund, 'refund_mismatch');
    },
  );

  it('with another amount is booked as asked once an admin confirms it, and the platform takes the difference', async () => {
    const refund = await pendingRefund();
    await send({ ...succeeded(refund.refundId), amount: 990 });
    await expectStatus(200, shop.resolve(await shop.alerted(refund, 'refund_mismatch'), 'mark_succeeded'));
    expect(await statusOf(refund)).toBe('refunded');
    expect(await shop.accounts(refund)).toEqual({ provider_clearing: -10, platform_adjustments: 10 });
  });
});

describe('dispatch', () => {
  it.each([
    ['a flat type', (id: string) => ({ event_type: 'refund.succeeded', refund_id: id })],
    ['a type in mixed case', (id: string) => ({ event_type: 'Refund_Succeeded', refund_id: id, status: 'succeeded' })],
    ['refund_id alone', (id: string) => ({ refund_id: id, status: 'succeeded' })],
    ['object.refund_id', (id: string) => ({ object: { refund_id: id, status: 'succeeded' } })],
  ])('takes %s for a refund', async (_name, bodyFor) => {
    const refund = await pendingRefund();
    await send(bodyFor(refund.refundId));
    expect(await statusOf(refund)).toBe('refunded');
  });

  it.each([
    ['flat', (fields: object) => fields],
    ['nested', (fields: object) => ({ object: fields })],
  ])('takes a %s payment event, which names no amount, for a payment', async (_name, shape) => {
    const purchase = await shop.order([common.product]);
    await send(shape({ event_type: 'payment.succeeded', payment_id: purchase.paymentId, status: 'succeeded' }));
    expect(await statusOf(purchase)).toBe('completed');
  });

  it('does not take a payment envelope that lists refunds for a refund', async () => {
    const refund = await pendingRefund();
    const listed = { refund_id: refund.refundId, status: 'succeeded', amount: 1000 };
    const object = { payment_id: refund.paymentId, status: 'succeeded', amount: 1000, refunds: [listed] };
    await send({ event_id: 'evt_1', event_type: 'payment_succeeded', content: { type: 'payment_details', object } });
    expect(await statusOf(refund)).toBe('refund_pending');
  });

  it.each([{}, { event_type: 'mandate_active' }])('acknowledges %j', async (body) => {
    expect(await send(body)).toEqual({ received: true });
  });
});

describe("a refund from the provider's dashboard", () => {
  it('is booked once, also from a flat webhook that names no amount', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    const { refund_id: id } = await shop.sandbox.dashboardRefund(purchase.paymentId, 400);
    await shop.sandbox.settleRefund(id);
    await times(5, () => send(succeeded(id)));
    await shop.sandbox.deliver(id, 'refund_succeeded');
    expect(await shop.read(purchase)).toMatchObject({
      status: 'completed',
      refunded_amount: 400,
      refunds: [{ status: 'succeeded', hyperswitch_refund_id: id }],
    });
  });

  it('is listed while its amount cannot be had, and booked by a recheck', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    const { refund_id: id } = await shop.sandbox.dashboardRefund(purchase.paymentId, 400);
    await shop.sandbox.settleRefund(id);
    const outage = await shop.sandbox.fault({ on: 'get_refund', about: id, times: 'always', error: { status: 500 } });
    await send({ ...succeeded(id), payment_id: purchase.paymentId });
    const alert = await shop.alerted(purchase, 'refund_unbooked');
    await outage.release();
    expect((await shop.resolve(alert, 'recheck')).body.alert.resolution).toBe('settled');
    expect((await shop.read(purchase)).refunded_amount).toBe(400);
  });

  it('is shown to the seller when it takes what a refund that never arrived was counting on', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, reset: true });
    await expectStatus(200, shop.askRefund(purchase));
    await shop.sandbox.dashboardRefund(purchase.paymentId);
    await shop.reaches(purchase, { status: 'refunded' });
    const { refunds } = await shop.read(purchase, common.seller);
    expect(refunds).toMatchObject([{ status: 'pending' }, { status: 'succeeded', amount: 1000 }]);
  });

  it('leaves alone what our own pending refund counts on', async () => {
    const purchase = await shop.buy([common.product, await shop.list(common.seller, 500)]);
    const ours = await shop.openRefund(purchase, undefined, { item_ids: [purchase.itemIds[0]] });
    await shop.sandbox.dashboardRefund(purchase.paymentId, 500);
    await shop.reaches(purchase, {
      status: 'refund_pending',
      items: [{ refunded_amount: 0 }, { refunded_amount: 500 }],
    });
    await shop.sandbox.settleRefund(ours);
    await shop.reaches(purchase, { status: 'refunded' });
    expect([await shop.accounts(purchase), await shop.openAlerts(purchase)]).toEqual([{}, []]);
  });

  it("that overtakes the payment's own webhook books the sale first", async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.fault({ on: 'webhook', about: purchase.paymentId, event_type: 'payment_succeeded', drop: true });
    await shop.sandbox.pay(purchase.paymentId);
    await shop.sandbox.dashboardRefund(purchase.paymentId);
    await shop.reaches(purchase, { status: 'refunded' });
    await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded');
    expect([await shop.postings(purchase), await shop.licenses(purchase)]).toEqual([['sale', 'refund'], ['revoked']]);
  });

  it('has the provider try again while the payment cannot be confirmed', async () => {
    const purchase = await shop.order([common.product]);
    const event = { ...succeeded(`ref_${purchase.id}`), payment_id: purchase.paymentId, amount: 1000 };
    expect((await shop.webhook(event)).status).toBe(503);
    await shop.sandbox.pay(purchase.paymentId);
    await send(event);
    expect(await statusOf(purchase)).toBe('refunded');
  });
});
