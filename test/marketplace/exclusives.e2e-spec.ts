import { beforeAll, describe, expect, it } from '@jest/globals';
import { claimsOf, signJwt } from '../accounts/fixtures.js';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { type Answer, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, type Product, type Purchase, times, useShop } from '../harness/shop.js';

const shop = useShop({ REFUND_RECONCILE_AFTER: '500ms', RECONCILE_MAX_INTERVAL: '1s' });

let seller: Account, first: Account, second: Account;
beforeAll(async () => {
  [seller, first, second] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza), signUp(shop.veza)]);
});

const query = (text: string, ...values: unknown[]) => shop.veza.database.query(text, values);
const place = (products: Product[], by: Pick<Account, 'api'>) => by.api.post('/marketplace/orders', basket(products));
const quote = (products: Product[], by: Account) => by.api.post('/marketplace/quotes', basket(products));
const cancel = ({ id, buyer }: Purchase) => expectStatus(200, buyer.api.post(`/marketplace/orders/${id}/cancel`));
const outcome = ({ status, body }: Answer) => [status, body.code];
const relist = (trackId: string) =>
  seller.api.post('/marketplace/products', {
    track_id: trackId,
    title: 'Again',
    unit_amount: 900,
    currency: 'EUR',
    exclusive: true,
  });

async function newTrack(owner = seller): Promise<string> {
  return (await processed(owner.api, (await uploadTrack(owner.api)).id)).id;
}

async function newBeat(owner = seller) {
  const trackId = await newTrack(owner);
  const lease = await shop.list(owner, 1000, { track_id: trackId });
  return { trackId, lease, exclusive: await shop.list(owner, 20_000, { track_id: trackId, exclusive: true }) };
}

/** A declined payment cannot be closed at the provider, so it can still come after its order has ended. */
async function declined(products: Product[], buyer: Account) {
  const purchase = await shop.order(products, buyer);
  await shop.sandbox.decline(purchase.paymentId);
  await shop.reaches(purchase, { status: 'failed' });
  return purchase;
}

async function expectReturned(purchase: Purchase, reason: string) {
  await shop.reaches(purchase, { status: 'refunded' });
  expect(await query('SELECT return_reason FROM order_items WHERE order_id = $1', purchase.id)).toEqual([
    { return_reason: reason },
  ]);
  expect(await shop.licenses(purchase)).not.toContain('active');
  expect(await shop.accounts(purchase)).toEqual({});
}

/** Tokens of accounts that are made in the database, since hashing a password for each would take seconds. */
async function crowd(count: number) {
  const sessions = await query(
    `WITH made AS (
       INSERT INTO users (id, email, email_key, email_verified, username, username_key, role)
       SELECT gen_random_uuid(), name || '@example.com', name || '@example.com', TRUE, name, name, 'user'
       FROM generate_series(1, $1::int) n, concat('fan_', n) name RETURNING id)
     INSERT INTO sessions (id, user_id, expires_at) SELECT gen_random_uuid(), id, now() + interval '1 hour' FROM made
     RETURNING id AS sid, user_id AS sub`,
    count,
  );
  return sessions.map((session) => signJwt({ ...claimsOf(first.token), ...session }));
}

