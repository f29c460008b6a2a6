import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { type Account, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Product, type Purchase, times, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_AFTER_DOWNLOAD: 'approval' });
let seller: Account;
let product: Product;
beforeAll(async () => {
  ({ seller, product } = await shop.stall());
  await shop.onboard(seller);
});

const query = (text: string, id: string) => shop.veza.database.query(text, [id]);
const outcome = ({ status, body }: any) => `${status} ${body.code ?? ''}`.trim();
const trackFile = () => `/tracks/${product.track_id}/download`;
const link = async ({ buyer }: Purchase) =>
  (await expectStatus(200, buyer.api.get(`/marketplace/download/${product.id}`))).url;
const ask = ({ id, buyer }: Purchase, body = {}) =>
  buyer.api.post(`/marketplace/orders/${id}/refund-requests`, { reason: 'Wrong <b>mix</b>', ...body });
const asked = async (purchase: Purchase) => (await expectStatus(201, ask(purchase))).refund_request;
const decide = ({ id }: { id: string }, verb: string, by = seller, body?: object) =>
  by.api.post(`/marketplace/refund-requests/${id}/${verb}`, body);
const requestsOf = async ({ id }: Purchase, by = shop.admin) =>
  (await expectStatus(200, by.api.get(`/marketplace/refund-requests?order_id=${id}`))).refund_requests;
const reaches = (purchase: Purchase, expected: Record<string, unknown>) =>
  eventually(async () => expect(await requestsOf(purchase)).toMatchObject([expected]));
const firstDownload = async ({ buyer }: Purchase) =>
  (await buyer.api.get('/marketplace/licenses')).body.licenses[0].first_downloaded_at;
const deliveries = async (purchase: Purchase) =>
  (await shop.timeline(purchase)).events.filter(({ details }: any) => details.step === 'file').length;
const closeWindow = ({ id }: Purchase) =>
  query("UPDATE orders SET refund_deadline = now() - interval '1 hour' WHERE id = $1", id);
const makePayoutsDue = ({ id }: Purchase) =>
  query('UPDATE seller_transfers SET due_at = now(), next_step_at = now() WHERE order_id = $1', id);

function mailed({ email }: Account, subject: string, { id }: { id: string }) {
  const folder = join(shop.veza.folder, 'mail');
  return eventually(async () => {
    const files = (await readdir(folder)).filter((name) => name.endsWith('.eml'));
    const texts = await Promise.all(files.map((name) => readFile(join(folder, name), 'utf8')));
    const mails = await Promise.all(
      texts.filter((text) => text.includes(email) && text.includes(subject)).map((text) => simpleParser(text)),
    );
    const mail = mails.find(({ text }) => text!.includes(id));
    expect(mail).toBeDefined();
    return mail!;
  });
}

describe('a delivery', () => {
  it.each<[string, (purchase: Purchase) => Promise<{ status: number }>]>([
    ['the track', ({ buyer }) => buyer.api.get(trackFile())],
    ['a named version', ({ buyer }) => buyer.api.get(`${trackFile()}?version=1`)],
    ['a range', ({ buyer }) => buyer.api.get(trackFile(), { headers: { range: 'bytes=0-0' } })],
    [
      'a grant',
      async ({ buyer }) =>
        shop.veza.api.get((await buyer.api.get(`/tracks/${product.track_id}`)).body.track.download_url),
    ],
    ['the link', async (purchase) => shop.veza.api.get(await link(purchase))],
  ])('by %s is recorded, and its refund then needs approval', async (_, download) => {
    const purchase = await shop.buy([product]);
    expect((await download(purchase)).status).toBeLessThan(300);
    const first = await firstDownload(purchase);
    await download(purchase);
    expect([first, await deliveries(purchase)]).toEqual([expect.any(String), 2]);
    expect(await firstDownload(purchase)).toBe(first);
    expect(await expectStatus(403, shop.askRefund(purchase))).toMatchObject({
      code: 'refund_needs_approval',
      detail: expect.stringContaining(`/orders/${purchase.id}/refund-requests`),
    });
    await shop.refund(purchase, seller);
  });

  it('is not made by HEAD, by an unused link or by a range outside the file', async () => {
    const purchase = await shop.buy([product]);
    expect((await purchase.buyer.api.call('HEAD', trackFile())).status).toBe(200);
    expect((await shop.veza.api.call('HEAD', await link(purchase))).status).toBe(200);
    await expectStatus(416, purchase.buyer.api.get(trackFile(), { headers: { range: 'bytes=999999999-' } }));
    expect(await firstDownload(purchase)).toBeNull();
    await shop.refund(purchase);
  });

  it('counts as release 1.0.0 recorded it', async () => {
    const purchase = await shop.buy([product]);
    await query(
      `INSERT INTO audit_records (id, action, resource_type, resource_id, details)
       SELECT gen_random_uuid(), 'license.downloaded', 'license', id, json_build_object('order_id', order_id)
       FROM licenses WHERE order_id = $1`,
      purchase.id,
    );
    expect(await firstDownload(purchase)).toEqual(expect.any(String));
    expect(outcome(await shop.askRefund(purchase))).toBe('403 refund_needs_approval');
  });

  it('waits for a pending refund of the whole item, and not for one of a part', async () => {
    const purchase = await shop.buy([product]);
    const url = await link(purchase);
    const refundId = await shop.openRefund(purchase);
    const refused = await purchase.buyer.api.get(trackFile());
    expect([outcome(refused), refused.headers.get('content-disposition')]).toEqual(['403 forbidden', null]);
    await expectStatus(403, shop.veza.api.get(url));
    await shop.sandbox.settleRefund(refundId, { status: 'failed' });
    await shop.reaches(purchase, { status: 'completed' });
    await shop.openRefund(purchase, seller, { amount: 100 });
    expect((await shop.veza.api.get(url)).status).toBe(200);
  });

  it('and a refund that race never both succeed', async () => {
    for (const purchase of await times(8, () => shop.buy([product]))) {
      const answers = await Promise.all([purchase.buyer.api.get(trackFile()), shop.askRefund(purchase)]);
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 403]);
    }
  });
});

