import { createHmac } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import pg from 'pg';
import { deriveKey } from '../../libs/platform/config/derive-key.js';
import { type Account, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { agreementsOf, documentsOf, pageAt, textOf } from '../harness/documents.js';
import { eventually } from '../harness/eventually.js';
import { basket, type Product, type Purchase, times, useShop } from '../harness/shop.js';
import { atSuiteEnd } from '../harness/suite-end.js';
import { JWT_SECRET } from '../harness/veza.js';

const shop = useShop({
  TAX_MODE: 'inclusive',
  OPERATOR_NAME: 'Veza & Co GmbH',
  OPERATOR_ADDRESS: 'Hafenstraße 1, Hamburg',
  OPERATOR_VAT_NUMBER: 'DE123456789',
});
const BILLING = { country: 'DE', name: 'ليلى <b>', address: '東京 1-2\nBerlin' };
const DAY = String.raw`\d{4}-\d\d-\d\d`;

let seller: Account;
let buyer: Account;

beforeAll(async () => {
  [seller, buyer] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
  await shop.veza.database.query(
    "INSERT INTO tax_rates (country, valid_from, rate_bps, is_seeded) VALUES ('DE', '2021-01-01', 1900, TRUE)",
  );
  await shop.list(seller);
});

async function order(products: Product[], fields: object = {}, by = buyer): Promise<Purchase> {
  const body = { ...basket(products), billing: BILLING, ...fields };
  const { order: placed } = await expectStatus(201, by.api.post('/marketplace/orders', body));
  const itemIds = placed.items.map((item: any) => item.id);
  return { id: placed.id, paymentId: placed.hyperswitch_payment_id, buyer: by, itemIds };
}

async function buy(...details: Parameters<typeof order>) {
  const purchase = await order(...details);
  await shop.sandbox.pay(purchase.paymentId);
  await shop.reaches(purchase, { status: 'completed' });
  return purchase;
}

/** As a browser does, with no headers. */
const open = (url: string) => pageAt(shop.veza.api, url);

async function textsOf(purchase: Purchase) {
  const documents = await documentsOf(purchase.buyer.api, purchase);
  return Promise.all(documents.map(async ({ url }) => textOf(await open(url))));
}

describe('a receipt', () => {
  it('is a full invoice, and confirms the consent', async () => {
    const products = [await shop.list(seller, 1190, { title: '<i>夜' }), await shop.list(seller, 2000)];
    const discount = { code: 'HALF', percent_off: 50, product_ids: [products[1]!.id] };
    await expectStatus(201, seller.api.post('/marketplace/discounts', discount));
    const purchase = await buy(products, { discount_code: 'HALF', withdrawal_consent: true });
    const documents = await documentsOf(buyer.api, purchase);
    expect(documents).toMatchObject([{ type: 'receipt', total_amount: 2190, tax_amount: 350, is_late: false }]);
    const page = await open(documents[0].url);
    expect(page).not.toMatch(/<[bi]>/);
    const text = textOf(page);
    expect(text).toMatch(RegExp(`^Invoice Number ${documents[0].number} Date of issue ${DAY} Date of supply`));
    expect(text).toContain('Supplier Veza & Co GmbH Hafenstraße 1, Hamburg VAT number DE123456789');
    expect(text).toContain('Customer ليلى <b> 東京 1-2 Berlin Germany');
    expect(text).toContain('<i>夜 1 × digital audio, licence standard 10.00 19% DE 1.90 11.90 EUR');
    expect(text).toContain('20.00 EUR, less a discount of 10.00 EUR 8.40 19% DE 1.60 10.00 EUR');
    expect(text).toContain('Total 18.40 3.50 21.90 EUR Paid: 21.90 EUR');
    expect(text).toMatch(/you agreed to this: I ask for delivery to begin at once/);
  });

  it('is not made for an unpaid or a free order, and shows what a short payment brought', async () => {
    const free = await order([await shop.list(seller, 0)]);
    expect(await documentsOf(buyer.api, free)).toEqual([]);
    const purchase = await order([await shop.list(seller, 1190)]);
    await shop.sandbox.pay(purchase.paymentId, { amount: 900 });
    const alert = await shop.alerted(purchase, 'payment_mismatch');
    expect(await documentsOf(buyer.api, purchase)).toEqual([]);
    await expectStatus(200, shop.resolve(alert, 'accept'));
    await shop.refund(purchase);
    const [receipt, note] = await textsOf(purchase);
    expect(receipt).toContain('Paid: 9.00 EUR This differs from the total of 11.90 EUR.');
    expect(receipt).not.toContain('Consent');
    expect(note).toContain('Total 10.00 1.90 11.90 EUR Returned: 9.00 EUR');
  });

  it('has a link that opens that one page, while the session lasts and for an hour', async () => {
    const purchase = await buy([await shop.list(seller)]);
    const { api } = await signIn(shop.veza, buyer);
    const [[{ id, url }], [agreement]] = [await documentsOf(api, purchase), await agreementsOf(api, purchase)];
    const statusAt = async (address: string) => (await shop.veza.api.get(address)).status;
    const { headers } = await shop.veza.api.get(url);
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; style-src 'sha256-/);
    expect(headers.get('cache-control')).toBe('no-store');
    const [address, grant] = url.split('?grant=');
    expect(await statusAt(agreement.url.replace(/=.*/, `=${grant}`))).toBe(403);
    expect(await statusAt(url.replace(buyer.id, shop.admin.id))).toBe(403);
    const expiring = (time: number) => {
      const claims = [time, ...grant.split('.').slice(1, 3)].join('.');
      const signer = createHmac('sha256', deriveKey({ JWT_SECRET } as any, 'page grants'));
      return `${address}?grant=${claims}.${signer.update(`/marketplace/documents/${id} ${claims}`).digest('base64url')}`;
    };
    expect([await statusAt(expiring(Date.now() + 600_000)), await statusAt(expiring(Date.now()))]).toEqual([200, 403]);
    expect((await seller.api.get(address)).status).toBe(404);
    await api.post('/auth/logout');
    expect(await statusAt(url)).toBe(403);
  });
});

describe('credit notes', () => {
  it('follow each refund that succeeds, and together return the tax that was charged', async () => {
    const purchase = await buy([await shop.list(seller, 1190), await shop.list(seller, 595, { title: 'Other' })]);
    await shop.sandbox.settleRefund(await shop.openRefund(purchase), { status: 'failed' });
    await shop.reaches(purchase, { status: 'completed' });
    const refundId = await shop.refund(purchase, seller, { item_ids: [purchase.itemIds[0]], amount: 333 });
    await shop.sandbox.dashboardRefund(purchase.paymentId, 1452);
    await shop.reaches(purchase, { status: 'refunded' });
    const documents = await documentsOf(buyer.api, purchase);
    expect(documents).toMatchObject([
      { type: 'receipt', total_amount: 1785, tax_amount: 285 },
      { type: 'credit_note', total_amount: 333, tax_amount: 53, refund_id: refundId },
      { type: 'credit_note', total_amount: 1452, tax_amount: 232 },
    ]);
    const [, first, second] = await textsOf(purchase);
    expect(first).toContain(`Corrects Invoice ${documents[0].number} of`);
    expect(first).toContain('VAT number DE123456789 Customer ليلى <b>');
    expect(first).toContain('2.80 19% DE 0.53 3.33 EUR Total 2.80 0.53 3.33 EUR Returned: 3.33 EUR Dates');
    expect(second).toMatch(/7.20 19% DE 1.37 8.57 EUR Other .* 5.00 19% DE 0.95 5.95 EUR Total/);
  });

  it('say what went back after an accepted mismatch', async () => {
    const purchase = await buy([await shop.list(seller, 1190)]);
    const id = await shop.openRefund(purchase);
    await shop.webhook({ event_type: 'refund_succeeded', refund_id: id, status: 'succeeded', amount: 990 });
    await expectStatus(200, shop.resolve(await shop.alerted(purchase, 'refund_mismatch'), 'mark_succeeded'));
    expect((await textsOf(purchase))[1]).toContain('Total 10.00 1.90 11.90 EUR Returned: 9.90 EUR This differs');
  });

  it('leave out a chargeback, and credit a refund that crossed it once it is reversed', async () => {
    const purchase = await buy([await shop.list(seller, 1190)]);
    const refundId = await shop.openRefund(purchase);
    const { dispute_id: disputeId } = await shop.sandbox.openDispute(purchase.paymentId);
    await shop.sandbox.moveDispute(disputeId, 'lost');
    await shop.reaches(purchase, { charged_back_amount: 1190 });
    await shop.sandbox.settleRefund(refundId);
    await shop.alerted(purchase, 'paid_twice');
    await shop.sandbox.moveDispute(disputeId, 'won');
    await eventually(async () => {
      const alert = (await shop.openAlerts(purchase)).find(({ kind }) => kind === 'dispute_contradiction');
      await expectStatus(200, shop.resolve(alert, 'accept'));
    });
    expect(await documentsOf(buyer.api, purchase)).toMatchObject([
      { type: 'receipt', tax_amount: 190 },
      { refund_id: refundId, total_amount: 0, tax_amount: 0 },
      { refund_id: refundId, total_amount: 1190, tax_amount: 190 },
    ]);
    const [, crossed, later] = await textsOf(purchase);
    expect(crossed).toContain('Returned: 11.90 EUR');
    expect(later).toContain('No further money has moved');
  });
});

describe('an agreement', () => {
  it("lists a release's tracks, and shows a seller only their own items", async () => {
    const first = await shop.list(seller);
    const second = await processed(seller.api, (await uploadTrack(seller.api, { title: 'Second' })).id);
    const album = { title: 'Album', track_ids: [second.id, first.track_id] };
    const { release } = await expectStatus(201, seller.api.post('/releases', album));
    const whole = await shop.list(seller, 1500, { track_id: undefined, release_id: release.id, title: 'Album' });
    const purchase = await buy([whole, (await shop.stall()).product]);
    expect(await agreementsOf(buyer.api, purchase)).toHaveLength(2);
    const own = await agreementsOf(seller.api, purchase);
    expect(own).toMatchObject([{ title: 'Album', revoked_at: null }]);
    expect(textOf(await open(own[0].url))).toMatch(/Product Album Tracks 1\. Second 2\. /);
  });

  it('stays, like the documents, through new names and terms, a refund, and the deletion of both accounts', async () => {
    const [maker, holder] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
    await expectStatus(200, maker.api.put(`/users/${maker.id}`, { display_name: '夜の梟 <script>' }));
    const track = await processed(maker.api, (await uploadTrack(maker.api, { title: 'Night Drive' })).id);
    const terms = '{{seller}} lets {{ Buyer }} use {{track}} for {{price}}.';
    const product = await shop.list(maker, 1190, { track_id: track.id, license_terms: terms });
    const purchase = await buy([product], { billing: { country: 'DE' } }, holder);
    // Before anyone has read it.
    await expectStatus(200, maker.api.put(`/users/${maker.id}`, { display_name: 'Renamed' }));
    await expectStatus(200, holder.api.put(`/users/${holder.id}`, { display_name: 'Renamed' }));
    await expectStatus(200, maker.api.put(`/tracks/${track.id}`, { title: 'Renamed' }));
    await expectStatus(200, maker.api.put(`/marketplace/products/${product.id}`, { license_terms: 'Renamed' }));
    const [license] = (await expectStatus(200, holder.api.get('/marketplace/licenses'))).licenses;
    const agreement = await open(license.agreement_url);
    expect(textOf(agreement)).toContain(`夜の梟 <script> lets ${holder.username} use Night Drive for 11.90 EUR.`);
    expect(agreement).not.toMatch(/Renamed|<script>|revoked/);
    const [receipt] = await documentsOf(holder.api, purchase);
    const receiptPage = await open(receipt.url);
    expect(textOf(receiptPage)).toContain(`Customer ${holder.username} Germany`);

    const exportOf = async ({ api }: Account) =>
      (await expectStatus(200, api.get('/users/me/export'))).export.data.documents;
    expect(await exportOf(holder)).toMatchObject({
      documents: [{ number: receipt.number, html: receiptPage }],
      agreements: [{ license_id: license.id, html: agreement }],
    });
    expect(await exportOf(maker)).toEqual({ documents: [], agreements: [], names_as_seller: ['夜の梟 <script>'] });

    await expectStatus(204, shop.admin.api.delete(`/admin/users/${holder.id}`));
    await shop.refund(purchase, shop.admin);
    await expectStatus(204, maker.api.delete('/users/me', { password: maker.password }));
    const revoked = await pageAt(shop.admin.api, `/marketplace/licenses/${license.id}/agreement`);
    expect(textOf(revoked)).toMatch(RegExp(`^This licence was revoked on ${DAY}`));
    expect(revoked.replace(/<p class="notice">.*?<\/p>/s, '')).toBe(agreement);
    const search = async (query: string) =>
      (await expectStatus(200, shop.admin.api.get(`/admin/documents?${query}`))).documents;
    const [note, kept] = await eventually(async () => {
      const found = await search(`buyer_id=${holder.id}`);
      expect(found).toMatchObject([{ type: 'credit_note' }, { id: receipt.id }]);
      return found;
    });
    expect(await open(kept.url)).toBe(receiptPage);
    expect(textOf(await open(note.url))).toContain(`Customer ${holder.username} Germany`);
    expect(await search(`number=${receipt.number.replace(/R-0+/, 'r')}`)).toMatchObject([{ id: receipt.id }]);
    expect(await search(`type=credit_note&buyer_id=${holder.id}&from=2020-01-01`)).toMatchObject([{ id: note.id }]);
    expect(await search('to=2020-01-01')).toEqual([]);
    expect((await shop.admin.api.get('/admin/documents?number=42')).status).toBe(400);
  });
});

it.each([
  "UPDATE documents SET html = '' WHERE number IS NOT NULL",
  "UPDATE documents SET facts = '{}'",
  'DELETE FROM documents',
  "UPDATE agreements SET buyer_name = 'Another'",
  'TRUNCATE agreements',
])('the database refuses: %s', async (statement) => {
  await documentsOf(buyer.api, await buy([await shop.list(seller)]));
  await expect(shop.veza.database.query(statement)).rejects.toThrow('append-only');
});

async function holdLock(statement: string) {
  const holder = new pg.Client(shop.veza.database.url);
  holder.on('error', () => undefined);
  await holder.connect();
  atSuiteEnd(() => holder.end());
  await holder.query(`BEGIN; ${statement}`);
  return () => holder.end();
}

const someoneWaitsIn = (text: string) =>
  eventually(async () => {
    const waiting = await shop.veza.database.query(
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query ~ $1",
      [text],
    );
    expect(waiting).not.toEqual([]);
  });

// Last, because it kills the first server.
it('numbers have no gaps when one of two issuers is killed, and no sale waits for them', async () => {
  const { veza } = shop;
  const [replica, products] = await Promise.all([
    veza.startServer({ WORKER_ENABLE: 'false' }),
    times(12, () => shop.list(seller)),
  ]);
  const releaseNumbers = await holdLock("SELECT pg_advisory_xact_lock(hashtext('veza.document_numbers'))");
  const purchases = await Promise.all(products.map((product) => buy([product])));
  await Promise.all(purchases.slice(0, 4).map((purchase) => shop.refund(purchase)));

  // The first server's batch stops at this row, with the numbers before it written.
  const releaseRow = await holdLock('SELECT FROM documents ORDER BY position DESC LIMIT 1 FOR UPDATE');
  await releaseNumbers();
  await someoneWaitsIn('UPDATE documents');
  const reader = replica.api.as(buyer.token);
  const readings = Promise.all([...purchases, ...purchases].map((purchase) => documentsOf(reader, purchase)));
  await someoneWaitsIn('document_numbers');
  await veza.server.child.stop('SIGKILL');
  veza.server = replica;
  shop.admin.api = replica.api.as(shop.admin.token);
  await releaseRow();

  const numbers = (await readings).map((documents) => documents.map(({ number }) => number));
  expect(numbers.slice(12)).toEqual(numbers.slice(0, 12));
  expect(new Set(numbers.flat()).size).toBe(16);
  for (const [type, prefix] of Object.entries({ receipt: 'R', credit_note: 'C' })) {
    const { documents } = await expectStatus(200, shop.admin.api.get(`/admin/documents?type=${type}&limit=100`));
    const found = documents.map(({ number }: any) => number).reverse();
    expect(found).toEqual(found.map((_: string, index: number) => `${prefix}-${String(index + 1).padStart(8, '0')}`));
  }
  const announced = await veza.database.query(
    "SELECT data->>'number' AS number FROM outbox_events WHERE type = 'document.issued' AND data->>'order_id' = ANY($1)",
    [purchases.map(({ id }) => id)],
  );
  expect(announced.map(({ number }) => number).sort()).toEqual(numbers.slice(12).flat().sort());
}, 120_000);
