import { describe, expect, it } from '@jest/globals';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Product, type Purchase, useShop } from '../harness/shop.js';

// RECONCILE_MAX_INTERVAL keeps its default, so a held transfer goes out only if the end of its hold wakes it.
const shop = useShop({ REFUND_AFTER_DOWNLOAD: 'approval' });

const reason = 'For the test.';
const query = (text: string, { id }: Purchase) => shop.veza.database.query(text, [id]);
const closeWindow = (purchase: Purchase) => query('UPDATE orders SET refund_deadline = now() WHERE id = $1', purchase);
const makePayoutsDue = (purchase: Purchase) =>
  query(
    `UPDATE seller_transfers SET due_at = now(), next_step_at = now() WHERE order_id = $1 AND status = 'pending'`,
    purchase,
  );
const heldAre = (purchase: Purchase, count: number) =>
  eventually(async () =>
    expect(await query('SELECT FROM seller_transfers WHERE order_id = $1 AND is_held', purchase)).toHaveLength(count),
  );
const paidOut = (purchase: Purchase, amount: number) =>
  eventually(async () => expect(await shop.accounts(purchase)).toMatchObject({ seller_paid_out: amount }));
const hasStep = (purchase: Purchase, action: string) =>
  eventually(async () => expect(JSON.stringify(await shop.timeline(purchase))).toContain(action));

const takedownPath = ({ track_id: id }: Product) => `/admin/tracks/${id}/takedown`;
const takeDown = (product: Product, refunds = true) =>
  expectStatus(200, shop.admin.api.put(takedownPath(product), { reason, refund_buyers: refunds }));
const lift = (product: Product) => expectStatus(204, shop.admin.api.delete(takedownPath(product), { reason }));

async function ask({ id, buyer }: Purchase, fields = {}) {
  const asking = buyer.api.post(`/marketplace/orders/${id}/refund-requests`, { reason, ...fields });
  return (await expectStatus(201, asking)).refund_request;
}

const decide = ({ id }: { id: string }, verb: string) =>
  expectStatus(200, shop.admin.api.post(`/marketplace/refund-requests/${id}/${verb}`));

let frequency = 200;

/** A takedown refuses the same bytes, so each track has its own. */
async function listOwnTrack(seller: Account, price: number) {
  const { id } = await uploadTrack(seller.api, {}, synthesiseWav({ frequency: (frequency += 10) }));
  return shop.list(seller, price, { track_id: (await processed(seller.api, id)).id });
}

async function sell(...prices: number[]) {
  const seller = await signUpCreator(shop.veza);
  await shop.onboard(seller);
  const products = await Promise.all(prices.map((price) => listOwnTrack(seller, price)));
  return { ...(await shop.buy(products)), first: products[0]!, last: products.at(-1)! };
}

const alertOf = (purchase: Purchase, kind: string) =>
  eventually(async () => {
    const alert = (await shop.openAlerts(purchase)).find((each) => each.kind === kind);
    expect(alert).toBeDefined();
    return alert;
  });

async function lose(purchase: Purchase, amount?: number) {
  const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId, amount);
  await shop.sandbox.moveDispute(id, 'lost');
  await shop.reaches(purchase, { status: 'charged_back' });
  return id;
}

async function winBack(purchase: Purchase, id: string) {
  await shop.sandbox.moveDispute(id, 'won');
  await expectStatus(200, shop.resolve(await alertOf(purchase, 'dispute_contradiction'), 'accept'));
}

