import { beforeAll, describe, expect, it } from '@jest/globals';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Purchase, times, useShop } from '../harness/shop.js';

const shop = useShop({
  REFUND_RECONCILE_AFTER: '500ms',
  RECONCILE_MAX_INTERVAL: '1s',
  SELLER_TRANSFER_DELAY: '0',
  SELLER_TRANSFER_RETRY_INTERVAL: '200ms',
});

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

const SOLD = { provider_clearing: -1000, platform_fees: 100 };

const query = (text: string, ...values: unknown[]) => shop.veza.database.query(text, values);
const buy = async (...prices: number[]) =>
  shop.buy(await Promise.all(prices.map((price) => shop.list(common.seller, price))));

const accountsReach = (purchase: Purchase, expected: Record<string, number>) =>
  eventually(async () => expect(await shop.accounts(purchase)).toEqual(expected));

async function decide(purchase: Purchase, kind: string, action = 'accept') {
  const alert = await eventually(async () => {
    const found = (await shop.openAlerts(purchase)).find((each) => each.kind === kind);
    expect(found).toBeDefined();
    return found;
  });
  await expectStatus(200, shop.resolve(alert, action));
}

async function lose(purchase: Purchase, amount?: number) {
  const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId, amount);
  await shop.sandbox.moveDispute(id, 'lost');
  await shop.sandbox.delivered(id, 'dispute_lost');
  return id;
}

async function winBack(purchase: Purchase, id: string) {
  await shop.sandbox.moveDispute(id, 'won');
  await decide(purchase, 'dispute_contradiction');
}

async function paidOutSale() {
  const { seller, product } = await shop.stall();
  const accountId = await shop.onboard(seller);
  const sale = { seller, accountId, ...(await shop.buy([product])) };
  await shop.transferReaches(seller, sale, { status: 'sent' });
  return sale;
}

const atStripe = async ({ accountId }: { accountId: string }) =>
  (await shop.sandbox.books(accountId)).transfers.map((each) => each.amount - each.amount_reversed).sort();

describe('a dispute that is lost for a part of an order', () => {
  it.concurrent('lets an admin keep the licence that is paid for, and the rest be refunded', async () => {
    const purchase = await buy(500, 20_000);
    await lose(purchase, 500);
    expect(await shop.licenses(purchase)).toEqual(['revoked', 'revoked']);
    expect((await shop.alerted(purchase, 'dispute_partial')).summary).toContain('200.00 EUR is still paid');
    await decide(purchase, 'dispute_partial');
    expect(await shop.licenses(purchase)).toEqual(['active', 'revoked']);
    expect((await shop.read(purchase)).items).toMatchObject([{ charged_back_amount: 500 }, { charged_back_amount: 0 }]);
    await shop.refund(purchase, common.seller, { amount: 100 });
    expect(await shop.licenses(purchase)).toEqual(['active', 'revoked']);
    await shop.refund(purchase);
    expect([await shop.licenses(purchase), await shop.accounts(purchase)]).toEqual([['revoked', 'revoked'], {}]);
    expect((await shop.askRefund(purchase, shop.admin)).body.code).toBe('order_not_refundable');
  });

  it.concurrent('needs no admin once the rest is refunded, which another open dispute blocks', async () => {
    const purchase = await buy(500, 20_000);
    await lose(purchase, 500);
    const { dispute_id: second } = await shop.sandbox.openDispute(purchase.paymentId, 100);
    await shop.sandbox.delivered(second, 'dispute_opened');
    expect((await shop.askRefund(purchase, shop.admin)).body.code).toBe('order_not_refundable');
    await shop.sandbox.moveDispute(second, 'won');
    await shop.sandbox.delivered(second, 'dispute_won');
    await shop.refund(purchase, shop.admin);
    expect([(await shop.read(purchase)).refunded_amount, await shop.openAlerts(purchase)]).toEqual([20_000, []]);
  });
});