describe('a request', () => {
  it('opens one refund however many approve at once, also after the window', async () => {
    const purchase = await shop.buy([product]);
    const request = await asked(purchase);
    expect(request).toMatchObject({ status: 'open', amount: 1000, item_ids: purchase.itemIds });
    expect((await mailed(seller, 'asks for a refund', request)).html).toContain('Wrong &#60;b&#62;mix');
    expect(outcome(await ask(purchase))).toBe('409 refund_request_open');
    expect(outcome(await decide(request, 'approve', purchase.buyer))).toBe('403 forbidden');
    await closeWindow(purchase);
    const answers = await times(6, (index) => decide(request, 'approve', index % 2 ? seller : shop.admin));
    expect(answers.map(outcome).sort()).toEqual(['200', ...Array(5).fill('409 refund_request_decided')]);
    const { refunds } = await shop.reaches(purchase, { status: 'refunded' });
    expect(refunds).toHaveLength(1);
    expect(await requestsOf(purchase, purchase.buyer)).toMatchObject([
      { status: 'approved', refund_id: refunds[0].id },
    ]);
    expect(await requestsOf(purchase, await signUp(shop.veza))).toEqual([]);
    expect(await shop.licenses(purchase)).toEqual(['revoked']);
    expect((await shop.timeline(purchase)).events.map(({ action }: any) => action).slice(2)).toEqual([
      'refund_request.created',
      'refund.requested',
      'refund_request.approved',
      'refund.succeeded',
    ]);
    await mailed(purchase.buyer, 'is approved', request);
  });

  it('gives a repeated approval the first answer, also when that was never stored', async () => {
    const purchase = await shop.buy([product]);
    const { id, reason } = await asked(purchase);
    const headers = { 'Idempotency-Key': id };
    const approve = (body = {}) => seller.api.post(`/marketplace/refund-requests/${id}/approve`, body, { headers });
    const [first, second] = await times(2, () => expectStatus(200, approve()));
    expect([first.refund_request, second]).toMatchObject([{ status: 'approved', reason }, first]);
    expect(outcome(await approve({ note: 'Another note' }))).toBe('422 idempotency_key_reused');
    await query('UPDATE idempotency_keys SET answer = NULL, held_until = now() WHERE key = $1', id);
    expect(await expectStatus(200, approve())).toEqual(first);
    expect((await shop.reaches(purchase, { status: 'refunded' })).refunds).toHaveLength(1);
    expect(await requestsOf(purchase, seller)).toMatchObject([{ titles: ['Tone'] }]);
    expect(await shop.transfer(seller, purchase)).toMatchObject({ titles: ['Tone'] });
  });

  it('holds the payout of its seller alone, until it is declined', async () => {
    const other = await shop.stall(500);
    await shop.onboard(other.seller);
    const purchase = await shop.buy([product, other.product]);
    const {
      refund_requests: [mine, theirs],
    } = await expectStatus(201, ask(purchase));
    expect(await requestsOf(purchase, seller)).toMatchObject([{ id: mine.id, amount: 1000 }]);
    await expectStatus(404, decide(theirs, 'approve'));
    await expectStatus(200, decide(theirs, 'decline', other.seller));
    await makePayoutsDue(purchase);
    await shop.transferReaches(other.seller, purchase, { status: 'sent' });
    const held = 'SELECT seller_id, status FROM seller_transfers WHERE order_id = $1 AND is_held';
    await eventually(async () =>
      expect(await query(held, purchase.id)).toEqual([{ seller_id: seller.id, status: 'pending' }]),
    );
    const { held_payouts: listed } = await expectStatus(200, shop.admin.api.get('/admin/held-payouts'));
    expect(listed).toContainEqual(expect.objectContaining({ order_id: purchase.id, cause: 'refund_request' }));
    expect((await shop.verify()).problems).toEqual([]);
    await expectStatus(200, decide(mine, 'decline', seller, { note: 'It is the same mix.' }));
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect((await mailed(purchase.buyer, 'is declined', mine)).text).toContain('It is the same mix.');
  });

  it('can be repeated once, to the admins, with the time that the seller took', async () => {
    const purchase = await shop.buy([product]);
    const first = await asked(purchase);
    await expectStatus(200, decide(first, 'decline'));
    await closeWindow(purchase);
    expect(outcome(await ask(purchase))).toBe('400 refund_window_expired');
    await query("UPDATE refund_requests SET created_at = created_at - interval '2 hours' WHERE id = $1", first.id);
    const appeal = await asked(purchase);
    await shop.alerted(purchase, 'refund_request_escalated');
    await expectStatus(403, decide(appeal, 'decline'));
    await expectStatus(200, decide(appeal, 'decline', shop.admin));
    expect(await shop.openAlerts(purchase)).toEqual([]);
    expect(outcome(await ask(purchase))).toBe('409 refund_request_declined');
  });

  it('goes to the admins when it is not answered', async () => {
    const purchase = await shop.buy([product]);
    const request = await asked(purchase);
    await query('UPDATE refund_requests SET answer_by = now() WHERE id = $1', request.id);
    expect(await shop.alerted(purchase, 'refund_request_escalated')).toMatchObject({ subject_id: request.id });
    await mailed(shop.admin, 'needs an admin', request);
    await expectStatus(200, decide(request, 'approve'));
    expect(await shop.openAlerts(purchase)).toEqual([]);
  });

  it('opens again when its refund is refused, or fails later', async () => {
    const purchase = await shop.buy([product]);
    const request = await asked(purchase);
    const refusal = await shop.sandbox.fault({
      on: 'create_refund',
      about: purchase.paymentId,
      error: { status: 400 },
    });
    expect(outcome(await decide(request, 'approve'))).toBe('502 refund_provider_error');
    await refusal.release();
    const pending = await shop.sandbox.keepRefundsPending(purchase.paymentId);
    const { refund_id: refundId } = (await expectStatus(200, decide(request, 'approve'))).refund_request;
    await pending.release();
    await shop.sandbox.settleRefund(refundId, { status: 'failed' });
    await reaches(purchase, { status: 'open', refund_id: null });
    await shop.alerted(purchase, 'refund_request_escalated');
    await expectStatus(200, decide(request, 'approve', shop.admin));
    await shop.reaches(purchase, { status: 'refunded' });
  });

  it('outlives a partial refund and a won dispute, and is closed by a whole refund or a lost one', async () => {
    const [refunded, disputed] = [await shop.buy([product]), await shop.buy([product])];
    const [, request] = [await asked(refunded), await asked(disputed)];
    await shop.refund(refunded, seller, { amount: 300 });
    await reaches(refunded, { status: 'open' });
    await shop.refund(refunded, seller);
    await reaches(refunded, { status: 'closed' });
    for (const [result, status, expected] of [
      ['won', 'completed', 'open'],
      ['lost', 'charged_back', 'closed'],
    ] as const) {
      const { dispute_id: id } = await shop.sandbox.openDispute(disputed.paymentId);
      await shop.reaches(disputed, { status: 'disputed' });
      expect(outcome(await decide(request, 'approve'))).toBe('400 order_not_refundable');
      await shop.sandbox.moveDispute(id, result);
      await shop.reaches(disputed, { status });
      await reaches(disputed, { status: expected });
    }
  });

  it('outlives the accounts of its buyer and seller, without their words', async () => {
    const sale = await shop.sale();
    await shop.onboard(sale.seller);
    const request = await asked(sale);
    for (const { api, password } of [sale.buyer, sale.seller])
      await expectStatus(204, api.delete('/users/me', { password }));
    await reaches(sale, { status: 'open', reason: null, escalated_at: expect.any(String) });
    await expectStatus(200, decide(request, 'approve', shop.admin));
    await shop.reaches(sale, { status: 'refunded' });
  });

  it('is refused for an unpaid order, a free item and an item of another order', async () => {
    expect(outcome(await ask(await shop.order([product])))).toBe('400 order_not_refundable');
    const purchase = await shop.buy([product, await shop.list(seller, 0)]);
    expect(outcome(await ask(purchase, { item_ids: [purchase.itemIds[1]] }))).toBe('400 order_not_refundable');
    expect(outcome(await ask(purchase, { item_ids: [purchase.id] }))).toBe('400 validation_failed');
  });

  it('is reported by the ledger check when it is out of step with its order', async () => {
    const purchase = await shop.buy([product]);
    const { id } = await asked(purchase);
    await shop.refund(purchase);
    await query("UPDATE refund_requests SET status = 'open' WHERE id = $1", id);
    const { problems } = await shop.verify();
    await query("UPDATE refund_requests SET status = 'closed' WHERE id = $1", id);
    expect(problems).toMatchObject([{ check: 'refunds', subject_id: purchase.id }]);
  });
});
