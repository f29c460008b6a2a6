import { beforeAll, expect, test } from '@jest/globals';
import { type Account, signUp } from '../harness/accounts.js';
import type { Environment } from '../harness/child.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, type Product, type Purchase, TAX_ON, useShop } from '../harness/shop.js';

const WORDING = 'Ich verlange die sofortige Lieferung und verliere damit mein Widerrufsrecht.';
const BILLING = { country: 'DE', name: 'Zoë <b>山田</b>', address: 'Hafenstraße 2\nHamburg' };

const shop = useShop({ ...TAX_ON, WITHDRAWAL_CONSENT_WORDING: WORDING });
let seller: Account;
let product: Product;
let buyer: Account;

const setRate = (country: string, body: object) => shop.admin.api.put(`/admin/tax-rates/${country}`, body);
const quote = (fields: object, { api } = buyer) => api.post('/marketplace/quotes', { ...basket([product]), ...fields });
const quoteFor = async (country: string) => (await expectStatus(200, quote({ billing: { country } }))).quote;
const evidenceAt = async (query: string) =>
  (await expectStatus(200, shop.admin.api.get(`/admin/tax-evidence?${query}`))).evidence;
const billingOf = async (purchase: Purchase) => (await shop.read(purchase)).billing;
const cancel = (purchase: Purchase) =>
  expectStatus(200, purchase.buyer.api.post(`/marketplace/orders/${purchase.id}/cancel`));

async function seed(env: Environment = {}) {
  const child = shop.veza.spawn('apps/cli/src/main.js', ['tax', 'seed'], env);
  return { code: await child.exited, output: child.output };
}

/** Cancels it, and waits until its payment is known to be closed. */
async function close(purchase: Purchase) {
  await cancel(purchase);
  const watched = () => shop.veza.database.query('SELECT FROM orders WHERE id = $1 AND is_watched', [purchase.id]);
  await eventually(async () => expect(await watched()).toEqual([]));
}

beforeAll(async () => {
  [{ seller, product }, buyer] = await Promise.all([shop.stall(1190), signUp(shop.veza)]);
  await expectStatus(200, setRate('fi', { rate_bps: 1000, valid_from: '2020-01-01' }));
  expect(await seed()).toMatchObject({ code: 0, output: expect.stringContaining('an admin set them: FI.') });
});

test("nothing starts with tax on and without the operator's details", async () => {
  const refusal = await seed({ OPERATOR_VAT_NUMBER: undefined });
  expect(refusal).toMatchObject({ code: 1, output: expect.stringContaining('OPERATOR_VAT_NUMBER') });
});

test("the seed covers the EU and the UK, leaves an admin's rate alone, and adds nothing twice", async () => {
  const list = async () => (await expectStatus(200, shop.admin.api.get('/admin/tax-rates'))).tax_rates;
  const rates = await list();
  expect(rates.filter((rate: any) => rate.in_force)).toHaveLength(28);
  expect(rates.filter(({ country }: any) => ['FI', 'RO'].includes(country))).toMatchObject([
    { rate_bps: 1000, source: 'admin' },
    { rate_bps: 2100, source: 'seed', valid_from: '2025-08-01T00:00:00.000Z' },
  ]);
  expect((await seed()).output).toContain('No rate was added.');
  expect(await list()).toEqual(rates);
});

test('a rate applies from its date on, is audited, and changes no order', async () => {
  const earlier = await shop.order([product], buyer, { billing: { country: 'AT' } });
  const future = await expectStatus(200, setRate('AT', { rate_bps: 2500, valid_from: '2999-01-01' }));
  expect([future.tax_rate.in_force, (await quoteFor('AT')).items[0].tax_rate_bps]).toEqual([false, 2000]);
  await expectStatus(200, setRate('AT', { rate_bps: 700 }));
  expect((await quoteFor('AT')).items[0].tax_rate_bps).toBe(700);
  expect((await shop.read(earlier)).items[0]).toMatchObject({ tax_rate_bps: 2000, tax_amount: 198 });
  const audited = "SELECT details FROM audit_records WHERE resource_id = 'AT' AND actor_id = $1 ORDER BY position";
  expect(await shop.veza.database.query(audited, [shop.admin.id])).toMatchObject([
    { details: { rate_bps: 2500 } },
    { details: { rate_bps: 700, previous_rate_bps: 2000 } },
  ]);
  await expectStatus(400, setRate('EU', { rate_bps: 700 }));
});

test.each([
  [' de ', 'DE', 1900, 190],
  ['UK', 'GB', 2000, 198],
  ['el', 'GR', 2400, 230],
  ['US', 'US', 0, 0],
])('"%s" is %s, whose rate of %i is inside the same total', async (typed, country, rate, tax) => {
  expect(await quoteFor(typed)).toMatchObject({
    total_amount: 1190,
    tax_amount: tax,
    items: [{ tax_country: country, tax_rate_bps: rate, tax_amount: tax }],
  });
});

test.each([{ country: 'Germany' }, { country: 'XX' }, { country: 49 }, { name: 'Zoë' }])(
  '%j is refused',
  async (billing) => {
    expect((await expectStatus(400, quote({ billing }))).errors).toMatchObject([{ field: 'billing.country' }]);
  },
);

