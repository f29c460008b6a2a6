import { beforeAll, describe, expect, it } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Purchase, times, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: 'off', PLATFORM_FEE_BPS: '1500', HYPERSWITCH_TIMEOUT: '3s' });

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

const buy = () => shop.buy([common.product]);
const refundCalls = ({ paymentId }: Purchase) => shop.sandbox.calls(paymentId, 'create_refund');
const alter = ({ id }: Purchase, change: string) =>
  shop.veza.database.query(`UPDATE orders SET ${change} WHERE id = $1`, [id]);

async function refusal(...request: Parameters<typeof shop.askRefund>) {
  const { status, body } = await shop.askRefund(...request);
  return `${status} ${body.code}`;
}

describe('opening a refund', () => {
  it('leaves it pending with the provider id, and the licence alone, even when the answer says succeeded', async () => {
    const purchase = await buy();
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, refund: { status: 'succeeded' } });
    const { refund } = await expectStatus(200, shop.askRefund(purchase, undefined, { reason: 'Wrong key.' }));
    expect(refund).toMatchObject({ status: 'pending', amount: 1000 });
    expect(await shop.read(purchase)).toMatchObject({
      status: 'refund_pending',
      refunded_amount: 0,
      refunds: [{ id: refund.id, status: 'pending', hyperswitch_refund_id: refund.id, reason: 'Wrong key.' }],
    });
    expect([await shop.licenses(purchase), await shop.postings(purchase)]).toEqual([['active'], ['sale']]);
    expect(await refundCalls(purchase)).toMatchObject([{ input: { refund_id: refund.id, amount: 1000 } }]);
  });

  it.each([
    ['an error', { error: { status: 400, code: 'CE_06' } }],
    ['a 500 that left no refund', { error: { status: 500 } }],
    ['a failed refund', { refund: { status: 'failed', error_code: 'card_closed' } }],
  ] as const)('rolls back on %s, and a retry works', async (_name, fault) => {
    const purchase = await buy();
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, ...fault });
    expect(await refusal(purchase)).toBe('502 refund_provider_error');
    expect(await shop.read(purchase)).toMatchObject({
      status: 'completed',
      refunds: [{ status: 'failed', failed_at: expect.any(String), error_message: expect.any(String) }],
    });
    await shop.refund(purchase);
    expect((await shop.read(purchase)).status).toBe('refunded');
  });

  it.each([
    ['a reset', { reset: true, applied: true, refund: { status: 'pending' } }],
    ["a gateway's 504", { error: { status: 504 }, applied: true, refund: { status: 'pending' } }],
    ['our own timeout', { hold: 'after', refund: { status: 'pending' } }],
    ['review', { refund: { status: 'review' } }],
    ["the processor's timeout", { refund: { status: 'failed', error_code: 'TIMEOUT' } }],
  ] as const)('stays pending on %s, and is listed until the provider says', async (_name, fault) => {
    const purchase = await buy();
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, ...fault });
    const { refund } = await expectStatus(200, shop.askRefund(purchase));
    expect((await shop.read(purchase)).status).toBe('refund_pending');
    await shop.alerted(purchase, 'refund_unresolved');
    await shop.sandbox.settleRefund(refund.id);
    await shop.reaches(purchase, { status: 'refunded', refunds: [{ hyperswitch_refund_id: refund.id }] });
    expect(await shop.openAlerts(purchase)).toEqual([]);
  });

  it('is looked at after waits that double up to the longest', async () => {
    const id = await shop.openRefund(await buy());
    const { query } = shop.veza.database;
    const minutesAfter = async (checks: number) => {
      await query('UPDATE refunds SET checks = $2, next_check_at = now() WHERE id = $1', [id, checks]);
      const wait = `SELECT extract(epoch FROM next_check_at - created_at)::int / 600 * 10 AS minutes
                    FROM refunds WHERE id = $1 AND checks > $2`;
      return eventually(async () => (await query(wait, [id, checks]))[0].minutes);
    };
    expect([await minutesAfter(0), await minutesAfter(1), await minutesAfter(5000)]).toEqual([30, 60, 360]);
  });

  it('is refused while another is under way, before the window is looked at', async () => {
    const purchase = await buy();
    await shop.openRefund(purchase);
    await alter(purchase, `refund_deadline = now() - interval '1 day'`);
    const { status, body } = await shop.askRefund(purchase);
    expect([status, body.code]).toEqual([400, 'refund_already_requested']);
    expect(body.detail).toContain('already in progress');
  });

  it('is refused for an order that is not completed or has no payment id', async () => {
    expect(await refusal(await shop.order([common.product]))).toBe('400 order_not_refundable');
    const purchase = await buy();
    await alter(purchase, 'hyperswitch_payment_id = NULL');
    expect(await refusal(purchase)).toBe('400 order_not_refundable');
  });

  it('is refused to a stranger and open to the seller', async () => {
    const purchase = await buy();
    expect(await refusal(purchase, await signUp(shop.veza))).toBe('403 forbidden');
    expect(await refundCalls(purchase)).toEqual([]);
    await shop.refund(purchase, common.seller);
  });

  it.each([
    ['its deadline', `refund_deadline = now() - interval '1 second'`],
    ['14 days when it has no deadline', `refund_deadline = NULL, created_at = now() - interval '14 days 1 minute'`],
  ])('is only for an admin after %s', async (_name, change) => {
    const purchase = await buy();
    await alter(purchase, change);
    expect(await refusal(purchase)).toBe('400 refund_window_expired');
    expect(await refusal(purchase, common.seller)).toBe('400 refund_window_expired');
    await shop.refund(purchase, shop.admin);
  });

  it('is open within 14 days when the order has no deadline', async () => {
    const purchase = await buy();
    await alter(purchase, `refund_deadline = NULL, created_at = now() - interval '13 days'`);
    expect((await shop.askRefund(purchase)).status).toBe(200);
  });
});

