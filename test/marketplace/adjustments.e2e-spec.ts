import { beforeAll, describe, expect, it } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Product, times, useShop } from '../harness/shop.js';

const shop = useShop({ PLATFORM_FEE_BPS: '0', SELLER_TRANSFER_DELAY: '0', SELLER_TRANSFER_RETRY_INTERVAL: '100ms' });
let seller: Account;
let product: Product;
let stripeAccount: string;

const post = (fields: object, headers?: Record<string, string>) =>
  shop.admin.api.post('/admin/adjustments', { currency: 'EUR', reason: 'As agreed.', ...fields }, { headers });
const book = async (type: string, amount: number, { id } = seller, fields = {}) =>
  (await expectStatus(201, post({ type, amount, seller_id: id, confirm: true, ...fields }))).adjustment;
const askUndo = ({ id }: { id: string }) =>
  shop.admin.api.post(`/admin/adjustments/${id}/reverse`, { reason: 'A slip.' });
const undo = async (adjustment: { id: string }) => (await expectStatus(201, askUndo(adjustment))).adjustment;
const transferReaches = ({ id }: { id: string }, expected: Record<string, unknown>) =>
  eventually(async () =>
    expect((await shop.admin.api.get(`/admin/adjustments/${id}`)).body.adjustment.transfer).toMatchObject(expected),
  );
const atStripe = async ({ id }: { id: string }) => (await shop.sandbox.books(id)).transfers;
const alertOf = (kind: string) =>
  eventually(async () => {
    const { alerts } = (await shop.admin.api.get('/admin/alerts')).body;
    expect(alerts).toMatchObject([{ kind, order_id: null }]);
    return alerts[0];
  });

async function sell() {
  const sale = await shop.buy([product]);
  await shop.transferReaches(seller, sale, { status: 'sent' });
  return shop.transfer(seller, sale);
}

beforeAll(async () => {
  ({ seller, product } = await shop.stall());
  stripeAccount = await shop.onboard(seller);
  await sell();
});

describe("a processor's fee", () => {
  const entriesOf = ({ id }: { id: string }) =>
    shop.veza.database.query('SELECT account, amount FROM ledger_entries WHERE reference = $1 ORDER BY line', [
      `correction:${id}`,
    ]);

  it('is booked once under its key, audited, and undone once', async () => {
    const fee = { type: 'processor_fee', amount: 1250 };
    const answers = await times(3, () => expectStatus(201, post(fee, { 'Idempotency-Key': 'march' })));
    const { adjustment } = answers[0];
    expect(answers).toEqual(Array(3).fill({ adjustment }));
    expect((await post({ ...fee, amount: 1251 }, { 'Idempotency-Key': 'march' })).status).toBe(422);
    expect(await entriesOf(adjustment)).toEqual([
      { account: 'platform_adjustments', amount: -1250 },
      { account: 'provider_clearing', amount: 1250 },
    ]);
    expect(
      await shop.veza.database.query('SELECT actor_id, action, details FROM audit_records WHERE resource_id = $1', [
        adjustment.id,
      ]),
    ).toMatchObject([{ actor_id: shop.admin.id, action: 'adjustment.created', details: { reason: 'As agreed.' } }]);

    const [undone, refused] = (await times(2, () => askUndo(adjustment))).sort((a, b) => a.status - b.status);
    const counter = undone!.body.adjustment;
    expect(refused!.body.code).toBe('already_reversed');
    expect((await askUndo(counter)).body.code).toBe('not_reversible');
    expect(await entriesOf(counter)).toMatchObject([{ amount: 1250 }, { amount: -1250 }]);
    const { body } = await shop.admin.api.get('/admin/adjustments?type=processor_fee&from=2020-01-01&to=2999-01-01');
    expect(body.adjustments).toMatchObject([
      { amount: -1250, reverses_id: adjustment.id },
      { amount: 1250, reversed_by_id: counter.id },
    ]);
  });
});

describe('a tired admin', () => {
  it('is asked before a double click, a large sum or an odd currency is booked', async () => {
    const clicks = await times(2, () => post({ type: 'processor_credit', amount: 77 }));
    expect(clicks.map(({ status }) => status).sort()).toEqual([201, 409]);
    for (const [fields, doubt] of [
      [{ type: 'processor_credit', amount: 77 }, 'the same was booked'],
      [{ type: 'processor_fee', amount: 50_001 }, 'more than 500.00 EUR'],
      [{ type: 'processor_fee', amount: 75_001, currency: 'jpy' }, 'more than 75000 JPY'],
      [{ type: 'seller_charge', amount: 5, currency: 'USD', seller_id: seller.id }, 'never earned USD'],
    ] as const) {
      expect((await post(fields)).body).toMatchObject({
        code: 'confirmation_needed',
        detail: expect.stringContaining(doubt),
      });
    }
    await expectStatus(201, post({ type: 'processor_fee', amount: 50_001, confirm: true }));
  });

  it('cannot confirm what makes no sense', async () => {
    const goodwill = { type: 'goodwill', amount: 100, confirm: true };
    for (const [fields, field] of [
      [{}, 'seller_id'],
      [{ seller_id: (await signUp(shop.veza)).id }, 'seller_id'],
      [{ seller_id: product.id }, 'seller_id'],
      [{ seller_id: seller.id, type: 'processor_fee' }, 'seller_id'],
      [{ seller_id: seller.id, amount: -100 }, 'amount'],
      [{ seller_id: seller.id, reason: ' ' }, 'reason'],
      [{ seller_id: seller.id, currency: 'IQD' }, 'currency'],
    ] as const) {
      expect((await post({ ...goodwill, ...fields })).body.errors).toMatchObject([{ field }]);
    }
    expect((await post({ ...goodwill, seller_id: shop.admin.id })).body.code).toBe('own_account');
  });
});

