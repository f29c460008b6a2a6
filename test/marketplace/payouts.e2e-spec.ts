import { describe, expect, it } from '@jest/globals';
import { signUp, signUpCreator } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { times, useShop } from '../harness/shop.js';

// Every test here also runs on a pool of two connections.
const shop = useShop({
  DB_POOL_SIZE: '2',
  SELLER_TRANSFER_DELAY: '0',
  SELLER_TRANSFER_RETRY_INTERVAL: '200ms',
  RECONCILE_MAX_INTERVAL: '1s',
  STRIPE_TIMEOUT: '4s',
});

async function readyStall(price = 1000, fields: object = {}) {
  const stall = await shop.stall(price, fields);
  return { ...stall, accountId: await shop.onboard(stall.seller) };
}

async function paidOutSale() {
  const stall = await readyStall();
  const sale = { ...stall, ...(await shop.buy([stall.product])) };
  await shop.transferReaches(sale.seller, sale, { status: 'sent' });
  return sale;
}

async function atStripe(accountId: string) {
  const { transfers, reversals } = await shop.sandbox.books(accountId);
  return { transfers: transfers.map(({ amount }) => amount), reversals: reversals.map(({ amount }) => amount) };
}

async function reverseByHand({ accountId }: { accountId: string }) {
  const [transfer] = (await shop.sandbox.books(accountId)).transfers;
  const headers = { authorization: `Bearer ${shop.sandbox.settings.STRIPE_SECRET_KEY}` };
  const response = await fetch(`${shop.sandbox.url}/v1/transfers/${transfer!.id}/reversals`, {
    method: 'POST',
    headers,
  });
  expect(await response.json()).toMatchObject({ amount: 900 });
}

/** Gives the seller another account that can be paid. */
async function replaceAccount(seller: { id: string }) {
  const donor = await signUpCreator(shop.veza);
  const accountId = await shop.onboard(donor);
  const assign = 'UPDATE seller_accounts SET stripe_account_id = $2 WHERE seller_id = $1';
  await shop.veza.database.query(assign, [donor.id, null]);
  await shop.veza.database.query(assign, [seller.id, accountId]);
  return accountId;
}

const storedAccount = async ({ id }: { id: string }) =>
  (await shop.veza.database.query('SELECT * FROM seller_transfers WHERE order_id = $1', [id]))[0].stripe_account_id;

/** Waits until a worker has looked at the order's transfer and left it waiting. */
const putAside = ({ id }: { id: string }) =>
  eventually(async () => {
    const rows = await shop.veza.database.query('SELECT next_step_at FROM seller_transfers WHERE order_id = $1', [id]);
    expect(rows).toEqual([{ next_step_at: null }]);
  });

