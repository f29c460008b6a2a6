import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { type Account, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, useShop } from '../harness/shop.js';

// RECONCILE_MAX_INTERVAL keeps its default, so a held transfer goes out only if the end of its hold wakes it.
const shop = useShop({ DB_POOL_SIZE: '2', SELLER_TRANSFER_DELAY: '0', SELLER_TRANSFER_RETRY_INTERVAL: '200ms' });

const holdPath = ({ id }: { id: string }) => `/admin/users/${id}/payout-hold`;
const hold = (seller: Account) => expectStatus(200, shop.admin.api.put(holdPath(seller), { reason: 'Odd sales.' }));
const lift = (seller: Account) => expectStatus(204, shop.admin.api.delete(holdPath(seller)));
const sentTo = async (id: string) => (await shop.sandbox.books(id)).transfers.map(({ amount }) => amount);
const leave = ({ api, password }: Account, fields = {}) => api.delete('/users/me', { password, ...fields });

async function heldOf({ id }: Account) {
  return (await expectStatus(200, shop.admin.api.get(`/admin/held-payouts?seller_id=${id}`))).held_payouts;
}

async function readyStall(price = 1000) {
  const stall = await shop.stall(price);
  return { ...stall, accountId: await shop.onboard(stall.seller) };
}

describe('a payout hold', () => {
  it.concurrent('is listed, delays no other seller of the order, and ends with the money sent', async () => {
    const [held, other] = await Promise.all([readyStall(50_000), readyStall()]);
    const { payout_hold: placed } = await hold(held.seller);
    expect(await hold(held.seller)).toEqual({ payout_hold: placed });
    const purchase = await shop.buy([held.product, other.product]);
    await shop.transferReaches(other.seller, purchase, { status: 'sent' });
    expect((await shop.alerted(purchase, 'payout_held')).summary).toContain('450.00 EUR');
    expect(await heldOf(held.seller)).toMatchObject([
      { held_amount: 45_000, cause: 'payout_hold', reason: 'Odd sales.' },
    ]);
    expect([await sentTo(held.accountId), await heldOf(other.seller)]).toEqual([[], []]);

    await lift(held.seller);
    await lift(held.seller);
    await shop.transferReaches(held.seller, purchase, { status: 'sent' });
    expect([await sentTo(held.accountId), await shop.openAlerts(purchase)]).toEqual([[45_000], []]);
    const audited =
      'SELECT action, actor_id FROM audit_records WHERE resource_id = $1 AND action LIKE $2 ORDER BY position';
    expect(await shop.veza.database.query(audited, [held.seller.id, 'user.payouts%'])).toEqual([
      { action: 'user.payouts_held', actor_id: shop.admin.id },
      { action: 'user.payouts_released', actor_id: shop.admin.id },
    ]);
  });

  it.concurrent('needs a reason and a user', async () => {
    const { api } = shop.admin;
    expect((await api.put(holdPath(shop.admin), {})).body.errors).toMatchObject([{ field: 'reason' }]);
    await expectStatus(404, api.put(holdPath({ id: randomUUID() }), { reason: 'Nobody.' }));
    await expectStatus(404, api.get(holdPath(shop.admin)));
  });

  it.concurrent('wins against a worker that has claimed the transfer', async () => {
    const { seller, product, accountId } = await readyStall();
    const purchase = await shop.order([product]);
    const read = await shop.sandbox.fault({ on: 'get_payment', about: purchase.paymentId, hold: 'before' });
    await shop.sandbox.pay(purchase.paymentId);
    await read.reached();
    await hold(seller);
    await read.release();
    await shop.alerted(purchase, 'payout_held');
    expect(await shop.sandbox.calls(accountId, 'create_transfer')).toEqual([]);
  });

  it.concurrent('wins against the retry of a transfer whose outcome was unknown', async () => {
    const { seller, product, accountId: about } = await readyStall();
    await shop.sandbox.fault({ on: 'create_transfer', about, error: { status: 429 } });
    const lookup = await shop.sandbox.fault({ on: 'list_transfers', about, hold: 'before' });
    const purchase = await shop.buy([product]);
    await lookup.reached();
    await hold(seller);
    await lookup.release();
    expect((await shop.alerted(purchase, 'transfer_unresolved')).summary).toContain('an admin holds');
    expect(await sentTo(about)).toEqual([]);
    await lift(seller);
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect(await sentTo(about)).toEqual([900]);
  });

  it.concurrent('lets reversals run, and its alert ends with a refund', async () => {
    const { seller, product } = await readyStall();
    const paidOut = await shop.buy([product]);
    await shop.transferReaches(seller, paidOut, { status: 'sent' });
    await hold(seller);
    const held = await shop.buy([product]);
    await shop.alerted(held, 'payout_held');
    for (const purchase of [paidOut, held]) {
      await shop.refund(purchase);
      await shop.transferReaches(seller, purchase, { status: 'reversed', debt_amount: 0 });
    }
    expect([await heldOf(seller), await shop.openAlerts(held)]).toEqual([[], []]);
  });

  it.concurrent('outlasts a suspension that is lifted', async () => {
    const { seller, product } = await readyStall();
    await hold(seller);
    await shop.buy([product]);
    await expectStatus(200, shop.admin.api.put(`/admin/users/${seller.id}/suspension`, {}));
    await expectStatus(204, shop.admin.api.delete(`/admin/users/${seller.id}/suspension`));
    expect(await heldOf(seller)).toMatchObject([{ cause: 'payout_hold' }]);
  });
});

