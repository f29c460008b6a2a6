import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { type Account, signUp } from '../harness/accounts.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, type Product, times, useShop } from '../harness/shop.js';
import type { Server } from '../harness/veza.js';

const shop = useShop();
let seller: Account;
let other: { seller: Account; product: Product };
let buyers: Account[];
let replica: Server;

beforeAll(async () => {
  [{ seller }, other, buyers, replica] = await Promise.all([
    shop.stall(),
    shop.stall(),
    times(6, () => signUp(shop.veza)),
    shop.veza.startServer({ WORKER_ENABLE: 'false', DISABLE_RATE_LIMIT_FOR_TESTS: 'false' }),
  ]);
});

const post = (api: Client, to: 'quotes' | 'orders', products: Product[], fields: object = {}) =>
  api.post(`/marketplace/${to}`, { ...basket(products), ...fields });
const onEither = (buyer: Account, index: number) => (index % 2 ? buyer.api : replica.api.as(buyer.token));
const codeOf = async (status: number, response: ReturnType<typeof post>) => (await expectStatus(status, response)).code;

async function newCode(fields: object = {}, by = seller) {
  const body = { code: randomUUID(), percent_off: 50, ...fields };
  const { discount } = await expectStatus(201, by.api.post('/marketplace/discounts', body));
  return { id: discount.id as string, use: { discount_code: discount.code as string } };
}

async function redemptionsOf({ id }: { id: string }) {
  const { discounts } = await expectStatus(200, seller.api.get('/marketplace/discounts?limit=100'));
  return discounts.find((discount: any) => discount.id === id).redemptions;
}

test('a buyer names a price from the least up, where the seller allows it', async () => {
  const [open, fixed] = [await shop.list(seller, 0, { pay_what_you_want: true }), await shop.list(seller)];
  const quote = (product: Product, amount?: number) =>
    post(buyers[0]!.api, 'quotes', [], { items: [{ product_id: product.id, amount }] });
  expect([open, fixed]).toMatchObject([{ pay_what_you_want: true }, { pay_what_you_want: false }]);
  expect((await expectStatus(200, quote(open))).quote.total_amount).toBe(0);
  expect(await codeOf(400, quote(open, 49))).toBe('order_too_small');
  expect(await codeOf(400, quote(fixed, 1500))).toBe('fixed_price');
  await expectStatus(200, quote(fixed, 1000));

  await expectStatus(200, seller.api.put(`/marketplace/products/${open.id}`, { unit_amount: 500 }));
  expect(await codeOf(400, quote(open, 499))).toBe('amount_too_low');
  const purchase = await shop.buy([], buyers[0], { items: [{ product_id: open.id, amount: 2000 }] });
  expect(await shop.accounts(purchase)).toMatchObject({ provider_clearing: -2000, platform_fees: 200 });
});

test("a code lowers only its seller's products that it names, and the order equals its quote", async () => {
  const [named, unnamed] = [await shop.list(seller, 999), await shop.list(seller)];
  await newCode({ code: 'Straße15', percent_off: 15, product_ids: [named.id] });
  const [products, typed] = [[named, unnamed, other.product], { discount_code: ' STRASSE15 ' }];
  const { quote } = await expectStatus(200, post(buyers[0]!.api, 'quotes', products, typed));
  expect(quote).toMatchObject({
    total_amount: 2850,
    discount_amount: 149,
    tax_amount: 0,
    items: [{ unit_amount: 850, discount_code: 'Straße15' }, { discount_code: null }, { discount_code: null }],
  });
  const purchase = await shop.order(products, buyers[0], { ...typed, expected_total: quote.total_amount });
  const { withdrawal_consent_wording: wording, ...shown } = quote;
  expect(wording).toContain('right of withdrawal');
  expect(await shop.read(purchase)).toMatchObject({ ...shown, withdrawal_consent: null });
  expect((await shop.sandbox.books(purchase.paymentId)).payments).toMatchObject([{ amount: 2850 }]);
  expect(JSON.stringify(await shop.read(purchase, other.seller))).not.toContain('Straße15');
  expect(await codeOf(400, post(buyers[0]!.api, 'quotes', [unnamed], typed))).toBe('discount_not_found');

  await newCode({ code: 'straße15', percent_off: 10 }, other.seller);
  expect((await expectStatus(200, post(buyers[0]!.api, 'quotes', products, typed))).quote.total_amount).toBe(2750);
});

