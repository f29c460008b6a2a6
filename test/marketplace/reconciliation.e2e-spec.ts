import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, type Purchase, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: '500ms', RECONCILE_MAX_INTERVAL: '1s', HYPERSWITCH_TIMEOUT: '3s' });

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

async function unheardOf(purchase: Promise<Purchase> = shop.buy([common.product])) {
  await shop.sandbox.dropWebhooks((await purchase).paymentId);
  return purchase;
}

const expire = ({ id }: Purchase) =>
  shop.veza.database.query('UPDATE orders SET expires_at = now() WHERE id = $1', [id]);

const providerRefunds = async ({ paymentId }: Purchase) => (await shop.sandbox.books(paymentId)).refunds;

describe('a refund with no webhook', () => {
  it.concurrent.each([
    ['succeeded', 'refunded'],
    ['failed', 'completed'],
  ] as const)("is settled from the provider's record as %s", async (status, orderStatus) => {
    const purchase = await unheardOf();
    await shop.sandbox.settleRefund(await shop.openRefund(purchase), { status });
    await shop.reaches(purchase, { status: orderStatus, refunds: [{ status }] });
    expect(await shop.sandbox.calls(purchase.paymentId, 'create_refund')).toHaveLength(1);
  });

  it.concurrent('that stays pending is listed for an admin and never sent again', async () => {
    const purchase = await unheardOf();
    await shop.openRefund(purchase);
    await shop.alerted(purchase, 'refund_unresolved');
    expect((await shop.read(purchase)).status).toBe('refund_pending');
    expect(await shop.sandbox.calls(purchase.paymentId, 'create_refund')).toHaveLength(1);
  });

  it.concurrent('that never reached the provider is sent again under the same reference', async () => {
    const purchase = await unheardOf();
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, reset: true });
    const id = await shop.refund(purchase);
    expect(await providerRefunds(purchase)).toMatchObject([{ refund_id: id }]);
    expect(await shop.openAlerts(purchase)).toEqual([]);
  });

  it.concurrent('is not failed by the late refusal of its first try once a repeat is under way', async () => {
    const purchase = await unheardOf();
    const about = purchase.paymentId;
    const first = await shop.sandbox.fault({ on: 'create_refund', about, hold: 'before', error: { status: 400 } });
    const answer = shop.askRefund(purchase);
    await first.reached();
    const repeat = await shop.sandbox.fault({ on: 'create_refund', about, times: 'always', hold: 'before' });
    await repeat.reached();
    await first.release();
    expect((await answer).status).toBe(200);
    await repeat.release();
    await shop.reaches(purchase, { status: 'refunded' });
  });

  it.concurrent('that the provider refuses for a dashboard refund leads us to that refund', async () => {
    const purchase = await unheardOf();
    await shop.sandbox.settleRefund((await shop.sandbox.dashboardRefund(purchase.paymentId)).refund_id);
    await shop.askRefund(purchase);
    await shop.reaches(purchase, { status: 'refunded', refunds: [{ status: 'failed' }, { status: 'succeeded' }] });
  });
});

