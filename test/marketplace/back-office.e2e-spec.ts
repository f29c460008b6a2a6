import { beforeAll, describe, expect, it } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { expectStatus } from '../harness/client.js';
import { useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: 'off', PLATFORM_FEE_BPS: '0', DOWNLOAD_URL_LIFETIME: '1ms' });
const query = (text: string, values?: unknown[]) => shop.veza.database.query(text, values);

let common: Awaited<ReturnType<typeof shop.stall>>;
beforeAll(async () => (common = await shop.stall()));

describe('the database', () => {
  const post = (...entries: [reference: string, line: number, currency: string, amount: number][]) =>
    query(
      `INSERT INTO ledger_entries (reference, line, currency, amount, kind, order_id, account)
       SELECT e->>0, (e->>1)::int, e->>2, (e->>3)::int, 'adjustment', gen_random_uuid(), 'platform_adjustments'
       FROM json_array_elements($1) e`,
      [JSON.stringify(entries)],
    );

  it('refuses a posting that does not balance in each currency', async () => {
    await expect(post(['a', 1, 'EUR', 5], ['a', 2, 'EUR', -4])).rejects.toThrow('sum to zero');
    await expect(post(['a', 1, 'EUR', 5], ['a', 2, 'USD', -5])).rejects.toThrow('sum to zero');
    await expect(post(['a', 1, 'EUR', 5], ['b', 1, 'EUR', -5])).rejects.toThrow('sum to zero');
  });

  it('refuses to add to a posting, repeat it, change it or delete it', async () => {
    const sale = `sale:${(await shop.buy([common.product])).id}`;
    await expect(post([sale, 8, 'EUR', 5], [sale, 9, 'EUR', -5])).rejects.toThrow('written whole');
    await expect(post([sale, 1, 'EUR', 5], [sale, 9, 'EUR', -5])).rejects.toThrow('duplicate key');
    for (const change of [
      'UPDATE ledger_entries SET amount = 1',
      'DELETE FROM ledger_entries',
      'TRUNCATE ledger_entries',
    ]) {
      await expect(query(change)).rejects.toThrow('append-only');
    }
  });
});

describe('verify', () => {
  it.each([
    ['balances', 'seller_balances', 'balance', 'balance + 1', 'balance - 1', 'seller_id'],
    ['orders', 'order_items', 'fee_amount', '1', '0', 'order_id'],
    ['refunds', 'refunds', 'excess_amount', '1', '0', 'order_id'],
    ['licenses', 'licenses', 'status', `'revoked'`, `'active'`, 'order_id'],
    ['transfers', 'seller_transfers', 'sent_amount', '100', '0', 'order_id'],
  ])('notices tampered %s', async (check, table, column, wrong, right, key) => {
    const purchase = await shop.buy([common.product]);
    await shop.refund(purchase, common.seller, { amount: 100 });
    const id = key === 'order_id' ? purchase.id : common.seller.id;
    await query(`UPDATE ${table} SET ${column} = ${wrong} WHERE ${key} = $1`, [id]);
    const report = await shop.verify();
    await query(`UPDATE ${table} SET ${column} = ${right} WHERE ${key} = $1`, [id]);
    expect(report.ok).toBe(false);
    expect(report.problems).toContainEqual({ check, subject_id: id, detail: expect.any(String) });
  });
});

