import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { createApiKey, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { basket, type Product, times, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: 'off', HYPERSWITCH_TIMEOUT: '5s' });
const ORDERS = '/marketplace/orders';
const ownUrl = () => `https://app.example.com/${randomUUID()}`;

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

describe('a purchase', () => {
  it('goes from order through checkout to licence, download, ledger and balance', async () => {
    const { seller, product } = await shop.stall(1299);
    const buyer = await signUp(shop.veza);
    const { order, payment } = await expectStatus(201, buyer.api.post(ORDERS, basket([product])));
    expect(order).toMatchObject({ status: 'pending', total_amount: 1299, currency: 'EUR', refunds: [] });
    expect(payment.client_secret).toContain(order.hyperswitch_payment_id);
    expect((await buyer.api.get(`/marketplace/download/${product.id}`)).status).toBe(403);

    await shop.sandbox.press(payment.checkout_url, 'pay');
    const paid = await shop.reaches(order, { status: 'completed' });
    expect(Date.parse(paid.refund_deadline) - Date.parse(paid.paid_at)).toBe(14 * 86_400_000);
    const { url } = await expectStatus(200, buyer.api.get(`/marketplace/download/${product.id}`));
    expect((await shop.veza.api.get(url)).bytes).toEqual(synthesiseWav());
    expect((await buyer.api.get(`/tracks/${product.track_id}/download`)).status).toBe(200);
    expect(await shop.accounts(order)).toEqual({ provider_clearing: -1299, platform_fees: 129, seller_payable: 1170 });
    expect(await shop.balance(seller)).toEqual({ currency: 'EUR', balance: 1170, debt: 0, paid_out: 0 });
    const transfer = await shop.transfer(seller, order);
    expect(transfer).toMatchObject({ status: 'pending', amount: 1170, reversed_amount: 0 });
    expect(Date.parse(transfer.due_at)).toBeGreaterThanOrEqual(Date.parse(paid.refund_deadline));
  });

  it('keeps its price, terms and audio when the seller changes or deletes them', async () => {
    const { seller, product } = await shop.stall(1000, { license_terms: 'One release.' });
    const purchase = await shop.order([product]);
    await expectStatus(200, seller.api.put(`/marketplace/products/${product.id}`, { unit_amount: 5000 }));
    await uploadVersion(seller.api, product.track_id, synthesiseWav({ frequency: 880 }));
    await processed(seller.api, product.track_id);
    await expectStatus(204, seller.api.delete(`/tracks/${product.track_id}`));
    await shop.sandbox.pay(purchase.paymentId);
    await shop.reaches(purchase, {
      status: 'completed',
      items: [{ unit_amount: 1000, license_terms: 'One release.' }],
    });
    const { url } = await expectStatus(200, purchase.buyer.api.get(`/marketplace/download/${product.id}`));
    expect((await shop.veza.api.get(url)).bytes).toEqual(synthesiseWav());
  });

  it('has a download URL that ends with the API key that asked for it', async () => {
    const { buyer } = await shop.buy([common.product]);
    const key = await createApiKey(buyer, ['read']);
    const { url } = await expectStatus(200, key.api.get(`/marketplace/download/${common.product.id}`));
    await expectStatus(200, shop.veza.api.get(url));
    await expectStatus(204, buyer.api.delete(`/users/me/api-keys/${key.id}`));
    for (const link of [url, url.replace(`key_id=${key.id}&`, '')]) await expectStatus(403, shop.veza.api.get(link));
  });

  it('has a download URL that serves ranges, cannot be altered and dies with the licence', async () => {
    const purchase = await shop.buy([common.product]);
    const { url } = await expectStatus(200, purchase.buyer.api.get(`/marketplace/download/${common.product.id}`));
    const tail = await shop.veza.api.get(url, { headers: { range: 'bytes=-128' } });
    expect([tail.status, tail.bytes]).toEqual([206, synthesiseWav().subarray(-128)]);
    for (const altered of [url.replace('expires=1', 'expires=2'), url.slice(0, -1), url.split('?')[0]]) {
      expect((await shop.veza.api.get(altered)).status).toBe(403);
    }
    await shop.refund(purchase);
    expect((await shop.veza.api.get(url)).status).toBe(403);
    expect((await purchase.buyer.api.get(`/tracks/${common.product.track_id}/download`)).status).toBe(403);
    await shop.buy([common.product], purchase.buyer);
    expect((await shop.veza.api.get(url)).status).toBe(403);
  });

  it('of a free product needs no provider, and is granted once', async () => {
    const product = await shop.list(common.seller, 0);
    const buyer = await signUp(shop.veza);
    const returnUrl = ownUrl();
    const responses = await times(5, () => buyer.api.post(ORDERS, basket([product], returnUrl)));
    expect(responses.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409]);
    const { order, payment } = responses.find(({ status }) => status === 201)!.body;
    expect([order.status, order.hyperswitch_payment_id, payment]).toEqual(['completed', null, null]);
    expect(await shop.sandbox.calls(returnUrl)).toEqual([]);
    expect((await buyer.api.post(`${ORDERS}/${order.id}/refund`)).body.code).toBe('order_not_refundable');
  });

  it('is refused with the cause, and leaves no order', async () => {
    const { buyer } = await shop.buy([common.product]);
    const euros = await shop.list(common.seller);
    const yen = await shop.list(common.seller, 500, { currency: 'JPY' });
    const dearest = await shop.list(common.seller, 999_999_999);
    const errorCode = async (products: Product[], by = buyer) =>
      (await by.api.post(ORDERS, basket(products))).body.code;
    expect(await errorCode([])).toBe('validation_failed');
    expect(await errorCode([euros, euros])).toBe('validation_failed');
    expect(await errorCode([{ ...euros, id: randomUUID() }])).toBe('not_found');
    expect(await errorCode([euros], common.seller)).toBe('own_product');
    expect(await errorCode([euros, yen])).toBe('mixed_currencies');
    expect(await errorCode([euros, dearest])).toBe('order_too_large');
    expect(await errorCode([euros, common.product])).toBe('already_owned');
    expect((await buyer.api.get(ORDERS)).body.orders).toHaveLength(1);
  });

  it('fails when the provider refuses the payment', async () => {
    const [buyer, about] = [await signUp(shop.veza), ownUrl()];
    await shop.sandbox.fault({ on: 'create_payment', about, error: { status: 400 } });
    expect((await buyer.api.post(ORDERS, basket([common.product], about))).body.code).toBe('payment_provider_error');
    expect((await buyer.api.get(ORDERS)).body.orders).toMatchObject([{ status: 'failed' }]);
  });
});