describe('an exclusive licence', () => {
  it.concurrent(
    'gives fifty buyers on two replicas one payable order, whichever way round their carts are',
    async () => {
      const [replica, tokens, ours, theirs] = await Promise.all([
        shop.veza.startServer({ WORKER_ENABLE: 'false' }),
        crowd(50),
        newBeat(),
        signUpCreator(shop.veza).then(newBeat),
      ]);
      const cart = [ours.exclusive, theirs.exclusive];
      const answers = await times(50, (index) =>
        place(index % 4 < 2 ? cart : cart.toReversed(), {
          api: (index % 2 ? replica : shop.veza).api.as(tokens[index]!),
        }),
      );
      await replica.child.stop();
      expect(answers.filter(({ status }) => status !== 201).map(outcome)).toEqual(
        Array(49).fill([409, 'exclusive_reserved']),
      );
      const { order } = answers.find(({ status }) => status === 201)!.body;
      await shop.sandbox.pay(order.hyperswitch_payment_id);
      await shop.reaches(order, { status: 'completed' });
      expect(await query('SELECT order_id FROM order_items WHERE track_id = $1', ours.trackId)).toEqual([
        { order_id: order.id },
      ]);
    },
  );

  it.concurrent(
    'holds every offer through a decline, ends them when sold, and is listed again after a whole refund',
    async () => {
      const [{ trackId, lease, exclusive }, otherId] = await Promise.all([newBeat(), newTrack()]);
      const newRelease = async (ids: string[]) =>
        (await expectStatus(201, seller.api.post('/releases', { title: 'Tape', track_ids: ids }))).release.id;
      const [releaseId, laterId] = [await newRelease([otherId, trackId]), await newRelease([otherId])];
      const album = await shop.list(seller, 1500, { track_id: undefined, release_id: releaseId });
      const earlier = await shop.buy([lease], await signUp(shop.veza));
      const [lateLease, lateAlbum] = [await declined([lease], second), await declined([album], second)];

      const sale = await declined([exclusive], first);
      for (const product of [exclusive, lease, album]) {
        const refusal = await place([product], second);
        expect(outcome(refusal)).toEqual([409, 'exclusive_reserved']);
        expect(Number(refusal.headers.get('retry-after'))).toBeGreaterThan(0);
        expect(refusal.body.detail).not.toContain(sale.id);
      }
      expect((await place([exclusive], first)).body.detail).toContain(sale.id);

      await shop.sandbox.pay(sale.paymentId);
      await shop.reaches(sale, { status: 'completed' });
      for (const product of [exclusive, lease, album]) expect((await place([product], second)).status).toBe(404);
      for (const id of [trackId, otherId]) {
        const { track } = await expectStatus(200, second.api.get(`/tracks/${id}`));
        expect(track).toMatchObject({ on_sale: false, price: null, is_preview: true, download_url: null });
      }
      expect([await shop.licenses(earlier), await shop.licenses(sale)]).toEqual([['active'], ['active']]);
      for (const late of [lateLease, lateAlbum]) {
        await shop.reaches(late, { status: 'cancelled' });
        await shop.sandbox.pay(late.paymentId);
        await expectReturned(late, 'sold_exclusively');
      }

      await shop.list(seller, 1500, { track_id: undefined, release_id: laterId });
      await shop.refund(sale, seller, { amount: 100 });
      for (const refused of [
        relist(trackId),
        seller.api.post('/marketplace/products', {
          release_id: releaseId,
          title: 'Tape',
          unit_amount: 0,
          currency: 'EUR',
        }),
        seller.api.put(`/releases/${laterId}`, { track_ids: [otherId, trackId] }),
      ]) {
        expect(outcome(await refused)).toEqual([409, 'sold_exclusively']);
      }
      await shop.refund(sale);
      await shop.buy([(await expectStatus(201, relist(trackId))).product], second);
    },
  );

  it.concurrent('is free again when its order expires, and a late payment yields to the next buyer', async () => {
    const { exclusive } = await newBeat();
    const about = `https://app.example.com/${exclusive.id}`;
    await shop.sandbox.fault({ on: 'create_payment', about, error: { status: 400 } });
    // An order whose payment the provider refuses to create reserves nothing.
    await expectStatus(502, second.api.post('/marketplace/orders', basket([exclusive], about)));
    const late = await declined([exclusive], first);
    await query('UPDATE orders SET expires_at = now(), next_check_at = now() WHERE id = $1', late.id);
    await shop.reaches(late, { status: 'cancelled' });
    const next = await shop.order([exclusive], second);
    await shop.sandbox.pay(late.paymentId);
    await expectReturned(late, 'exclusive_reserved');
    await shop.sandbox.pay(next.paymentId);
    await shop.reaches(next, { status: 'completed' });
    expect(await shop.licenses(next)).toEqual(['active']);
  });

  it.concurrent('cannot be kept reserved by one account, and goes to one of two late payments', async () => {
    const { exclusive, lease } = await newBeat();
    const abandon = async (buyer: Account) => {
      const purchase = await declined([exclusive], buyer);
      await cancel(purchase);
      return purchase;
    };
    const [attempt] = [await abandon(first), await abandon(first), await abandon(first)];
    const refusal = await place([exclusive], first);
    expect(outcome(refusal)).toEqual([409, 'too_many_reservations']);
    expect(Number(refusal.headers.get('retry-after'))).toBeGreaterThan(3600);
    expect(outcome(await quote([exclusive], first))).toEqual([409, 'too_many_reservations']);
    await shop.buy([lease], first);

    const rivals = [attempt, await abandon(second)];
    await Promise.all(rivals.map(({ paymentId }) => shop.sandbox.pay(paymentId)));
    await eventually(async () => {
      const orders = await Promise.all(rivals.map((rival) => shop.read(rival)));
      expect(orders.map(({ status }) => status).sort()).toEqual(['completed', 'refunded']);
    });
    expect((await Promise.all(rivals.map((rival) => shop.licenses(rival)))).flat()).toEqual(['active']);
  });

  it.concurrent('returns after a reversed chargeback, unless the track has been sold again', async () => {
    const { trackId, exclusive } = await newBeat();
    const chargeBack = async (sale: Purchase) => {
      const { dispute_id: id } = await shop.sandbox.openDispute(sale.paymentId);
      await shop.sandbox.moveDispute(id, 'lost');
      await shop.reaches(sale, { status: 'charged_back' });
      const { product } = await expectStatus(201, relist(trackId));
      const reverse = async () => {
        await shop.sandbox.moveDispute(id, 'won');
        await expectStatus(200, shop.resolve(await shop.alerted(sale, 'dispute_contradiction'), 'accept'));
      };
      return { product, reverse };
    };
    const sale = await shop.buy([exclusive], first);
    const ofSale = await chargeBack(sale);
    const resale = await shop.buy([ofSale.product], second);

    const ofResale = await chargeBack(resale);
    await ofResale.reverse();
    expect(await shop.licenses(resale)).toEqual(['active']);
    expect((await place([ofResale.product], first)).status).toBe(404);

    await ofSale.reverse();
    await expectReturned(sale, 'exclusive_resold');
  });

  it.concurrent('is given away only by a code that names it', async () => {
    const { lease, exclusive } = await newBeat();
    const totalWith = async (code: string, fields: object) => {
      await expectStatus(201, seller.api.post('/marketplace/discounts', { code, ...fields }));
      const body = { ...basket([lease, exclusive]), discount_code: code };
      return (await expectStatus(200, first.api.post('/marketplace/quotes', body))).quote.total_amount;
    };
    expect(await totalWith('HALF', { percent_off: 50 })).toBe(10_500);
    expect(await totalWith('PRESS', { percent_off: 100 })).toBe(20_000);
    expect(await totalWith('GIFT', { percent_off: 100, product_ids: [exclusive.id] })).toBe(1000);
  });

  it.concurrent('is not made by the name of a licence, and can be switched on later', async () => {
    const named = await shop.list(seller, 1000, { license_type: 'exclusive' });
    expect(named).toMatchObject({ exclusive: false });
    await Promise.all([first, second].map((buyer) => shop.buy([named], buyer)));

    const gift = await shop.list(seller, 0, { exclusive: true });
    await expectStatus(200, seller.api.put(`/marketplace/products/${named.id}`, { exclusive: true }));
    const third = await signUp(shop.veza);
    for (const ask of [quote, place])
      expect(outcome(await ask([named, gift], third))).toEqual([400, 'validation_failed']);
    const answers = await Promise.all([first, second, third].map((buyer) => place([gift], buyer)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 404, 404]);
  });
});