describe('an admin', () => {
  it('accepts a payment of another amount once, at the cost of the platform, and is audited', async () => {
    const purchase = await shop.order([common.product]);
    await shop.sandbox.pay(purchase.paymentId, { amount: 900 });
    const alert = await shop.alerted(purchase, 'payment_mismatch');
    expect((await shop.admin.api.get('/admin/alerts')).body.alerts).toContainEqual(alert);
    const answers = await Promise.all([shop.resolve(alert, 'accept'), shop.resolve(alert, 'accept')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await shop.licenses(purchase)).toEqual(['active']);
    expect(await shop.accounts(purchase)).toEqual({
      provider_clearing: -900,
      platform_adjustments: -100,
      seller_payable: 1000,
    });
    expect((await shop.timeline(purchase)).events).toContainEqual(
      expect.objectContaining({ action: 'alert.resolved', actor_id: shop.admin.id }),
    );
    expect((await shop.askRefund(purchase, shop.admin, { amount: 901 })).body.code).toBe('refund_amount_exceeded');
    await shop.refund(purchase, shop.admin, { amount: 900 });
  });

  it.each([
    ['mark_succeeded', 'refunded'],
    ['mark_failed', 'completed'],
  ])('decides a refund in review with %s', async (action, status) => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, refund: { status: 'review' } });
    await shop.askRefund(purchase);
    const alert = await shop.alerted(purchase, 'refund_unresolved');
    expect((await shop.resolve(alert, 'recheck')).body.alert.status).toBe('open');
    expect((await shop.resolve(alert, action)).body.alert).toMatchObject({ status: 'resolved', resolution: action });
    expect((await shop.read(purchase)).status).toBe(status);
  });

  it.each([
    ['mark_failed', { applied: true, refund: { status: 'pending' } }, 'as pending'],
    ['mark_succeeded', {}, 'no such refund'],
  ] as const)("cannot %s a refund against the provider's record", async (action, fault, cause) => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, reset: true, ...fault });
    await shop.askRefund(purchase);
    const { body } = await shop.resolve(await shop.alerted(purchase, 'refund_unresolved'), action);
    expect(body).toMatchObject({ status: 409, detail: expect.stringContaining(cause) });
    expect((await shop.read(purchase)).status).toBe('refund_pending');
  });

  it('has one alert for a refund that was unknown and then came with another amount', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.fault({ on: 'create_refund', about: purchase.paymentId, refund: { status: 'review' } });
    const { refund } = await expectStatus(200, shop.askRefund(purchase));
    await expectStatus(200, shop.webhook({ refund_id: refund.id, status: 'succeeded', amount: 900 }));
    await expectStatus(200, shop.webhook({ refund_id: refund.id, status: 'review' }));
    expect(await shop.openAlerts(purchase)).toMatchObject([{ kind: 'refund_mismatch' }]);
  });

  it('is told once of a refund that fails after it succeeded, which stays as it is', async () => {
    const purchase = await shop.buy([common.product]);
    const id = await shop.refund(purchase);
    const settled = await shop.read(purchase);
    await shop.sandbox.settleRefund(id, { status: 'failed' });
    await shop.sandbox.deliver(id, 'refund_failed', 3);
    await expectStatus(200, shop.resolve(await shop.alerted(purchase, 'refund_contradiction'), 'accept'));
    await shop.sandbox.deliver(id, 'refund_failed');
    expect([await shop.read(purchase), await shop.openAlerts(purchase)]).toEqual([settled, []]);
    expect(await shop.accounts(purchase)).toEqual({ provider_clearing: -1000, platform_adjustments: 1000 });
  });

  it('books a refund that succeeds after it failed', async () => {
    const purchase = await shop.buy([common.product]);
    const id = await shop.openRefund(purchase);
    await shop.sandbox.settleRefund(id, { status: 'failed' });
    await shop.reaches(purchase, { status: 'completed' });
    await shop.sandbox.settleRefund(id);
    await expectStatus(200, shop.resolve(await shop.alerted(purchase, 'refund_contradiction'), 'accept'));
    expect([(await shop.read(purchase)).status, await shop.accounts(purchase)]).toEqual(['refunded', {}]);
  });

  it('retries the refund of a product that was paid for twice', async () => {
    const second = await shop.order([common.product]);
    await shop.buy([common.product], second.buyer);
    await shop.sandbox.fault({ on: 'create_refund', about: second.paymentId, error: { status: 400 } });
    await shop.sandbox.pay(second.paymentId);
    await expectStatus(200, shop.resolve(await shop.alerted(second, 'duplicate_purchase'), 'retry'));
    await shop.reaches(second, { status: 'refunded' });
  });

  it('has an order read from the provider, which finds a refund whose webhook was lost', async () => {
    const purchase = await shop.buy([common.product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    await shop.sandbox.settleRefund((await shop.sandbox.dashboardRefund(purchase.paymentId, 250)).refund_id);
    expect((await shop.admin.api.post(`/admin/orders/${purchase.id}/sync`)).body.order.refunded_amount).toBe(250);
  });

  it("reads an order's story and its provider events, with no client secret there or in the log", async () => {
    const purchase = await shop.buy([common.product]);
    const { url } = await expectStatus(200, purchase.buyer.api.get(`/marketplace/download/${common.product.id}`));
    await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded');
    expect((await shop.veza.api.get(url)).body.detail).toContain('expired');
    await shop.refund(purchase);
    expect((await shop.timeline(purchase)).events.map(({ action }: any) => action)).toEqual([
      'order.created',
      'order.completed',
      'license.downloaded',
      'refund.requested',
      'refund.succeeded',
    ]);
    const { body, bytes } = await shop.admin.api.get(`/admin/provider-events?order_id=${purchase.id}`);
    expect(body.provider_events).toMatchObject([
      { event_type: 'refund_succeeded' },
      { event_type: 'payment_succeeded', delivery_count: 2 },
    ]);
    expect(JSON.parse(body.provider_events[1].body).content.object.payment_id).toBe(purchase.paymentId);
    const secret = (await shop.sandbox.books(purchase.paymentId)).payments[0]!.client_secret.split('_secret_')[1]!;
    expect(bytes.toString() + shop.veza.server.child.output).not.toContain(secret);
  });
});