describe('a payment', () => {
  it.concurrent('with no webhook completes its order, also after a decline', async () => {
    const purchase = await unheardOf(shop.order([common.product]));
    await shop.sandbox.decline(purchase.paymentId);
    await shop.reaches(purchase, { status: 'failed' });
    await shop.sandbox.pay(purchase.paymentId);
    await shop.reaches(purchase, { status: 'completed' });
    expect(await shop.licenses(purchase)).toEqual(['active']);
  });

  it.concurrent('that nobody makes is cancelled with its order', async () => {
    const purchase = await unheardOf(shop.order([common.product]));
    await expire(purchase);
    await shop.reaches(purchase, { status: 'cancelled' });
    await eventually(async () => {
      expect((await shop.sandbox.books(purchase.paymentId)).payments).toMatchObject([{ status: 'cancelled' }]);
    });
  });

  it.concurrent('for an order that has expired is honoured, even with no webhook', async () => {
    const purchase = await unheardOf(shop.order([common.product]));
    await shop.sandbox.decline(purchase.paymentId);
    await expire(purchase);
    await shop.reaches(purchase, { status: 'cancelled' });
    await shop.sandbox.pay(purchase.paymentId);
    await shop.reaches(purchase, { status: 'completed' });
    expect(await shop.licenses(purchase)).toEqual(['active']);
  });

  it.concurrent.each(['requires_customer_action', 'requires_capture', 'processing'])(
    'that is %s when its order expires is not cancelled, and is watched to its end',
    async (status) => {
      const purchase = await unheardOf(shop.order([common.product]));
      const about = purchase.paymentId;
      await shop.sandbox.changePayment(about, { status });
      // Longer than a declined payment is watched.
      await shop.veza.database.query(`UPDATE orders SET expires_at = now() - interval '20 days' WHERE id = $1`, [
        purchase.id,
      ]);
      await shop.reaches(purchase, { status: 'cancelled' });
      if (status === 'requires_capture') await shop.sandbox.changePayment(about, { status: 'processing' });
      await shop.sandbox.pay(about);
      await shop.reaches(purchase, { status: 'completed' });
      expect(await shop.sandbox.calls(about, 'cancel_payment')).toEqual([]);
    },
  );

  it.concurrent('that is still processing after 90 days is put before an admin', async () => {
    const purchase = await unheardOf(shop.order([common.product]));
    await shop.sandbox.changePayment(purchase.paymentId, { status: 'processing' });
    await shop.veza.database.query(`UPDATE orders SET expires_at = now() - interval '91 days' WHERE id = $1`, [
      purchase.id,
    ]);
    await shop.alerted(purchase, 'payment_review');
  });

  it.concurrent.each(['pending', 'failed'])(
    'of another amount does not keep a %s order from expiring',
    async (status) => {
      const purchase = await unheardOf(shop.order([common.product]));
      if (status === 'failed') await shop.sandbox.decline(purchase.paymentId);
      await shop.reaches(purchase, { status });
      await shop.sandbox.pay(purchase.paymentId, { amount: 900 });
      await shop.alerted(purchase, 'payment_mismatch');
      const reads = await shop.sandbox.fault({
        on: 'get_payment',
        about: purchase.paymentId,
        times: 'always',
        delay: 1,
      });
      await reads.reached(2);
      await expire(purchase);
      await shop.reaches(purchase, { status: 'cancelled' });
    },
  );

  it.concurrent('that the provider holds for review is listed until it clears', async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.changePayment(purchase.paymentId, { status: 'conflicted' });
    const alert = await shop.alerted(purchase, 'payment_review');
    await shop.sandbox.changePayment(purchase.paymentId, { status: 'cancelled' });
    await shop.resolve(alert, 'recheck');
    expect([(await shop.read(purchase)).status, await shop.openAlerts(purchase)]).toEqual(['cancelled', []]);
  });
});

describe('a won dispute', () => {
  it.concurrent('is found to have reopened, to be lost and to be won after all, with no webhook', async () => {
    const purchase = await shop.buy([common.product]);
    const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId);
    await shop.reaches(purchase, { status: 'disputed' });
    await shop.sandbox.dropWebhooks(id);
    for (const [move, status] of [
      ['won', 'completed'],
      ['opened', 'disputed'],
      ['lost', 'charged_back'],
    ] as const) {
      await shop.sandbox.moveDispute(id, move);
      await shop.reaches(purchase, { status });
    }
    await shop.sandbox.moveDispute(id, 'won');
    await shop.alerted(purchase, 'dispute_contradiction');
  });
});

describe('a server that is killed', () => {
  it('loses no refund and no order, before or after the provider acts, with an Idempotency-Key held', async () => {
    const doomed = await shop.veza.startServer({ WORKER_ENABLE: 'false' });
    const headers = { 'idempotency-key': 'held' };
    const requests = [];
    const faults = [];
    const purchases = [await unheardOf(), await unheardOf()];
    for (const [index, { id, paymentId, buyer }] of purchases.entries()) {
      const fault = index === 0 ? ({ hold: 'before', reset: true } as const) : ({ hold: 'after' } as const);
      faults.push(await shop.sandbox.fault({ on: 'create_refund', about: paymentId, ...fault }));
      requests.push({ buyer, path: `/marketplace/orders/${id}/refund`, body: {} });
    }
    const about = `https://app.example.com/${randomUUID()}`;
    faults.push(await shop.sandbox.fault({ on: 'create_payment', about, hold: 'after' }));
    requests.push({
      buyer: await signUp(shop.veza),
      path: '/marketplace/orders',
      body: basket([common.product], about),
    });

    const cut = Promise.allSettled(
      requests.map(({ buyer, path, body }) => doomed.api.as(buyer.token).post(path, body, { headers })),
    );
    await Promise.all(faults.map((fault) => fault.reached()));
    await doomed.child.stop('SIGKILL');
    await cut;
    await Promise.all(faults.map((fault) => fault.release()));

    const repeats = requests.map(({ buyer, path, body }) => buyer.api.post(path, body, { headers }));
    for (const [index, purchase] of purchases.entries()) {
      const { id } = (await expectStatus(200, repeats[index]!)).refund;
      await shop.reaches(purchase, { status: 'refunded', refunds: [{ id }] });
      expect(await providerRefunds(purchase)).toMatchObject([{ refund_id: id }]);
    }
    const { order } = await expectStatus(201, repeats[2]!);
    expect((await shop.sandbox.books(about)).payments).toMatchObject([{ payment_id: order.hyperswitch_payment_id }]);
  });
});