describe('a transfer', () => {
  it.concurrent('waits for an account that can receive it, not for the return from onboarding', async () => {
    const sale = await shop.sale();
    const links = await times(2, () => expectStatus(200, sale.seller.api.post('/marketplace/seller/onboarding')));
    await shop.sandbox.press(links[0].url, 'leave');
    await putAside(sale);
    expect((await shop.sandbox.books(sale.seller.id)).accounts).toHaveLength(1);
    expect((await shop.transfer(sale.seller, sale)).status).toBe('pending');
    const accountId = await shop.onboard(sale.seller);
    await shop.transferReaches(sale.seller, sale, { status: 'sent', sent_amount: 900 });
    expect(await atStripe(accountId)).toEqual({ transfers: [900], reversals: [] });
    expect(await shop.balance(sale.seller)).toMatchObject({ balance: 0, paid_out: 900 });
  });

  it.concurrent('waits again when Stripe restricts the account, whatever older event comes later', async () => {
    const { seller, product, accountId } = await readyStall();
    const accountStatus = async () => (await seller.api.get('/marketplace/seller/account')).body.account.status;
    const ready = (await shop.sandbox.events({ about: accountId, type: 'account.updated' })).at(-1)!;
    await shop.sandbox.reviewAccount(accountId, 'inactive');
    await eventually(async () => expect(await accountStatus()).toBe('onboarding'));
    await expectStatus(200, shop.sandbox.sendWebhook(shop.veza.api, ready.body, 'stripe'));
    const purchase = await shop.buy([product]);
    await putAside(purchase);
    expect([await accountStatus(), (await atStripe(accountId)).transfers]).toEqual(['onboarding', []]);
    await shop.sandbox.reviewAccount(accountId, 'active');
    await shop.transferReaches(seller, purchase, { status: 'sent' });
  });

  it.concurrent('is not sent before it is due, even when the account becomes ready', async () => {
    const early = await shop.sale();
    const due = await shop.buy([early.product]);
    await putAside(early);
    const postpone = `UPDATE seller_transfers SET due_at = now() + interval '1 day' WHERE order_id = $1`;
    await shop.veza.database.query(postpone, [early.id]);
    const accountId = await shop.onboard(early.seller);
    await shop.transferReaches(early.seller, due, { status: 'sent' });
    expect((await shop.transfer(early.seller, early)).status).toBe('pending');
    expect((await atStripe(accountId)).transfers).toEqual([900]);
  });

  it.concurrent('is not sent for a refunded sale, and is less after a partial refund', async () => {
    const sale = await shop.sale();
    const partial = await shop.buy([sale.product]);
    await shop.refund(sale);
    await shop.refund(partial, sale.seller, { amount: 400 });
    const accountId = await shop.onboard(sale.seller);
    await shop.transferReaches(sale.seller, partial, { status: 'sent', amount: 900, reversed_amount: 360 });
    expect(await atStripe(accountId)).toEqual({ transfers: [540], reversals: [] });
  });

  it.concurrent('is held by a pending refund and by an open dispute, even one whose webhook was lost', async () => {
    const sale = await shop.sale();
    const disputed = await shop.buy([sale.product]);
    const refundId = await shop.openRefund(sale);
    const dropped = await shop.sandbox.dropWebhooks(disputed.paymentId);
    const { dispute_id: disputeId } = await shop.sandbox.openDispute(disputed.paymentId);
    const accountId = await shop.onboard(sale.seller);
    await Promise.all([putAside(sale), putAside(disputed), dropped.release()]);
    expect([(await atStripe(accountId)).transfers, (await shop.read(disputed)).status]).toEqual([[], 'disputed']);
    await shop.sandbox.settleRefund(refundId, { status: 'failed' });
    await shop.sandbox.moveDispute(disputeId, 'won');
    for (const purchase of [sale, disputed]) await shop.transferReaches(sale.seller, purchase, { status: 'sent' });
  });

  it.concurrent('that is refused is listed, and tried again under a new key', async () => {
    const { seller, product, accountId } = await readyStall();
    const refusal = await shop.sandbox.refuse('create_transfer', accountId);
    const purchase = await shop.buy([product]);
    const alert = await shop.alerted(purchase, 'transfer_failed');
    expect((await shop.transfer(seller, purchase)).status).toBe('failed');
    expect((await shop.resolve(alert, 'dismiss')).status).toBe(400);
    await expectStatus(200, shop.resolve(alert, 'retry'));
    await refusal.release();
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect([(await atStripe(accountId)).transfers, await shop.openAlerts(purchase)]).toEqual([[900], []]);
  });

  it.concurrent(
    'of unknown outcome is found after Stripe has forgotten its key, and reversed if refunded',
    async () => {
      const { seller, product, accountId: about } = await readyStall();
      await shop.sandbox.fault({ on: 'create_transfer', about, error: { status: 504 }, applied: true });
      const blind = await shop.sandbox.fault({ on: 'list_transfers', about, times: 'always', error: { status: 503 } });
      const purchase = await shop.buy([product]);
      const alert = await shop.alerted(purchase, 'transfer_unresolved');
      expect((await shop.resolve(alert, 'mark_failed')).status).toBe(409);
      await shop.refund(purchase);
      expect(await shop.transfer(seller, purchase)).toMatchObject({ status: 'pending', reversed_amount: 0 });
      await shop.sandbox.expireIdempotencyKeys({ about });
      await blind.release();
      await shop.transferReaches(seller, purchase, { status: 'reversed', reversed_amount: 900 });
      expect(await atStripe(about)).toEqual({ transfers: [900], reversals: [900] });
      expect([await shop.accounts(purchase), await shop.openAlerts(purchase)]).toEqual([{}, []]);
    },
  );

  it.concurrent('keeps its key after a 500, until an admin finds that it was not made', async () => {
    const { seller, product, accountId: about } = await readyStall();
    await shop.sandbox.fault({ on: 'create_transfer', about, error: { status: 500 } });
    const purchase = await shop.buy([product]);
    const alert = await shop.alerted(purchase, 'transfer_unresolved');
    const calls = await shop.sandbox.calls(about, 'create_transfer');
    expect(new Set(calls.map((call) => call.idempotency_key)).size).toBe(1);
    await eventually(() => expectStatus(200, shop.resolve(alert, 'mark_failed')));
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect((await atStripe(about)).transfers).toEqual([900]);
  });

  it.concurrent('is not marked as failed while a try is under way', async () => {
    const { seller, product, accountId: about } = await readyStall();
    const outage = await shop.sandbox.fault({ on: 'create_transfer', about, times: 'always', error: { status: 503 } });
    const purchase = await shop.buy([product]);
    const alert = await shop.alerted(purchase, 'transfer_unresolved');
    const slow = await shop.sandbox.fault({ on: 'create_transfer', about, times: 'always', hold: 'before' });
    await outage.release();
    await slow.reached();
    expect((await shop.resolve(alert, 'mark_failed')).body.detail).toContain('under way');
    await slow.release();
    await shop.transferReaches(seller, purchase, { status: 'sent' });
  });

  it.concurrent('that never reached Stripe is not sent once its sale is refunded', async () => {
    const { seller, product, accountId: about } = await readyStall();
    const outage = await shop.sandbox.fault({ on: 'create_transfer', about, times: 'always', error: { status: 503 } });
    const purchase = await shop.buy([product]);
    await outage.reached();
    await shop.refund(purchase);
    const alert = await eventually(async () => {
      const listed = await shop.alerted(purchase, 'transfer_unresolved');
      expect(listed.summary).toContain('taken back');
      return listed;
    });
    await outage.release();
    await eventually(() => expectStatus(200, shop.resolve(alert, 'mark_failed')));
    expect((await shop.transfer(seller, purchase)).status).toBe('reversed');
    expect([(await atStripe(about)).transfers, await shop.accounts(purchase)]).toEqual([[], {}]);
  });

  it.concurrent('waits while its payment is in doubt, until it clears or an admin takes the sale back', async () => {
    const voided = await shop.sale();
    const doubted = await shop.buy([voided.product]);
    await shop.sandbox.changePayment(voided.paymentId, { status: 'cancelled_post_capture' });
    await shop.sandbox.changePayment(doubted.paymentId, { status: 'review' });
    const accountId = await shop.onboard(voided.seller);
    const held = (purchase: { id: string }) =>
      eventually(async () => (await shop.openAlerts(purchase)).find(({ kind }) => kind === 'transfer_held').id);
    const [id] = await Promise.all([held(voided), held(doubted)]);
    await expectStatus(200, shop.resolve({ id }, 'accept'));
    expect([await shop.licenses(voided), await shop.accounts(voided)]).toEqual([['revoked'], {}]);
    await shop.sandbox.changePayment(doubted.paymentId, { status: 'succeeded' });
    await shop.transferReaches(voided.seller, doubted, { status: 'sent' });
    expect((await atStripe(accountId)).transfers).toEqual([900]);
    expect([await shop.openAlerts(voided), await shop.openAlerts(doubted)]).toEqual([[], []]);
  });

  it.concurrent('that goes out while its payment cannot be read has it read later', async () => {
    const sale = await shop.sale();
    const about = sale.paymentId;
    await shop.sandbox.dropWebhooks(about);
    // The list would show the refund too, perhaps before the transfer.
    const noList = await shop.sandbox.fault({ on: 'list_refunds', times: 'always', error: { status: 500 } });
    await shop.sandbox.dashboardRefund(about);
    const outage = await shop.sandbox.fault({ on: 'get_payment', about, times: 'always', error: { status: 500 } });
    await shop.onboard(sale.seller);
    await shop.transferReaches(sale.seller, sale, { status: 'sent' });
    await outage.release();
    await shop.transferReaches(sale.seller, sale, { status: 'reversed' });
    await noList.release();
  });
});