test('billing is needed for the first order that costs money, and is then remembered until it is forgotten', async () => {
  const first = await signUp(shop.veza);
  const isAskedFor = async () => (await first.api.post('/marketplace/orders', basket([product]))).body.code;
  await expectStatus(200, quote({ billing: BILLING }, first));
  expect(await isAskedFor()).toBe('billing_required');
  await shop.order([await shop.list(seller, 0)], first);

  await shop.order([product], first, { billing: BILLING });
  const second = await shop.order([product], first);
  expect(await shop.read(second, first)).toMatchObject({ billing: BILLING, tax_amount: 190 });
  expect(await shop.read(second, seller)).toMatchObject({ billing: null, tax_amount: 190 });
  expect(await expectStatus(200, first.api.get('/marketplace/billing'))).toEqual({ billing: BILLING });
  await expectStatus(204, first.api.delete('/marketplace/billing'));
  expect(await isAskedFor()).toBe('billing_required');
});

test('the discount comes off before the tax, the fee is on the rest, and the provider is told of no tax', async () => {
  const dear = await shop.list(seller, 2380);
  await expectStatus(201, seller.api.post('/marketplace/discounts', { code: 'HALF', percent_off: 50 }));
  const purchase = await shop.buy([dear], buyer, { billing: BILLING, discount_code: 'half' });
  expect(await shop.accounts(purchase)).toMatchObject({
    provider_clearing: -1190,
    tax_payable: 190,
    platform_fees: 100,
  });
  const [call] = await shop.sandbox.calls(purchase.paymentId, 'create_payment');
  expect(call!.input.amount).toBe(1190);
  expect(JSON.stringify(call!.input)).not.toMatch(/tax/i);
});

test("an admin sees each paid order's evidence of location, and where it disagrees", async () => {
  const pay = async (country?: string) => {
    const purchase = await shop.order([await shop.list(seller, 1190)], buyer, { billing: BILLING });
    expect(await evidenceAt(`order_id=${purchase.id}`)).toEqual([]);
    await shop.sandbox.pay(purchase.paymentId, { card_country: country });
    await shop.reaches(purchase, { status: 'completed', tax_amount: 190 });
    return purchase.id;
  };
  const [abroad, home, unknown] = [await pay('UNITEDSTATES'), await pay('GERMANY'), await pay()];
  expect(await evidenceAt('disagrees=true&from=2020-01-01&to=2999-01-01')).toMatchObject([
    {
      order_id: abroad,
      billing_country: 'DE',
      ip_address: '127.0.0.1',
      card_country: 'US',
      reported_card_country: 'UNITEDSTATES',
      disagrees: true,
    },
  ]);
  expect(await evidenceAt('disagrees=false&limit=2')).toMatchObject([
    { order_id: unknown, card_country: null, disagrees: false },
    { order_id: home, card_country: 'DE', disagrees: false },
  ]);
});

test('an order records consent in the words that its quote showed', async () => {
  expect((await quoteFor('DE')).withdrawal_consent_wording).toBe(WORDING);
  const order = await shop.read(await shop.order([product], buyer, { billing: BILLING, withdrawal_consent: true }));
  expect(order.withdrawal_consent).toEqual({ wording: WORDING, consented_at: order.created_at });
});

test('deleting an account spares the records of what is paid or can still be, and erases the rest', async () => {
  const leaver = await signUp(shop.veza);
  const [closed, landing] = [
    await shop.order([product], leaver, { billing: BILLING }),
    await shop.order([product], leaver),
  ];
  const paid = await shop.buy([await shop.list(seller)], leaver);
  await close(closed);
  await shop.sandbox.changePayment(landing.paymentId, { status: 'processing' });
  await cancel(landing);
  const { data } = (await expectStatus(200, leaver.api.get('/users/me/export'))).export;
  expect(data.billing).toMatchObject({ remembered: BILLING, tax_evidence: Array(3).fill({ ip_address: '127.0.0.1' }) });

  await expectStatus(204, shop.admin.api.delete(`/admin/users/${leaver.id}`));
  await shop.sandbox.pay(landing.paymentId, { card_country: 'DE' });
  await shop.reaches(landing, { status: 'refunded' });
  expect(await Promise.all([paid, landing, closed].map(billingOf))).toEqual([BILLING, BILLING, null]);
  expect(await evidenceAt(`order_id=${landing.id}`)).toMatchObject([{ card_country: 'DE' }]);
  expect(await shop.veza.database.query('SELECT FROM billing_profiles WHERE user_id = $1', [leaver.id])).toEqual([]);
});

test('the billing of an order that was never paid goes 90 days after its expiry', async () => {
  const order = () => shop.order([product], buyer, { billing: BILLING });
  const [old, recent, paid] = [await order(), await order(), await shop.buy([await shop.list(seller)], buyer)];
  await Promise.all([old, recent].map(close));
  const { database } = shop.veza;
  await database.query("UPDATE orders SET expires_at = now() - interval '91 days' WHERE id = ANY($1)", [
    [old.id, paid.id],
  ]);
  await database.query("INSERT INTO pgboss.job (name, data) VALUES ('delete-unpaid-billing', '{}')");
  await eventually(async () =>
    expect(await Promise.all([old, recent, paid].map(billingOf))).toEqual([null, BILLING, BILLING]),
  );
});