describe('payment webhooks', () => {
  it('credit the seller once, however many come', async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    await shop.sandbox.pay(purchase.paymentId);
    expect(new Set(await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded', 20))).toEqual(new Set([200]));
    expect(await shop.postings(purchase)).toEqual(['sale']);
    expect(await shop.licenses(purchase)).toEqual(['active']);
  });

  it('complete an order after a decline, and ignore that decline when it comes again', async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.decline(purchase.paymentId);
    await shop.reaches(purchase, { status: 'failed' });
    await shop.sandbox.pay(purchase.paymentId);
    await shop.reaches(purchase, { status: 'completed' });
    expect(await shop.sandbox.deliver(purchase.paymentId, 'payment_failed')).toEqual([200]);
    expect((await shop.read(purchase)).status).toBe('completed');
    expect([await shop.postings(purchase), await shop.licenses(purchase)]).toEqual([['sale'], ['active']]);
  });

  it('count when they come before our own call has returned', async () => {
    const [buyer, about] = [await signUp(shop.veza), ownUrl()];
    await shop.sandbox.fault({ on: 'create_payment', about, webhook_first: true });
    const { order } = await expectStatus(201, buyer.api.post(ORDERS, basket([common.product], about)));
    expect((await shop.read(order)).status).toBe('completed');
    expect(await shop.postings(order)).toEqual(['sale']);
  });

  it.each([{ amount: 900 }, { currency: 'USD' }])('complete nothing for a payment of %j', async (paid) => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.pay(purchase.paymentId, paid);
    await shop.alerted(purchase, 'payment_mismatch');
    await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded');
    expect((await shop.read(purchase)).status).toBe('pending');
    expect([await shop.postings(purchase), await shop.licenses(purchase)]).toEqual([[], []]);
    expect(await shop.openAlerts(purchase)).toHaveLength(1);
  });

  it('return the price of a product that two orders paid for, and honour the rest', async () => {
    const other = await shop.list(common.seller, 700);
    const first = await shop.order([common.product]);
    const second = await shop.order([other, common.product], first.buyer);
    await shop.sandbox.pay(first.paymentId);
    await shop.reaches(first, { status: 'completed' });
    await shop.sandbox.pay(second.paymentId);
    await shop.reaches(second, { status: 'completed', refunded_amount: 1000 });
    expect([await shop.licenses(first), await shop.licenses(second)]).toEqual([['active'], ['active']]);
    expect(await shop.accounts(second)).toEqual({ provider_clearing: -700, platform_fees: 70, seller_payable: 630 });
  });

  it('keep one of several payments for one product that come at once', async () => {
    const buyer = await signUp(shop.veza);
    const purchases = await times(4, () => shop.order([common.product], buyer));
    await Promise.all(purchases.map(({ paymentId }) => shop.sandbox.pay(paymentId)));
    const settled = { status: expect.stringMatching(/^(completed|refunded)$/) };
    const orders = await Promise.all(purchases.map((purchase) => shop.reaches(purchase, settled)));
    expect(orders.map(({ status }) => status).sort()).toEqual(['completed', 'refunded', 'refunded', 'refunded']);
  });
});