describe("when the seller's account is replaced", () => {
  it.concurrent.each([true, false])('an attempt stays with its own account (made: %s)', async (applied) => {
    const { seller, product, accountId: about } = await readyStall();
    await shop.sandbox.fault({ on: 'create_transfer', about, error: { status: applied ? 504 : 429 }, applied });
    const blind = await shop.sandbox.fault({ on: 'list_transfers', about, times: 'always', error: { status: 503 } });
    const purchase = await shop.buy([product]);
    await blind.reached();
    expect(await storedAccount(purchase)).toBe(about);
    const next = await replaceAccount(seller);
    await shop.sandbox.expireIdempotencyKeys({ about });
    await blind.release();
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect([(await atStripe(about)).transfers, (await atStripe(next)).transfers]).toEqual([[900], []]);

    await reverseByHand({ accountId: about });
    await shop.refund(purchase);
    await shop.transferReaches(seller, purchase, { status: 'reversed', debt_amount: 0 });
  });

  it.concurrent('the attempt after a refusal goes to the new one', async () => {
    const { seller, product, accountId } = await readyStall();
    await shop.sandbox.refuse('create_transfer', accountId);
    const purchase = await shop.buy([product]);
    await shop.alerted(purchase, 'transfer_failed');
    const next = await replaceAccount(seller);
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect([await storedAccount(purchase), (await atStripe(next)).transfers]).toEqual([next, [900]]);
  });

  it.concurrent('an attempt that was wrongly taken for refused is found in the old one', async () => {
    const { seller, product, accountId: about } = await readyStall();
    const refusal = { error: { status: 400 }, applied: true };
    const held = await shop.sandbox.fault({ on: 'create_transfer', about, ...refusal, hold: 'after' });
    const purchase = await shop.buy([product]);
    await held.reached();
    const next = await replaceAccount(seller);
    await held.release();
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect([await storedAccount(purchase), (await atStripe(next)).transfers]).toEqual([about, []]);
  });
});