test('a seller cannot make a code twice, in the past or for the products of another', async () => {
  const create = (fields: object) =>
    seller.api.post('/marketplace/discounts', { code: 'Once', percent_off: 5, ...fields });
  expect(await codeOf(400, create({ product_ids: [other.product.id] }))).toBe('validation_failed');
  expect(await codeOf(400, create({ expires_at: '2020-01-01' }))).toBe('validation_failed');
  await expectStatus(201, create({}));
  expect(await codeOf(409, create({ code: 'ONCE' }))).toBe('discount_code_taken');
});

test('an expired or deleted code makes no order, and one made before keeps its price', async () => {
  const [product, code] = [await shop.list(seller), await newCode({ max_redemptions: 5, expires_at: '2999-01-01' })];
  const earlier = await shop.order([product], buyers[0], code.use);
  await shop.veza.database.query("UPDATE discounts SET expires_at = now() - interval '1s' WHERE id = $1", [code.id]);
  expect(await codeOf(409, post(buyers[1]!.api, 'orders', [product], code.use))).toBe('discount_expired');
  await expectStatus(204, seller.api.delete(`/marketplace/discounts/${code.id}`));
  expect(await codeOf(400, post(buyers[1]!.api, 'orders', [product], code.use))).toBe('discount_not_found');
  await shop.sandbox.pay(earlier.paymentId);
  await shop.reaches(earlier, { status: 'completed', total_amount: 500, refunds: [] });
});

test('a total too small to pay is refused', async () => {
  const { use } = await newCode({ percent_off: 99 });
  expect(await expectStatus(400, post(buyers[0]!.api, 'orders', [await shop.list(seller)], use))).toMatchObject({
    code: 'order_too_small',
    detail: expect.stringContaining('0.10 EUR'),
  });
});

describe('the last use of a code', () => {
  test.each([
    [50, 'pending'],
    [100, 'completed'],
  ])('at %i percent off goes to one of those who race on two replicas', async (percent, status) => {
    const [product, code] = [await shop.list(seller), await newCode({ percent_off: percent, max_redemptions: 1 })];
    for (const { api } of buyers.slice(0, 2)) await expectStatus(200, post(api, 'quotes', [product], code.use));
    const answers = await times(buyers.length, (n) => post(onEither(buyers[n]!, n), 'orders', [product], code.use));
    const outcomes = answers.map(({ body }) => body.code ?? body.order.status);
    expect(outcomes.filter((outcome) => outcome !== 'discount_used_up')).toEqual([status]);
    expect(await redemptionsOf(code)).toBe(percent === 100 ? 1 : 0);
  });

  test('returns when its order is cancelled, expires or gets no payment, but not when a card is declined', async () => {
    const [product, code] = [await shop.list(seller), await newCode({ max_redemptions: 1 })];
    const refusal = () => codeOf(409, post(buyers[3]!.api, 'orders', [product], code.use));
    const declined = await shop.order([product], buyers[0], code.use);
    await shop.sandbox.decline(declined.paymentId);
    await shop.reaches(declined, { status: 'failed' });
    expect(await refusal()).toBe('discount_used_up');
    await expectStatus(200, declined.buyer.api.post(`/marketplace/orders/${declined.id}/cancel`));

    const expired = await shop.order([product], buyers[1], code.use);
    await shop.veza.database.query("UPDATE orders SET expires_at = now() - interval '1s' WHERE id = $1", [expired.id]);

    const returnUrl = `https://app.example.com/${randomUUID()}`;
    await shop.sandbox.fault({ on: 'create_payment', about: returnUrl, error: { status: 400, code: 'IR_06' } });
    await expectStatus(502, post(buyers[2]!.api, 'orders', [product], { ...code.use, return_url: returnUrl }));

    await shop.refund(await shop.buy([product], buyers[2], code.use));
    expect([await redemptionsOf(code), await refusal()]).toEqual([1, 'discount_used_up']);
  });

  test('is taken by a late payment only if no other order has it', async () => {
    const [product, code] = [await shop.list(seller), await newCode({ max_redemptions: 1 })];
    const abandon = async (buyer: Account, products: Product[]) => {
      const purchase = await shop.order(products, buyer, code.use);
      await shop.sandbox.changePayment(purchase.paymentId, { status: 'processing' });
      await expectStatus(200, buyer.api.post(`/marketplace/orders/${purchase.id}/cancel`));
      return purchase;
    };
    const [first, second] = [await abandon(buyers[4]!, [product, other.product]), await abandon(buyers[1]!, [product])];
    const open = await shop.order([product], buyers[2], code.use);
    await shop.sandbox.pay(first.paymentId);
    await shop.reaches(first, { status: 'completed', items: [{ refunded_amount: 500 }, { refunded_amount: 0 }] });
    expect([await shop.licenses(first), await redemptionsOf(code)]).toEqual([['active'], 0]);

    await expectStatus(200, open.buyer.api.post(`/marketplace/orders/${open.id}/cancel`));
    await shop.sandbox.pay(second.paymentId);
    await shop.reaches(second, { status: 'completed', refunds: [] });
    expect([await shop.licenses(second), await redemptionsOf(code)]).toEqual([['active'], 1]);
  });
});