describe('a seller', () => {
  it('reads a balance that is a number', async () => {
    const { seller } = await shop.sale(900);
    await shop.buy([await shop.list(seller, 1000)]);
    expect((await shop.balance(seller)).balance).toBe(1900);
  });

  it('gets a statement in which titles stay text and amounts stay numbers', async () => {
    const sale = await shop.sale(1299, { title: '=HYPERLINK("https://example.com"),é;@x' });
    await shop.refund(sale, sale.seller, { amount: 99 });
    await shop.buy([await shop.list(sale.seller, 1500, { title: 'Dunes - live', currency: 'KWD' })]);
    const statement = async (range = ''): Promise<any[]> =>
      parse((await sale.seller.api.get(`/marketplace/seller/statement${range}`)).bytes, { bom: true, columns: true });
    const rows = await statement();
    expect(rows).toMatchObject([
      { type: 'sale', order_id: sale.id, titles: `'=HYPERLINK("https://example.com"),é;'@x`, amount: '12.99' },
      { type: 'refund', amount: '-0.99', currency: 'EUR' },
      { type: 'sale', titles: 'Dunes - live', amount: '1.500', currency: 'KWD' },
    ]);
    expect(await statement(`?from=${rows[1].date}&to=${rows[2].date}`)).toEqual([rows[1]]);
    const [firstDay, lastDay] = [rows[0], rows.at(-1)].map(({ date }) => date.slice(0, 10));
    expect(await statement(`?from=${firstDay}&through=${lastDay}`)).toEqual(rows);
  });
});

describe('a buyer', () => {
  it('exports their purchases, and takes their own words along when they leave', async () => {
    const purchase = await shop.buy([common.product]);
    const { buyer } = purchase;
    await shop.refund(purchase, buyer, { reason: 'In my own words.' });
    const { data } = (await expectStatus(200, buyer.api.get('/users/me/export'))).export;
    expect(data.purchases).toMatchObject({ orders: [{ id: purchase.id }], licenses: [{ status: 'revoked' }] });
    await expectStatus(204, buyer.api.delete('/users/me', { password: buyer.password }));
    expect(await shop.read(purchase)).toMatchObject({ status: 'refunded', refunds: [{ reason: null }] });
  });
});