describe('a currency that Stripe counts differently', () => {
  it.concurrent('is converted for the transfer and the reversal, and booked in our units', async () => {
    const { seller, product, accountId } = await readyStall(5000, { currency: 'UGX' });
    const purchase = await shop.buy([product]);
    await shop.transferReaches(seller, purchase, { status: 'sent', sent_amount: 4500 });
    await shop.refund(purchase, seller, { amount: 1000 });
    await shop.transferReaches(seller, purchase, { reversed_amount: 900 });
    expect(await atStripe(accountId)).toEqual({ transfers: [450_000], reversals: [90_000] });
    expect(await shop.balance(seller)).toMatchObject({ currency: 'UGX', balance: 0, paid_out: 3600 });
  });

  it.concurrent('is listed for an admin, and stays owed, when its unit is not known', async () => {
    const { seller, product, accountId } = await readyStall(5000);
    const refused = await seller.api.put(`/marketplace/products/${product.id}`, { currency: 'IQD' });
    expect(refused.body.errors).toEqual([{ field: 'currency', message: expect.stringContaining('paid in IQD') }]);
    // Like a product that was listed before Stripe was set up.
    await shop.veza.database.query(`UPDATE products SET currency = 'IQD' WHERE id = $1`, [product.id]);
    const purchase = await shop.buy([product]);
    expect((await shop.alerted(purchase, 'transfer_failed')).summary).toContain('counts IQD');
    expect(await shop.sandbox.calls(accountId, 'create_transfer')).toEqual([]);
    expect(await shop.balance(seller)).toMatchObject({ balance: 4500, paid_out: 0 });
    await shop.refund(purchase);
    await shop.transferReaches(seller, purchase, { status: 'reversed' });
  });
});

describe('onboarding', () => {
  it.concurrent('takes a country, which can be corrected until the details are submitted', async () => {
    const seller = await signUpCreator(shop.veza);
    const start = (country: string) => seller.api.post('/marketplace/seller/onboarding', { country });
    expect((await start('France')).body.errors).toMatchObject([{ field: 'country' }]);
    for (const country of ['DE', 'FR', 'FR']) await expectStatus(200, start(country));
    const id = await shop.onboard(seller);
    expect((await shop.sandbox.books(seller.id)).accounts).toMatchObject([{ country: 'DE' }, { id, country: 'FR' }]);
    expect((await start('DE')).body.errors[0].message).toContain('must be FR');
  });
});