describe('a chargeback that is reversed', () => {
  it.concurrent('pays again what was reversed at Stripe, and a later refund takes back both transfers', async () => {
    const sale = await paidOutSale();
    const id = await lose(sale, 400);
    await eventually(async () => expect(await atStripe(sale)).toEqual([540]));
    await winBack(sale, id);
    await accountsReach(sale, { ...SOLD, seller_paid_out: 900 });
    expect([await atStripe(sale), await shop.licenses(sale), await shop.openAlerts(sale)]).toEqual([
      [360, 540],
      ['active'],
      [],
    ]);
    await shop.refund(sale);
    await accountsReach(sale, {});
    expect(await atStripe(sale)).toEqual([0, 0]);
  });

  it.concurrent('clears the debt that it left, and sends nothing', async () => {
    const sale = await paidOutSale();
    await shop.sandbox.refuse('create_reversal', sale.accountId);
    const id = await lose(sale);
    await shop.alerted(sale, 'reversal_refused');
    await winBack(sale, id);
    await accountsReach(sale, { ...SOLD, seller_paid_out: 900 });
    expect([await atStripe(sale), await shop.balance(sale.seller)]).toMatchObject([[900], { balance: 0, debt: 0 }]);
  });

  it.concurrent('is not booked again by its old event, and can be lost and won once more', async () => {
    const purchase = await buy(1000);
    const id = await lose(purchase);
    await winBack(purchase, id);
    const outage = await shop.sandbox.fault({ on: 'get_dispute', about: id, times: 'always', error: { status: 500 } });
    await shop.sandbox.deliver(id, 'dispute_lost');
    expect((await shop.read(purchase)).status).toBe('completed');
    await outage.release();
    await shop.sandbox.moveDispute(id, 'lost');
    await accountsReach(purchase, {});
    await winBack(purchase, id);
    expect(await shop.accounts(purchase)).toEqual({ ...SOLD, seller_payable: 900 });
  });

  it.concurrent('restores no sale that a refund has undone meanwhile', async () => {
    const purchase = await buy(1000);
    const refundId = await shop.openRefund(purchase);
    const id = await lose(purchase);
    await shop.sandbox.settleRefund(refundId);
    await accountsReach(purchase, { provider_clearing: 1000, platform_adjustments: -1000 });
    await winBack(purchase, id);
    expect(await shop.read(purchase)).toMatchObject({ status: 'refunded', charged_back_amount: 0 });
    expect([await shop.accounts(purchase), await shop.licenses(purchase)]).toEqual([{}, ['revoked']]);
  });

  it.concurrent('restores no sale that a second chargeback has taken too', async () => {
    const purchase = await buy(1000);
    const [first, second] = [await lose(purchase), await lose(purchase)];
    await winBack(purchase, first);
    expect([await shop.accounts(purchase), await shop.licenses(purchase)]).toEqual([{}, ['revoked']]);
    await winBack(purchase, second);
    expect([(await shop.read(purchase)).status, await shop.licenses(purchase)]).toEqual(['completed', ['active']]);
  });

  it.concurrent('gives each item what it took, also when release 1.0.0 recorded no parts', async () => {
    const purchase = await buy(333, 2000);
    const [first] = [await lose(purchase, 333), await lose(purchase, 700)];
    await query('DELETE FROM dispute_items WHERE order_item_id = $1', purchase.itemIds[0]);
    await winBack(purchase, first);
    expect((await shop.read(purchase)).items).toMatchObject([{ charged_back_amount: 0 }, { charged_back_amount: 700 }]);
    expect((await shop.alerted(purchase, 'dispute_partial')).summary).toContain('16.33 EUR is still paid');
  });

  it.concurrent('refunds a product that the buyer has bought again', async () => {
    const purchase = await shop.buy([common.product]);
    const id = await lose(purchase);
    const again = await shop.buy([common.product], purchase.buyer);
    await winBack(purchase, id);
    await shop.reaches(purchase, { status: 'refunded' });
    expect([await shop.licenses(purchase), await shop.licenses(again)]).toEqual([['revoked'], ['active']]);
  });
});

describe('an inquiry that expires before it is a dispute', () => {
  it.concurrent.each([
    ['mark_failed', 'completed'],
    ['mark_succeeded', 'charged_back'],
  ])('is booked only by an admin, with %s', async (action, status) => {
    const purchase = await buy(1000);
    const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId, undefined, 'pre_dispute');
    await shop.sandbox.moveDispute(id, 'expired');
    await shop.alerted(purchase, 'dispute_unresolved');
    expect([(await shop.read(purchase)).status, await shop.licenses(purchase)]).toEqual(['disputed', ['active']]);
    await decide(purchase, 'dispute_unresolved', action);
    await expectStatus(200, shop.admin.api.post(`/admin/orders/${purchase.id}/sync`));
    expect([(await shop.read(purchase)).status, await shop.openAlerts(purchase)]).toEqual([status, []]);
  });
});

