import { beforeAll, expect, test } from '@jest/globals';
import { type Account, newCredentials, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { basket, type Product, useShop } from '../harness/shop.js';

const shop = useShop();
let seller: Account;
let product: Product;
beforeAll(async () => void ({ seller, product } = await shop.stall()));

const idsAt = async ({ api }: Account, path: string) =>
  (await expectStatus(200, api.get(path))).orders.map(({ id }: any) => id);
const paymentOf = async ({ id }: { id: string }, { api }: Account) =>
  (await expectStatus(200, api.get(`/marketplace/orders/${id}`))).payment;

test('an order at another total than the buyer saw is refused, and leaves its key unused', async () => {
  const buyer = await signUp(shop.veza);
  const order = (total: number) =>
    buyer.api.post(
      '/marketplace/orders',
      { ...basket([product]), expected_total: total },
      { headers: { 'idempotency-key': 'one' } },
    );
  for (const total of [0, 900, 1100]) {
    expect(await expectStatus(409, order(total))).toMatchObject({
      code: 'price_changed',
      detail: expect.stringContaining('10.00 EUR'),
    });
  }
  expect(await idsAt(buyer, '/marketplace/orders')).toEqual([]);
  await expectStatus(201, order(1000));
});

test('the buyer alone can resume a payment, until it is made', async () => {
  const buyer = await signUp(shop.veza);
  const { order, payment } = await expectStatus(201, buyer.api.post('/marketplace/orders', basket([product])));
  expect(await paymentOf(order, buyer)).toEqual(payment);
  expect([await paymentOf(order, seller), await paymentOf(order, shop.admin)]).toEqual([null, null]);
  await shop.sandbox.decline(order.hyperswitch_payment_id);
  await shop.reaches(order, { status: 'failed' });
  expect(await paymentOf(order, buyer)).toEqual(payment);
  await shop.sandbox.dropWebhooks(order.hyperswitch_payment_id);
  await shop.sandbox.pay(order.hyperswitch_payment_id);
  expect(await paymentOf(order, buyer)).toBeNull();
});

test('cancelling closes the payment, and is refused once the buyer has paid', async () => {
  const [unpaid, paid] = [await shop.order([product]), await shop.order([product])];
  const cancel = ({ id, buyer } = unpaid, by = buyer) => by.api.post(`/marketplace/orders/${id}/cancel`);
  await expectStatus(403, cancel(unpaid, seller));
  for (let time = 0; time < 2; time++) expect((await expectStatus(200, cancel())).order.status).toBe('cancelled');
  expect((await shop.sandbox.books(unpaid.paymentId)).payments).toMatchObject([{ status: 'cancelled' }]);
  expect(await paymentOf(unpaid, unpaid.buyer)).toBeNull();
  await shop.sandbox.dropWebhooks(paid.paymentId);
  await shop.sandbox.pay(paid.paymentId);
  expect((await expectStatus(409, cancel(paid))).code).toBe('order_not_cancellable');
  expect((await shop.read(paid)).status).toBe('completed');
});

test('orders are found by status, payment and role, and by an admin by party and time', async () => {
  const sale = await shop.sale();
  const [{ buyer }, trader] = [sale, sale.seller];
  const bought = await shop.order([product], trader);
  const mine = (filter: string, by = trader) => idsAt(by, `/marketplace/orders?${filter}`);
  expect(await mine('')).toEqual([bought.id, sale.id]);
  expect(await mine('status=completed')).toEqual([sale.id]);
  expect(await mine('role=buyer')).toEqual([bought.id]);
  expect(await mine('role=seller&status=pending')).toEqual([]);
  expect(await mine(`payment_id=${sale.paymentId}`)).toEqual([sale.id]);
  expect(await mine(`payment_id=${bought.paymentId}`, buyer)).toEqual([]);
  await expectStatus(400, trader.api.get('/marketplace/orders?role=buyer&as=seller'));

  const all = (filter: string) => idsAt(shop.admin, `/admin/orders?${filter}`);
  const { created_at: time } = await shop.read(bought);
  expect(await all(`buyer_email=${buyer.email.toUpperCase()}`)).toEqual([sale.id]);
  expect(await all(`buyer_email=${newCredentials().email}`)).toEqual([]);
  expect(await all(`buyer_email=${buyer.email}&buyer_id=${trader.id}`)).toEqual([]);
  expect(await all(`buyer_id=${trader.id}&seller_id=${seller.id}&status=pending`)).toEqual([bought.id]);
  expect(await all(`seller_id=${trader.id}&to=${time}`)).toEqual([sale.id]);
  expect(await all(`payment_id=${sale.paymentId}`)).toEqual([sale.id]);
  expect(await all(`from=${time}`)).toEqual([bought.id]);
  await expectStatus(400, shop.admin.api.get(`/admin/orders?from=${time}&to=${time}`));

  const { balances } = await expectStatus(200, shop.admin.api.get(`/admin/users/${trader.id}/balance`));
  expect(balances).toEqual([{ currency: 'EUR', balance: 900, debt: 0, paid_out: 0 }]);
});

test('by default a download is recorded, and stops no refund', async () => {
  const purchase = await shop.buy([product]);
  expect((await purchase.buyer.api.get(`/tracks/${product.track_id}/download`)).status).toBe(200);
  await shop.refund(purchase);
  expect((await shop.timeline(purchase)).events.map(({ action }: any) => action)).toContain('license.downloaded');
});