describe('money that goes back after a transfer', () => {
  it.concurrent('is reversed at Stripe, in part for a refund and the rest for a chargeback', async () => {
    const sale = await paidOutSale();
    await shop.sandbox.fault({ on: 'create_reversal', about: sale.accountId, error: { status: 504 }, applied: true });
    await shop.refund(sale, sale.seller, { amount: 400 });
    await shop.transferReaches(sale.seller, sale, { status: 'sent', reversed_amount: 360 });
    await shop.sandbox.moveDispute((await shop.sandbox.openDispute(sale.paymentId, 600)).dispute_id, 'lost');
    await shop.transferReaches(sale.seller, sale, { status: 'reversed', reversed_amount: 900 });
    expect(await atStripe(sale.accountId)).toEqual({ transfers: [900], reversals: [360, 540] });
    expect(await shop.balance(sale.seller)).toMatchObject({ balance: 0, debt: 0, paid_out: 0 });
  });

  it.concurrent("is no debt when it was reversed in Stripe's dashboard first", async () => {
    const sale = await paidOutSale();
    await reverseByHand(sale);
    await shop.refund(sale);
    await shop.transferReaches(sale.seller, sale, { status: 'reversed', debt_amount: 0 });
    expect(await shop.accounts(sale)).toEqual({});
  });

  it.concurrent("stops being debt when an admin has reversed it in Stripe's dashboard", async () => {
    const sale = await paidOutSale();
    await shop.sandbox.refuse('create_reversal', sale.accountId, 1);
    await shop.refund(sale);
    const alert = await shop.alerted(sale, 'reversal_refused');
    expect((await shop.resolve(alert, 'mark_succeeded')).status).toBe(409);
    await reverseByHand(sale);
    await expectStatus(200, shop.resolve(alert, 'mark_succeeded'));
    expect([(await shop.transfer(sale.seller, sale)).status, await shop.accounts(sale)]).toEqual(['reversed', {}]);
  });

  it.concurrent('becomes debt when the reversal is refused, and comes out of later sales once', async () => {
    const sale = await paidOutSale();
    const { seller, accountId } = sale;
    await shop.sandbox.refuse('create_reversal', accountId, 1);
    await shop.refund(sale);
    await shop.alerted(sale, 'reversal_refused');
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 900, paid_out: 900 });

    const cheaper = await shop.list(seller, 600);
    const later = await times(3, () => shop.buy([cheaper]));
    for (const purchase of later) await shop.transferReaches(seller, purchase, { status: 'sent' });
    expect((await atStripe(accountId)).transfers.sort((a, b) => a - b)).toEqual([180, 540, 900]);
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 0, paid_out: 1620 });

    for (const purchase of later) await shop.refund(purchase);
    for (const purchase of later) await shop.transferReaches(seller, purchase, { status: 'reversed' });
    expect(await shop.balance(seller)).toMatchObject({ balance: 0, debt: 900, paid_out: 900 });
  });
});

describe('under strain', () => {
  it('ten orders, refunds and payouts at once all finish on two connections', async () => {
    const { seller, product } = await readyStall();
    const buyers = await times(10, () => signUp(shop.veza));
    const purchases = await Promise.all(buyers.map((buyer) => shop.buy([product], buyer)));
    await Promise.all(purchases.map((purchase) => shop.refund(purchase, seller, { amount: 500 })));
    await eventually(async () => expect(await shop.balance(seller)).toMatchObject({ balance: 0, paid_out: 4500 }));
    await eventually(async () => {
      const idle = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'`;
      expect(await shop.veza.database.query(idle)).toEqual([]);
    });
  });

  it('two workers make one transfer and one posting when the first is killed after Stripe has acted', async () => {
    const { seller, product, accountId: about } = await readyStall();
    const heldResponse = await shop.sandbox.fault({ on: 'create_transfer', about, hold: 'after' });
    const purchase = await shop.buy([product]);
    await heldResponse.reached();
    await shop.veza.server.child.stop('SIGKILL');
    const [, second] = await Promise.all([shop.veza.restart(), shop.veza.startServer(), heldResponse.release()]);
    await shop.transferReaches(seller, purchase, { status: 'sent' });
    await second.child.stop();
    expect([(await atStripe(about)).transfers, await shop.postings(purchase)]).toEqual([[900], ['sale', 'transfer']]);
  }, 240_000);
});