describe('a seller who leaves', () => {
  it.concurrent('while owed money that cannot be sent must give it up, and a later refund takes it back', async () => {
    const sale = await shop.sale(50_000);
    const { data } = (await expectStatus(200, sale.seller.api.get('/users/me/export'))).export;
    expect(data.sales.transfers).toMatchObject([{ amount: 45_000 }]);
    const refusal = await expectStatus(409, leave(sale.seller));
    expect(refusal).toMatchObject({ code: 'deletion_blocked', detail: expect.stringContaining('450.00 EUR') });
    await expectStatus(204, leave(sale.seller, { forfeit_balance: true }));
    await eventually(async () => expect(await shop.postings(sale)).toEqual(['sale', 'forfeit']));
    const forfeited = { provider_clearing: -50_000, platform_fees: 5000, platform_adjustments: 45_000 };
    expect([await shop.accounts(sale), await shop.openAlerts(sale)]).toEqual([forfeited, []]);
    await shop.refund(sale);
    expect(await shop.accounts(sale)).toEqual({});
  });

  it.concurrent('cannot slip out from under a hold', async () => {
    const { seller, product } = await readyStall();
    await hold(seller);
    await shop.buy([product]);
    await expectStatus(409, leave(seller));
  });

  it.concurrent('in debt is listed for an admin', async () => {
    const { seller, product, accountId } = await readyStall();
    const purchase = await shop.buy([product]);
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    await shop.sandbox.refuse('create_reversal', accountId);
    await shop.refund(purchase);
    await shop.transferReaches(seller, purchase, { debt_amount: 900 });
    await expectStatus(204, leave(seller));
    const { alerts } = await expectStatus(200, shop.admin.api.get('/admin/alerts?limit=100'));
    const alert = alerts.find(({ subject_id }: any) => subject_id === seller.id);
    expect(alert).toMatchObject({ kind: 'closed_seller_account', summary: expect.stringContaining('owes 9.00 EUR') });
    expect((await shop.resolve(alert, 'dismiss')).body.alert.status).toBe('resolved');
  });
});

it.concurrent('a seller who loses the creator role sells no more, and sees and receives what is owed', async () => {
  const sale = await shop.sale();
  const setRole = (role: string) =>
    expectStatus(200, shop.admin.api.put(`/admin/users/${sale.seller.id}/role`, { role }));
  await setRole('user');
  const [seller, buyer] = [await signIn(shop.veza, sale.seller), await signUp(shop.veza)];
  await expectStatus(404, buyer.api.post('/marketplace/orders', basket([sale.product])));
  expect(await shop.balance(seller)).toMatchObject({ balance: 900 });
  await shop.onboard(seller);
  await shop.transferReaches(seller, sale, { status: 'sent' });
  await setRole('creator');
  await shop.buy([sale.product], buyer);
});

it.concurrent('a price that a processor may refuse is listed with a warning', async () => {
  const { seller, product } = await shop.stall();
  const save = (fields: object) => expectStatus(200, seller.api.put(`/marketplace/products/${product.id}`, fields));
  expect((await save({ unit_amount: 50, currency: 'INR' })).warnings).toMatchObject([
    { field: 'unit_amount', code: 'below_processor_minimum' },
  ]);
  expect((await save({ unit_amount: 10_000 })).warnings).toEqual([]);
  const listing = { track_id: product.track_id, title: 'Tone', unit_amount: 50, currency: 'MXN' };
  expect((await expectStatus(201, seller.api.post('/marketplace/products', listing))).warnings).toHaveLength(1);
});

// These change the platform's own account, so they run one at a time, after the others.
describe("on a platform's Stripe account", () => {
  const start = (seller: Account, country?: string) => seller.api.post('/marketplace/seller/onboarding', { country });

  it.each([
    ['US', 'MX', 'recipient'],
    ['FR', 'MX', 'recipient'],
    ['FR', 'US', 'full'],
    ['JP', 'JP', 'full'],
    ['JP', 'FR', 'recipient'],
  ])('in %s, a seller in %s is paid on the %s agreement', async (platform, country, agreement) => {
    await shop.sandbox.setPlatform({ country: platform });
    const sale = await shop.sale();
    await shop.sandbox.press((await expectStatus(200, start(sale.seller, country))).url, 'finish');
    await shop.transferReaches(sale.seller, sale, { status: 'sent' });
    const { accounts } = await shop.sandbox.books(sale.seller.id);
    expect(accounts).toMatchObject([{ country, tos_acceptance: { service_agreement: agreement } }]);
  });

  it('a country that cannot be paid is a field error', async () => {
    const refusal = await expectStatus(400, start(await signUpCreator(shop.veza), 'KP'));
    expect(refusal.errors).toMatchObject([{ field: 'country' }]);
  });

  it('that may not create accounts, the error names the switch', async () => {
    await shop.sandbox.setPlatform({ accounts_v1: false });
    expect((await expectStatus(503, start(await signUpCreator(shop.veza)))).detail).toContain('Accounts v1 support');
  });
});

it('the verification finds a transfer that was sent during a hold', async () => {
  await shop.sandbox.setPlatform({});
  const { seller, product } = await readyStall();
  const purchase = await shop.buy([product]);
  await shop.transferReaches(seller, purchase, { status: 'sent' });
  await hold(seller);
  await shop.veza.database.query(`UPDATE seller_accounts SET held_at = now() - interval '1 day' WHERE seller_id = $1`, [
    seller.id,
  ]);
  const { problems } = await shop.verify();
  await lift(seller);
  expect(problems).toMatchObject([{ subject_id: purchase.id, detail: expect.stringContaining('payout hold') }]);
});