describe('a refund', () => {
  it.concurrent('that was asked in time and fails too late can be asked again, while its seller waits', async () => {
    const { seller, product } = await shop.stall();
    const purchase = await shop.buy([product, common.product]);
    const [asked, other] = purchase.itemIds;
    const id = await shop.openRefund(purchase, undefined, { item_ids: [asked] });
    await query(`UPDATE refunds SET created_at = now() - interval '2 days' WHERE id = $1`, id);
    await query(`UPDATE orders SET refund_deadline = now() - interval '1 day' WHERE id = $1`, purchase.id);
    await shop.sandbox.settleRefund(id, { status: 'failed' });
    await shop.reaches(purchase, { status: 'completed' });
    const waiting = `SELECT seller_id FROM seller_transfers WHERE order_id = $1 AND next_step_at > now() + interval '13 days'`;
    expect(await query(waiting, purchase.id)).toEqual([{ seller_id: seller.id }]);
    expect((await shop.askRefund(purchase, undefined, { item_ids: [other] })).body.code).toBe('refund_window_expired');
    expect((await shop.askRefund(purchase, seller)).body.code).toBe('refund_window_expired');
    await shop.refund(purchase);
    expect((await shop.read(purchase)).items).toMatchObject([{ refunded_amount: 1000 }, { refunded_amount: 0 }]);
  });

  it.concurrent("by a seller leaves another seller's free licence", async () => {
    const purchase = await shop.buy([common.product, (await shop.stall(0)).product]);
    await shop.refund(purchase, common.seller);
    expect(await shop.licenses(purchase)).toEqual(['active', 'revoked']);
  });

  it.concurrent.each(['asked', 'automatic', 'dashboard'])(
    'of a short payment returns what was paid: %s',
    async (way) => {
      const purchase = await shop.order([common.product]);
      await shop.sandbox.pay(purchase.paymentId, { amount: 900 });
      if (way === 'automatic') await shop.buy([common.product], purchase.buyer);
      await decide(purchase, 'payment_mismatch');
      if (way === 'asked') await shop.refund(purchase);
      if (way === 'dashboard') await shop.sandbox.dashboardRefund(purchase.paymentId);
      await shop.reaches(purchase, { status: 'refunded', refunds: [{ amount: 900, status: 'succeeded' }] });
      expect(await shop.accounts(purchase)).toEqual({});
    },
  );

  it.concurrent('of a short payment that is then charged back is reported as paid twice', async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.pay(purchase.paymentId, { amount: 700 });
    await decide(purchase, 'payment_mismatch');
    await shop.refund(purchase, shop.admin, { amount: 200 });
    await lose(purchase, 700);
    expect((await shop.alerted(purchase, 'paid_twice')).summary).toContain('2.00 EUR');
    expect(await shop.accounts(purchase)).toEqual({ provider_clearing: 200, platform_adjustments: -200 });
  });

  it.concurrent.each(['502', 'TIMEOUT'])(
    'that is pending with the error %s is for an admin to decide',
    async (code) => {
      const purchase = await buy(1000);
      const refund = { status: 'pending', error_code: code } as const;
      await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, refund });
      await expectStatus(200, shop.askRefund(purchase));
      expect((await shop.alerted(purchase, 'refund_unresolved')).summary).toContain('manual-update');
      await decide(purchase, 'refund_unresolved', 'mark_failed');
      expect((await shop.read(purchase)).status).toBe('completed');
    },
  );

  it.concurrent('that goes to review after it succeeded, with no event, is put before an admin', async () => {
    const purchase = await buy(1000);
    await shop.sandbox.settleRefund(await shop.refund(purchase), { status: 'review' });
    expect((await shop.alerted(purchase, 'refund_contradiction')).summary).toContain('review');
  });
});

describe("the provider's lists", () => {
  it('show a dashboard refund and a dispute whose webhooks are all lost after the payout', async () => {
    const sale = await paidOutSale();
    await shop.sandbox.dropWebhooks(sale.paymentId);
    await shop.sandbox.dashboardRefund(sale.paymentId, 300);
    await shop.sandbox.moveDispute((await shop.sandbox.openDispute(sale.paymentId, 700)).dispute_id, 'lost');
    await shop.reaches(sale, { refunded_amount: 300, charged_back_amount: 700 });
    await accountsReach(sale, {});
  });

  it('are read past their first page, also after an outage', async () => {
    const purchase = await buy(1000);
    const noise = await buy(1000);
    const outage = await shop.sandbox.fault({ on: 'list_disputes', times: 'always', error: { status: 500 } });
    await outage.reached();
    await times(2, (index) => shop.sandbox.dropWebhooks([purchase, noise][index]!.paymentId));
    await shop.sandbox.openDispute(purchase.paymentId);
    await times(110, () => shop.sandbox.openDispute(noise.paymentId, 1));
    await outage.release();
    await shop.reaches(purchase, { status: 'disputed' });
    expect((await shop.sandbox.calls(undefined, 'list_disputes')).map(({ input }) => input.offset)).toContain('100');
  });
});

it('verify notices a chargeback whose parts do not add up', async () => {
  const purchase = await buy(1000);
  await lose(purchase);
  const setPart = 'UPDATE dispute_items SET amount = $1 WHERE order_item_id = $2';
  await query(setPart, 999, purchase.itemIds[0]);
  const { problems } = await shop.verify();
  await query(setPart, 1000, purchase.itemIds[0]);
  expect(problems).toMatchObject([{ check: 'refunds', subject_id: purchase.id }]);
});