test('one account holds one use at a time, and a repeated request replays', async () => {
  const [product, code] = [await shop.list(seller), await newCode({ max_redemptions: 2 })];
  const send = (fields: object, key = 'held') =>
    buyers[0]!.api.post(
      '/marketplace/orders',
      { ...basket([product]), ...fields },
      { headers: { 'idempotency-key': key } },
    );
  const first = await expectStatus(201, send(code.use));
  expect(await expectStatus(201, send(code.use))).toEqual(first);
  expect(await codeOf(422, send({}))).toBe('idempotency_key_reused');
  expect(await expectStatus(409, send(code.use, 'another'))).toMatchObject({
    code: 'discount_held',
    detail: expect.stringContaining(first.order.id),
  });
  await shop.order([product], buyers[1], code.use);
});

test('an account gets ten wrong codes, by quote or order on any replica, and then no code works for a while', async () => {
  const [product, code, guesser] = [await shop.list(seller), await newCode(), buyers[5]!];
  const guess = (index: number, fields = { discount_code: `GUESS${index}` }) =>
    post(onEither(guesser, index), index % 3 ? 'quotes' : 'orders', [product], fields);
  // The same slip again is no new guess.
  await times(3, () => expectStatus(400, guess(0)));
  const statuses = (await times(14, (index) => guess(index + 1))).map(({ status }) => status);
  expect(statuses.sort()).toEqual([...Array(9).fill(400), ...Array(5).fill(429)]);
  const refused = await guess(1, code.use);
  expect([refused.status, Number(refused.headers.get('retry-after')) > 0]).toEqual([429, true]);
  await expectStatus(200, guess(1, { discount_code: '' }));
  await expectStatus(200, post(buyers[1]!.api, 'quotes', [product], code.use));

  await shop.veza.database.query("UPDATE discount_guesses SET window_ends_at = now() - interval '1s'");
  await expectStatus(200, guess(1, code.use));
  await shop.veza.database.query("INSERT INTO pgboss.job (name, data) VALUES ('delete-old-discount-guesses', '{}')");
  await eventually(async () => expect(await shop.veza.database.query('SELECT FROM discount_guesses')).toHaveLength(1));
});

test('an address gets fifty wrong codes, however many accounts it has', async () => {
  const product = await shop.list(seller);
  const guess = (index: number) =>
    post(replica.api.as(buyers[index % 6]!.token), 'quotes', [product], { discount_code: `TRY${index}` });
  const statuses = (await times(52, guess)).map(({ status }) => status);
  expect(statuses.sort()).toEqual([...Array(50).fill(400), 429, 429]);
});

test("a seller's codes are in their export, and go with their account", async () => {
  const { id } = await newCode({}, other.seller);
  const { data } = (await expectStatus(200, other.seller.api.get('/users/me/export'))).export;
  expect(data.discounts).toContainEqual(expect.objectContaining({ id }));
  await expectStatus(204, shop.admin.api.delete(`/admin/users/${other.seller.id}`));
  const left = () => shop.veza.database.query('SELECT FROM discounts WHERE seller_id = $1', [other.seller.id]);
  await eventually(async () => expect(await left()).toEqual([]));
});