describe('a reversed chargeback', () => {
  it.concurrent(
    'reopens the refund request that it had closed, which holds every transfer until it is declined',
    async () => {
      const sale = await sell(500, 2000);
      const request = await ask(sale, { item_ids: [sale.itemIds[0]] });
      await winBack(sale, await lose(sale, 500));
      expect(await shop.alerted(sale, 'refund_request_escalated')).toMatchObject({ subject_id: request.id });
      await makePayoutsDue(sale);
      await heldAre(sale, 2);
      await decide(request, 'decline');
      await paidOut(sale, 2250);
    },
  );

  it.concurrent('reopens a request only when a later one to the same seller is decided', async () => {
    const sale = await sell(500, 2000);
    const first = await ask(sale, { item_ids: [sale.itemIds[0]] });
    const disputeId = await lose(sale, 500);
    const second = await ask(sale);
    await winBack(sale, disputeId);
    expect(await shop.openAlerts(sale)).toEqual([]);
    await decide(second, 'decline');
    await decide(first, 'approve');
    await shop.reaches(sale, { status: 'completed', refunded_amount: 500 });
  });

  it.concurrent('refunds the buyer of a track that was taken down meanwhile', async () => {
    const sale = await sell(1000);
    const disputeId = await lose(sale);
    await takeDown(sale.first);
    await hasStep(sale, 'order.return_due');
    await winBack(sale, disputeId);
    await shop.reaches(sale, { status: 'refunded' });
  });

  it.concurrent('restores the sale if that takedown has been lifted', async () => {
    const sale = await sell(1000);
    const disputeId = await lose(sale);
    await takeDown(sale.first);
    await hasStep(sale, 'order.return_due');
    await lift(sale.first);
    await hasStep(sale, 'order.return_dropped');
    await winBack(sale, disputeId);
    expect(await shop.read(sale)).toMatchObject({ status: 'completed', refunds: [] });
    expect(await shop.licenses(sale)).toEqual(['active']);
  });

  it.concurrent('is held by a takedown, and the verification accepts what went out before', async () => {
    const sale = await sell(500, 2000);
    await takeDown(sale.first, false);
    const backdate = `UPDATE tracks SET taken_down_at = now() - interval '1 day' WHERE id = $1`;
    await shop.veza.database.query(backdate, [sale.first.track_id]);
    const disputeId = await lose(sale, 500);
    await makePayoutsDue(sale);
    await paidOut(sale, 1800);
    await winBack(sale, disputeId);
    await shop.alerted(sale, 'payout_held');
    expect((await shop.verify()).problems).toEqual([]);
  });
});

describe('a takedown', () => {
  async function failReturn(sale: Purchase, product: Product) {
    const fault = await shop.sandbox.fault({
      on: 'create_refund',
      about: sale.paymentId,
      refund: { status: 'failed' },
    });
    await takeDown(product);
    const alert = await shop.alerted(sale, 'return_failed');
    await fault.release();
    return alert;
  }

  it.concurrent("lets the seller's other share go out once its own item is refunded", async () => {
    const sale = await sell(500, 2000);
    await takeDown(sale.first, false);
    await makePayoutsDue(sale);
    await shop.alerted(sale, 'payout_held');
    await takeDown(sale.first);
    await paidOut(sale, 1800);
    expect(await shop.openAlerts(sale)).toEqual([]);
  });

  it.concurrent('that is lifted drops its failed refund, with the alert', async () => {
    const sale = await sell(1000);
    await failReturn(sale, sale.first);
    await lift(sale.first);
    await hasStep(sale, 'order.return_dropped');
    expect([await shop.openAlerts(sale), await shop.licenses(sale)]).toEqual([[], ['active']]);
  });

  it.concurrent(
    'reports a failed refund though an earlier one was dismissed, and tries again when repeated',
    async () => {
      const sale = await sell(500, 2000);
      await expectStatus(200, shop.resolve(await failReturn(sale, sale.first), 'dismiss'));
      await failReturn(sale, sale.last);
      await takeDown(sale.last);
      await shop.reaches(sale, { refunded_amount: 2000 });
    },
  );
});

describe('with approval', () => {
  const download = ({ buyer }: Purchase, product: Product) => buyer.api.get(`/tracks/${product.track_id}/download`);

  it.concurrent('a buyer whose timely refund fails late, and who then downloads, can still ask', async () => {
    const sale = await sell(1000);
    const refundId = await shop.openRefund(sale);
    await closeWindow(sale);
    await shop.sandbox.settleRefund(refundId, { status: 'failed' });
    await shop.reaches(sale, { status: 'completed' });
    await expectStatus(200, download(sale, sale.first));
    await expectStatus(403, shop.askRefund(sale));
    await decide(await ask(sale), 'approve');
    await shop.reaches(sale, { status: 'refunded' });
  });

  it.concurrent('the whole refund of a short payment stops the download', async () => {
    const { product } = await shop.stall();
    const purchase = await shop.order([product]);
    await shop.sandbox.pay(purchase.paymentId, { amount: 900 });
    await expectStatus(200, shop.resolve(await alertOf(purchase, 'payment_mismatch'), 'accept'));
    await shop.openRefund(purchase);
    await expectStatus(403, download(purchase, product));
  });
});