describe('goodwill', () => {
  it('reaches the seller through Stripe, and comes back when it is undone', async () => {
    const goodwill = await book('goodwill', 500, seller, { reason: '=Sorry for the outage' });
    await transferReaches(goodwill, { status: 'sent', sent_amount: 500 });
    expect(await atStripe(goodwill)).toMatchObject([{ amount: 500, destination: stripeAccount }]);
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, paid_out: 1500 });
    const { bytes } = await seller.api.get('/marketplace/seller/statement');
    expect(parse(bytes, { bom: true, columns: true }).slice(2)).toMatchObject([
      { type: 'correction', order_id: '', titles: "'=Sorry for the outage", amount: '5.00' },
      { type: 'transfer', order_id: '', titles: "'=Sorry for the outage", paid_out: '5.00' },
    ]);
    expect((await seller.api.get('/marketplace/seller/transfers')).body.transfers).toHaveLength(1);
    expect((await seller.api.get('/users/me/export')).body.export.data.adjustments).toMatchObject([{ amount: 500 }]);

    await undo(goodwill);
    await transferReaches(goodwill, { status: 'reversed' });
    expect(await atStripe(goodwill)).toMatchObject([{ amount_reversed: 500 }]);
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 0, paid_out: 1000 });
  });

  it('waits for a hold, and is never sent if it is undone meanwhile', async () => {
    const hold = `/admin/users/${seller.id}/payout-hold`;
    await expectStatus(200, shop.admin.api.put(hold, { reason: 'Under review.' }));
    const mistaken = await book('goodwill', 3000);
    await alertOf('payout_held');
    await undo(mistaken);
    const meant = await book('goodwill', 300);
    await alertOf('payout_held');
    expect((await shop.admin.api.get('/admin/held-payouts')).body.held_payouts).toMatchObject([
      { id: meant.id, order_id: null, held_amount: 300 },
    ]);
    expect([(await shop.balance(seller)).balance, await atStripe(meant)]).toEqual([300, []]);
    await expectStatus(204, shop.admin.api.delete(hold));
    await transferReaches(meant, { status: 'sent' });
    expect(await atStripe(mistaken)).toEqual([]);
  });

  it('is paid once after an outage at Stripe, and becomes debt when Stripe will not reverse it', async () => {
    const outage = await shop.sandbox.fault({
      on: 'create_transfer',
      about: stripeAccount,
      times: 'always',
      error: { status: 500 },
    });
    const goodwill = await book('goodwill', 200);
    const alert = await alertOf('transfer_unresolved');
    await eventually(() => expectStatus(200, shop.resolve(alert, 'mark_failed')));
    await outage.release();
    await transferReaches(goodwill, { status: 'sent' });
    expect(await atStripe(goodwill)).toMatchObject([{ amount: 200 }]);

    await shop.sandbox.refuse('create_reversal', goodwill.id, 1);
    await undo(goodwill);
    await expectStatus(200, shop.resolve(await alertOf('reversal_refused'), 'dismiss'));
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 200 });
    await transferReaches(await book('goodwill', 250), { status: 'sent', offset_amount: 200, sent_amount: 50 });
  });

  it('keeps a seller from leaving it behind unawares, and afterwards only writes off debt', async () => {
    const leaver = await signUpCreator(shop.veza);
    const goodwill = await book('goodwill', 400, leaver);
    const leave = (fields = {}) => leaver.api.delete('/users/me', { password: leaver.password, ...fields });
    expect((await leave()).body.code).toBe('deletion_blocked');
    await expectStatus(204, leave({ forfeit_balance: true }));
    await transferReaches(goodwill, { forfeited_amount: 400 });
    await undo(goodwill);
    await book('seller_charge', 100, leaver);
    expect((await post({ type: 'goodwill', amount: 101, seller_id: leaver.id })).body.code).toBe('seller_deleted');
    expect((await book('goodwill', 100, leaver)).transfer).toMatchObject({ status: 'sent', offset_amount: 100 });
    const { balances } = (await shop.admin.api.get(`/admin/users/${leaver.id}/balance`)).body;
    expect(balances).toEqual([{ currency: 'EUR', balance: 0, debt: 0, paid_out: 0 }]);
  });
});

describe('a charge', () => {
  it('comes out of later sales, and what was collected is paid back when it is undone', async () => {
    const charge = await book('seller_charge', 1300);
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 1300 });
    expect(await sell()).toMatchObject({ offset_amount: 1000, sent_amount: 0 });
    await transferReaches(await undo(charge), { status: 'sent', offset_amount: 300, sent_amount: 1000 });
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 0 });
  });

  it('loses no cent beside sales, payouts and goodwill for the same seller', async () => {
    const before = await shop.balance(seller);
    await times(4, () => Promise.all([sell(), book('seller_charge', 700), book('goodwill', 90).then(undo)]));
    await eventually(async () => {
      const { balance, debt, paid_out: paidOut } = await shop.balance(seller);
      expect([balance, paidOut - debt]).toEqual([0, before.paid_out + 4 * (1000 - 700)]);
    });
  });
});

it('is found by `ledger verify` when its transfer has been changed', async () => {
  const goodwill = await book('goodwill', 60, await signUpCreator(shop.veza));
  const setAmount = (amount: number) =>
    shop.veza.database.query('UPDATE seller_transfers SET amount = $2 WHERE id = $1', [goodwill.id, amount]);
  await eventually(async () => {
    await setAmount(61);
    expect((await shop.verify()).problems).toContainEqual(
      expect.objectContaining({ check: 'adjustments', subject_id: goodwill.id }),
    );
  });
  await setAmount(60);
});