describe('requests at once', () => {
  it('make one refund and one provider call out of 50', async () => {
    const purchase = await buy();
    await shop.sandbox.keepRefundsPending(purchase.paymentId);
    const answers = await times(50, () => shop.askRefund(purchase));
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    expect(answers.filter(({ body }) => body.code === 'refund_already_requested')).toHaveLength(49);
    expect((await shop.read(purchase)).refunds).toHaveLength(1);
    expect(await refundCalls(purchase)).toHaveLength(1);
  });

  it('all get the first answer under one Idempotency-Key, also after the refund has settled', async () => {
    const purchase = await buy();
    const ask = (amount: number) =>
      shop.askRefund(purchase, common.seller, { amount }, { 'idempotency-key': purchase.id });
    const answers = await times(20, () => ask(300));
    await shop.reaches(purchase, { status: 'completed', refunded_amount: 300 });
    answers.push(await ask(300));
    expect(new Set(answers.map(({ status, body }) => `${status} ${body.refund.id}`)).size).toBe(1);
    expect(await refundCalls(purchase)).toHaveLength(1);
    expect((await ask(301)).body.code).toBe('idempotency_key_reused');
  });
});

describe('partial refunds', () => {
  it('reach the last cent and no further', async () => {
    const sale = await shop.sale(2599);
    await shop.refund(sale, sale.seller, { amount: 2500 });
    expect(await shop.read(sale)).toMatchObject({ status: 'completed', refunded_amount: 2500 });
    expect(await shop.licenses(sale)).toEqual(['active']);
    expect(await refusal(sale, sale.seller, { amount: 100 })).toBe('400 refund_amount_exceeded');
    await shop.refund(sale, sale.seller, { amount: 99 });
    expect(await refusal(sale, sale.seller, { amount: 1 })).toBe('400 order_not_refundable');
    expect([await shop.licenses(sale), await shop.accounts(sale)]).toEqual([['revoked'], {}]);
  });

  it.each(['EUR', 'JPY', 'KWD'])('of 333 three times leave seller and platform at zero in %s', async (currency) => {
    const sale = await shop.sale(999, { currency });
    const balances = [];
    for (let count = 0; count < 3; count++) {
      await shop.refund(sale, sale.seller, { amount: 333 });
      balances.push((await shop.balance(sale.seller)).balance);
    }
    expect(balances).toEqual([566, 283, 0]);
    expect(await shop.accounts(sale)).toEqual({});
    expect(await shop.transfer(sale.seller, sale)).toMatchObject({
      status: 'reversed',
      reversed_amount: 850,
      currency,
    });
  });

  it('keep each party to its own part of an order with two sellers', async () => {
    const { seller, product } = await shop.stall(2000);
    const purchase = await shop.buy([common.product, product]);
    const [theirs, own] = purchase.itemIds;
    expect(await refusal(purchase, undefined, { amount: 100 })).toBe('403 forbidden');
    expect(await refusal(purchase, seller, { item_ids: [theirs] })).toBe('403 forbidden');
    expect(await refusal(purchase, seller, { amount: 2001 })).toBe('400 refund_amount_exceeded');
    expect(await refusal(purchase, undefined, { item_ids: [product.id] })).toBe('400 validation_failed');
    for (const body of [{ amount: 0 }, { amount: 1.5 }, { amount: '100' }, { ammount: 100 }, { item_ids: [] }]) {
      expect(await refusal(purchase, seller, body)).toBe('400 validation_failed');
    }

    await shop.refund(purchase, shop.admin, { amount: 300 });
    expect((await shop.read(purchase)).items).toMatchObject([{ refunded_amount: 100 }, { refunded_amount: 200 }]);
    await shop.refund(purchase, seller);
    expect(await shop.read(purchase)).toMatchObject({ status: 'completed', refunded_amount: 2100 });
    expect(await shop.licenses(purchase)).toEqual(['active', 'revoked']);
    expect(await shop.transfer(common.seller, purchase)).toMatchObject({ status: 'pending', reversed_amount: 85 });
    expect(await refusal(purchase, undefined, { item_ids: [own] })).toBe('400 refund_amount_exceeded');
    await shop.refund(purchase, undefined, { item_ids: [theirs] });
    expect([(await shop.read(purchase)).status, await shop.accounts(purchase)]).toEqual(['refunded', {}]);
  });

  it('end a free item when they name it or take the whole order', async () => {
    const extras = [await shop.list(common.seller, 500), ...(await times(2, () => shop.list(common.seller, 0)))];
    const purchase = await shop.buy([common.product, ...extras]);
    const [first, second, free] = purchase.itemIds;
    expect(await refusal(purchase, undefined, { item_ids: [free] })).toBe('400 order_not_refundable');
    await shop.refund(purchase, undefined, { item_ids: [first, free] });
    expect(await shop.licenses(purchase)).toEqual(['active', 'active', 'revoked', 'revoked']);
    await shop.refund(purchase, undefined, { item_ids: [second] });
    expect(await shop.licenses(purchase)).not.toContain('active');
  });
});
