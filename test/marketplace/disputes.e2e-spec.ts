import { beforeAll, describe, expect, it } from '@jest/globals';
import { expectStatus } from '../harness/client.js';
import { type Purchase, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: 'off' });

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

async function dispute(purchase: Purchase, amount?: number) {
  const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId, amount);
  await shop.sandbox.delivered(id, 'dispute_opened');
  return id;
}

async function move(id: string, status: 'won' | 'lost' | 'challenged') {
  await shop.sandbox.moveDispute(id, status);
  await shop.sandbox.delivered(id, `dispute_${status}`);
}

const statusOf = async (purchase: Purchase) => (await shop.read(purchase)).status;

describe('a dispute', () => {
  it('blocks refunds while it is open, and no longer once it is won', async () => {
    const purchase = await shop.buy([common.product]);
    const id = await dispute(purchase);
    expect([await statusOf(purchase), await shop.licenses(purchase)]).toEqual(['disputed', ['active']]);
    expect((await shop.askRefund(purchase, shop.admin)).body.code).toBe('order_not_refundable');
    await move(id, 'won');
    await shop.sandbox.deliver(id, 'dispute_opened');
    expect(await statusOf(purchase)).toBe('completed');
    await shop.refund(purchase);
  });

  it('that is lost revokes the licence and takes the sale back once', async () => {
    const sale = await shop.sale();
    const id = await dispute(sale);
    await move(id, 'lost');
    await shop.sandbox.deliver(id, 'dispute_lost', 10);
    await shop.sandbox.deliver(id, 'dispute_opened');
    expect(await shop.read(sale)).toMatchObject({ status: 'charged_back', charged_back_amount: 1000 });
    expect([await shop.postings(sale), await shop.accounts(sale)]).toEqual([['sale', 'chargeback'], {}]);
    expect([await shop.licenses(sale), await shop.openAlerts(sale)]).toEqual([['revoked'], []]);
    expect((await shop.transfer(sale.seller, sale)).status).toBe('reversed');
  });

  it('can be won, reopen with no second opening event, and be lost, whatever old events come between', async () => {
    const purchase = await shop.buy([common.product]);
    const id = await dispute(purchase);
    await move(id, 'won');
    await shop.sandbox.moveDispute(id, 'opened');
    await move(id, 'challenged');
    await shop.sandbox.deliver(id, 'dispute_won');
    expect(await statusOf(purchase)).toBe('disputed');
    await move(id, 'lost');
    await shop.sandbox.deliver(id, 'dispute_won');
    expect([await statusOf(purchase), await shop.openAlerts(purchase)]).toEqual(['charged_back', []]);
  });

  it.each([true, false])('stays won when an earlier loss comes last (provider readable: %s)', async (isReadable) => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId);
    for (const status of ['lost', 'opened', 'won'] as const) await shop.sandbox.moveDispute(id, status);
    if (!isReadable)
      await shop.sandbox.fault({ on: 'get_dispute', about: id, times: 'always', error: { status: 500 } });
    for (const type of ['dispute_won', 'dispute_lost']) expect(await shop.sandbox.deliver(id, type)).toEqual([200]);
    expect([await statusOf(purchase), await shop.licenses(purchase)]).toEqual(['completed', ['active']]);
  });

  it('stays won when its opening comes last and the provider cannot be read', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId);
    await shop.sandbox.moveDispute(id, 'won');
    await shop.sandbox.fault({ on: 'get_dispute', about: id, times: 'always', error: { status: 500 } });
    for (const type of ['dispute_won', 'dispute_opened']) expect(await shop.sandbox.deliver(id, type)).toEqual([200]);
    expect(await statusOf(purchase)).toBe('completed');
  });

  it("that overtakes the payment's own webhook books the sale first", async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.fault({ on: 'webhook', about: purchase.paymentId, event_type: 'payment_succeeded', drop: true });
    await shop.sandbox.pay(purchase.paymentId);
    await dispute(purchase);
    expect([await statusOf(purchase), await shop.postings(purchase)]).toEqual(['disputed', ['sale']]);
  });

  it('takes from the seller only what a partial refund has left, and shows the rest to an admin', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.refund(purchase, common.seller, { amount: 300 });
    await move(await dispute(purchase), 'lost');
    expect(await shop.read(purchase)).toMatchObject({ refunded_amount: 300, charged_back_amount: 700 });
    expect(await shop.accounts(purchase)).toEqual({ provider_clearing: 300, platform_adjustments: -300 });
    expect((await shop.alerted(purchase, 'paid_twice')).summary).toContain('3.00 EUR');
  });

  it('that is lost while a refund is pending books the refund as a second payment to the buyer', async () => {
    const purchase = await shop.buy([common.product]);
    const refundId = await shop.openRefund(purchase);
    await move(await dispute(purchase), 'lost');
    await shop.sandbox.settleRefund(refundId);
    await shop.alerted(purchase, 'paid_twice');
    expect(await shop.accounts(purchase)).toEqual({ provider_clearing: 1000, platform_adjustments: -1000 });
  });

  it('for part of an order, beside a pending refund, costs the platform nothing', async () => {
    const purchase = await shop.buy([common.product, await shop.list(common.seller)]);
    const refundId = await shop.openRefund(purchase, undefined, { item_ids: [purchase.itemIds[0]] });
    await move(await dispute(purchase, 800), 'lost');
    await shop.sandbox.settleRefund(refundId);
    await shop.reaches(purchase, { status: 'charged_back', refunded_amount: 1000, charged_back_amount: 800 });
    expect(await shop.accounts(purchase)).toEqual({ provider_clearing: -200, platform_fees: 20, seller_payable: 180 });
  });

  it('that is won while a refund is pending leaves the refund pending', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.openRefund(purchase);
    const id = await dispute(purchase);
    expect((await shop.askRefund(purchase)).body.code).toBe('refund_already_requested');
    await move(id, 'won');
    expect(await statusOf(purchase)).toBe('refund_pending');
  });

  it('that is lost in another currency takes back the whole order, and is listed', async () => {
    const purchase = await shop.buy([common.product]);
    const object = {
      dispute_id: `dp_${purchase.id}`,
      payment_id: purchase.paymentId,
      dispute_status: 'dispute_lost',
      amount: '1100',
      currency: 'USD',
    };
    await expectStatus(200, shop.webhook({ event_type: 'dispute_lost', content: { type: 'dispute_details', object } }));
    expect(await shop.read(purchase)).toMatchObject({ status: 'charged_back', charged_back_amount: 1000 });
    expect((await shop.alerted(purchase, 'dispute_mismatch')).summary).toContain('10.00 EUR');
  });

  it('that is won after it was lost waits for an admin to restore the sale', async () => {
    const purchase = await shop.buy([common.product]);
    const id = await dispute(purchase);
    await move(id, 'lost');
    await move(id, 'won');
    await expectStatus(200, shop.resolve(await shop.alerted(purchase, 'dispute_contradiction'), 'accept'));
    expect(await shop.accounts(purchase)).toEqual({
      provider_clearing: -1000,
      platform_fees: 100,
      seller_payable: 900,
    });
    expect([await statusOf(purchase), await shop.licenses(purchase)]).toEqual(['completed', ['active']]);
  });
});