describe('an Idempotency-Key on an order', () => {
  const headers = { 'idempotency-key': 'checkout-1' };

  it('makes one order and one payment of concurrent repeats, and is 422 with another body', async () => {
    const [buyer, about] = [await signUp(shop.veza), ownUrl()];
    const responses = await times(20, () => buyer.api.post(ORDERS, basket([common.product], about), { headers }));
    expect(new Set(responses.map(({ status, bytes }) => `${status} ${bytes.toString()}`)).size).toBe(1);
    expect(responses[0]!.status).toBe(201);
    expect(await shop.sandbox.calls(about, 'create_payment')).toHaveLength(1);
    expect((await buyer.api.post(ORDERS, basket([common.product]), { headers })).status).toBe(422);
  });

  it('is not used up by a rejected request, belongs to one user, and has a limit', async () => {
    const [first, second] = await times(2, () => signUp(shop.veza));
    const order = (by = first!, id = common.product.id, options = { headers }) =>
      by.api.post(ORDERS, { items: [{ product_id: id }] }, options);
    expect((await order(first, randomUUID())).status).toBe(404);
    expect((await order(first)).body.order.buyer_id).toBe(first!.id);
    expect((await order(second)).body.order.buyer_id).toBe(second!.id);
    expect((await order(first, undefined, { headers: { 'idempotency-key': 'k'.repeat(256) } })).status).toBe(400);
  });

  it('leads a repeat to the same payment when the first response from the provider was lost', async () => {
    const [buyer, about] = [await signUp(shop.veza), ownUrl()];
    await shop.sandbox.fault({ on: 'create_payment', about, reset: true, applied: true });
    const order = () => buyer.api.post(ORDERS, basket([common.product], about), { headers });
    expect((await order()).body.code).toBe('payments_unavailable');
    const { payment } = await expectStatus(201, order());
    expect((await shop.sandbox.books(about)).payments).toMatchObject([{ client_secret: payment.client_secret }]);
  });
});

describe('reading orders', () => {
  it('shows a seller only their own items and refunds, and a stranger nothing', async () => {
    const { seller, product } = await shop.stall(700);
    const purchase = await shop.buy([common.product, product]);
    await shop.refund(purchase, common.seller, { amount: 100 });
    await shop.refund(purchase);
    expect(await shop.read(purchase, seller)).toMatchObject({
      total_amount: 700,
      refunded_amount: 700,
      items: [{ product_id: product.id }],
      refunds: [{ amount: 700 }],
    });
    expect((await shop.read(purchase, purchase.buyer)).refunds).toMatchObject([{ amount: 100 }, { amount: 1600 }]);
    const stranger = await signUpCreator(shop.veza);
    expect((await stranger.api.get(`${ORDERS}/${purchase.id}`)).status).toBe(404);
    expect((await stranger.api.get(ORDERS)).body).toEqual({ orders: [], next_cursor: null });
  });

  it('pages through what one user bought and sold', async () => {
    const { seller, product } = await shop.stall();
    const second = await shop.list(seller);
    const ids: string[] = [];
    for (let round = 0; round < 2; round++) {
      ids.unshift((await shop.order([product, second], common.seller)).id);
      ids.unshift((await shop.order([common.product], seller)).id);
    }
    const list = async (query: string, by = seller) => {
      const { orders, next_cursor } = await expectStatus(200, by.api.get(`${ORDERS}?${query}`));
      return { ids: orders.map(({ id }: any) => id), next: next_cursor };
    };
    const first = await list('limit=3');
    expect([...first.ids, ...(await list(`limit=3&cursor=${first.next}`)).ids]).toEqual(ids);
    expect(await list('as=seller&limit=2')).toEqual({ ids: [ids[1], ids[3]], next: null });
    expect((await list('as=buyer')).ids).toEqual([ids[0], ids[2]]);
    expect((await list('limit=4', shop.admin)).ids).toEqual(ids);
  });
});
