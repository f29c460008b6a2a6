import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { basket, type Product, type Purchase, times, useShop } from '../harness/shop.js';

const shop = useShop({
  SELLER_TRANSFER_DELAY: '0',
  SELLER_TRANSFER_RETRY_INTERVAL: '200ms',
  WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
  TAX_MODE: 'inclusive',
  OPERATOR_NAME: 'Example Music',
  OPERATOR_ADDRESS: '1 Example Street',
  OPERATOR_VAT_NUMBER: 'DE123456789',
});

type Shares = [Account, number][];

/** Ann owns every track. Bob and Cat have the plain role, and Cat has no Stripe account. */
let ann: Account, bob: Account, cat: Account, buyer: Account;
let bobsStripeId: string;
/** Split 50:30:20 among them; all Bob's; and one whose split each test sets for itself. */
let shared: string, given: string, spare: string;

const query = (text: string, ...values: unknown[]) => shop.veza.database.query(text, values);
const toSplits = (shares: Shares) => shares.map(([{ id }, bps]) => ({ user_id: id, share_bps: bps }));
const propose = (track: string, ...shares: Shares) =>
  ann.api.put(`/tracks/${track}/splits`, { splits: toSplits(shares) });
const answer = (user: Account, verb: string, body?: object, track = spare) =>
  user.api.post(`/tracks/${track}/splits/${verb}`, body);
const read = (user = ann) => expectStatus(200, user.api.get(`/tracks/${spare}/splits`));
const list = (track: string, price = 1190) => shop.list(ann, price, { track_id: track });
const listed = async (user: Account, filter = '') =>
  (await expectStatus(200, user.api.get(`/users/me/splits${filter}`))).splits.filter((s: any) => s.track_id === spare);

async function agree(track: string, shares: Shares, accepting: Account[]) {
  const { proposal } = await expectStatus(200, propose(track, ...shares));
  await Promise.all(
    accepting.map((user) => expectStatus(200, answer(user, 'accept', { proposal_id: proposal.id }, track))),
  );
}

async function order(products: Product[], by = buyer): Promise<Purchase> {
  const body = { ...basket(products), billing: { country: 'DE' } };
  const { order: made } = await expectStatus(201, by.api.post('/marketplace/orders', body));
  return { id: made.id, paymentId: made.hyperswitch_payment_id, buyer: by, itemIds: [] };
}

async function pay(purchase: Purchase) {
  await shop.sandbox.pay(purchase.paymentId);
  await shop.reaches(purchase, { status: 'completed' });
  return purchase;
}

const buy = async (track: string, by?: Account) => pay(await order([await list(track)], by));

/** What the order has left with each user, paid out or not, and then in tax and in fees. */
async function holdings(purchase: Purchase, users = [ann, bob, cat]) {
  const entries = (await shop.timeline(purchase)).postings.flatMap((posting: any) => posting.entries);
  const sum = (key: string) =>
    entries.reduce((all: number, each: any) => all + ((each.seller_id ?? each.account) === key ? each.amount : 0), 0);
  return [...users.map(({ id }) => id), 'tax_payable', 'platform_fees'].map(sum);
}

const endsAtZero = (purchase: Purchase) => eventually(async () => expect(await shop.accounts(purchase)).toEqual({}));

async function decide(purchase: Purchase, kind: string) {
  const alert = await eventually(async () => {
    const found = (await shop.openAlerts(purchase)).find((each) => each.kind === kind);
    expect(found).toBeDefined();
    return found;
  });
  await expectStatus(200, shop.resolve(alert, 'accept'));
}

beforeAll(async () => {
  [ann, bob, cat, buyer] = await Promise.all([
    signUpCreator(shop.veza),
    signUp(shop.veza),
    signUp(shop.veza),
    signUp(shop.veza),
  ]);
  const upload = async (frequency: number) =>
    (await processed(ann.api, (await uploadTrack(ann.api, {}, synthesiseWav({ frequency }))).id)).id;
  [shared, given, spare] = await Promise.all([upload(300), upload(400), upload(500)]);
  await query(
    `INSERT INTO tax_rates (country, valid_from, rate_bps, is_seeded) VALUES ('DE', '2020-01-01', 1900, FALSE)`,
  );
  await agree(
    shared,
    [
      [ann, 5000],
      [bob, 3000],
      [cat, 2000],
    ],
    [bob, cat],
  );
  await agree(given, [[bob, 10_000]], [bob]);
  [, bobsStripeId] = await Promise.all([shop.onboard(ann), shop.onboard(bob)]);
}, 120_000);

describe('a proposal', () => {
  it('is refused unless it names up to ten users, once each, with shares that sum to 10000', async () => {
    const nobody = () => ({ ...ann, id: randomUUID() });
    const refused: Shares[] = [
      [[bob, 9999]],
      [
        [bob, 5000],
        [bob, 5000],
      ],
      [
        [ann, 10_000],
        [bob, 0],
      ],
      Array.from({ length: 16 }, () => [nobody(), 625]),
    ];
    for (const shares of refused) await expectStatus(400, propose(spare, ...shares));
    await expectStatus(404, propose(spare, [nobody(), 10_000]));
    expect(await read()).toEqual({ track_id: spare, splits: toSplits([[ann, 10_000]]), active: null, proposal: null });
    expect((await answer(ann, 'accept')).body.code).toBe('no_proposal');
    await expectStatus(403, buyer.api.get('/marketplace/seller/balance'));
  });

  it('cannot name a user who has blocked the owner, or be made with an API key', async () => {
    await buyer.api.post(`/users/${ann.id}/block`);
    expect((await propose(spare, [buyer, 10_000])).body.code).toBe('blocked');
    await buyer.api.delete(`/users/${ann.id}/block`);
    const asked = { name: 'Script', scopes: ['read', 'write'] };
    const { api_key: key } = await expectStatus(201, ann.api.post('/users/me/api-keys', asked));
    const splits = toSplits([[bob, 10_000]]);
    await expectStatus(403, ann.api.as(key.secret).put(`/tracks/${spare}/splits`, { splits }));
  });

  it('cannot be swapped for a worse one behind the back of whoever accepts', async () => {
    const { proposal } = await expectStatus(200, propose(spare, [ann, 5000], [bob, 5000]));
    await expectStatus(200, propose(spare, [ann, 9900], [bob, 100]));
    for (const body of [{ proposal_id: proposal.id }, undefined]) {
      expect((await answer(bob, 'accept', body)).body.code).toBe('proposal_changed');
    }
    expect(await expectStatus(200, answer(bob, 'decline'))).toMatchObject({
      splits: [{ user_id: ann.id }],
      proposal: null,
    });
    expect(await listed(bob)).toEqual([]);
  });

  it('takes effect when the last one accepts, also for a private track', async () => {
    const shares: Shares = [
      [bob, 5000],
      [ann, 4000],
      [cat, 1000],
    ];
    await expectStatus(200, ann.api.put(`/tracks/${spare}`, { visibility: 'private' }));
    await expectStatus(200, propose(spare, ...shares));
    await expectStatus(404, answer(buyer, 'accept'));
    expect((await expectStatus(200, answer(bob, 'accept'))).splits).toHaveLength(1);
    await expectStatus(200, propose(spare, ...shares));
    expect(await listed(cat, '?status=proposed')).toMatchObject([
      { owner_id: ann.id, splits: [{ consent: 'accepted' }, { consent: 'accepted' }, { consent: 'pending' }] },
    ]);
    for (const { body } of await times(2, () => answer(cat, 'accept'))) {
      const active = expect.objectContaining({
        splits: shares.map(([{ username }]) =>
          expect.objectContaining({ user: expect.objectContaining({ username }) }),
        ),
      });
      expect(body).toEqual({ track_id: spare, splits: toSplits(shares), active, proposal: null });
    }
    expect([await listed(cat, '?status=proposed'), await listed(cat)]).toMatchObject([[], [{ status: 'active' }]]);
    await expectStatus(200, ann.api.put(`/tracks/${spare}`, { visibility: 'public' }));
  });

  it('needs whoever loses, and nobody whose share stays; and an order keeps the split that it was made with', async () => {
    const earlier = await order([await list(spare)]);
    await expectStatus(200, propose(spare, [ann, 5000], [bob, 5000]));
    await expectStatus(200, answer(ann, 'accept'));
    await expectStatus(403, answer(bob, 'decline'));
    await expectStatus(403, bob.api.put(`/tracks/${spare}/splits`, { splits: toSplits([[bob, 10_000]]) }));
    expect((await read(cat)).splits).toHaveLength(3);
    expect((await expectStatus(200, answer(cat, 'accept'))).splits).toHaveLength(2);
    expect(await listed(cat)).toEqual([]);
    expect(await holdings(await pay(earlier))).toEqual([360, 450, 90, 190, 100]);
    expect(await holdings(await buy(spare))).toEqual([450, 450, 0, 190, 100]);
  });
});

describe('a split sale', () => {
  it('pays each payee on their own, tells them their part, and lets them change nothing', async () => {
    const receiver = await Receiver.start();
    const hook = { url: receiver.url, events: ['*'] };
    const { webhook_endpoint: endpoint } = await expectStatus(201, bob.api.post('/webhook-endpoints', hook));
    const product = await shop.list(ann, 1190, { track_id: shared, title: 'Trio' });
    const sale = await pay(await order([product]));
    await shop.transferReaches(ann, sale, { status: 'sent', sent_amount: 450 });
    await shop.transferReaches(bob, sale, { status: 'sent', sent_amount: 270 });
    expect(await shop.transfer(cat, sale)).toMatchObject({ status: 'pending', amount: 180 });
    expect((await shop.timeline(sale)).postings[0].entries).toContainEqual(
      expect.objectContaining({ account: 'tax_payable', tax_country: 'DE', tax_rate_bps: 1900, amount: 190 }),
    );
    expect((await cat.api.get('/marketplace/seller/statement')).bytes.toString()).toContain(`${sale.id},Trio,EUR,1.80`);
    await expectStatus(403, shop.askRefund(sale, bob));
    await expectStatus(403, bob.api.put(`/marketplace/products/${product.id}`, { unit_amount: 50 }));
    await expectStatus(404, bob.api.get(`/marketplace/orders/${sale.id}`));
    expect((await expectStatus(200, bob.api.get('/marketplace/orders?role=seller'))).orders).toEqual([]);
    for (const { id } of [ann, bob]) {
      const { orders } = await expectStatus(200, shop.admin.api.get(`/admin/orders?seller_id=${id}&limit=1`));
      expect(orders).toMatchObject([{ id: sale.id }]);
    }
    await eventually(() => {
      const told = receiver.events.filter(({ data }) => data.order_id === sale.id);
      expect(told.map(({ type, data }) => `${type} ${data.amount}`).sort()).toEqual([
        'split.earned 270',
        'transfer.sent 270',
      ]);
    });
    expect(JSON.stringify(receiver.events)).not.toContain(buyer.id);
    await bob.api.delete(`/webhook-endpoints/${endpoint.id}`);
    receiver.stop();
  });

  it('gives back tax, fee and shares in proportion, and ends at zero', async () => {
    const sale = await buy(shared);
    await shop.refund(sale, ann, { amount: 119 });
    expect(await holdings(sale)).toEqual([405, 243, 162, 171, 90]);
    for (const amount of [1, 333]) await shop.refund(sale, ann, { amount });
    expect(await holdings(sale)).toEqual([278, 167, 112, 118, 62]);
    expect(await shop.verify()).toEqual({ ok: true, problems: [] });
    await shop.refund(sale);
    await endsAtZero(sale);
  });

  it('is restored exactly when a chargeback is reversed', async () => {
    const sale = await buy(shared);
    const { dispute_id: id } = await shop.sandbox.openDispute(sale.paymentId, 777);
    await shop.sandbox.moveDispute(id, 'lost');
    await shop.reaches(sale, { status: 'charged_back' });
    expect(await holdings(sale)).toEqual([156, 94, 62, 66, 35]);
    await shop.refund(sale, ann, { amount: 119 });
    await shop.sandbox.moveDispute(id, 'won');
    await decide(sale, 'dispute_contradiction');
    expect(await holdings(sale)).toEqual([405, 243, 162, 171, 90]);
  });

  it("leaves a refused reversal as that payee's debt alone", async () => {
    const sale = await buy(shared);
    await Promise.all([ann, bob].map((payee) => shop.transferReaches(payee, sale, { status: 'sent' })));
    await eventually(async () =>
      expect(await query('SELECT FROM seller_transfers WHERE next_step_at IS NOT NULL')).toEqual([]),
    );
    await shop.sandbox.refuse('create_reversal', bobsStripeId, 1);
    await shop.refund(sale);
    await shop.transferReaches(bob, sale, { debt_amount: 270 });
    await shop.transferReaches(ann, sale, { status: 'reversed', debt_amount: 0 });
    await shop.transferReaches(bob, await buy(given), { offset_amount: 270, sent_amount: 630 });
  });

  it('does not wait for a payee on hold, who cannot give their share away', async () => {
    const hold = `/admin/users/${ann.id}/payout-hold`;
    await expectStatus(200, shop.admin.api.put(hold, { reason: 'Under review.' }));
    const sale = await buy(shared);
    await shop.transferReaches(bob, sale, { status: 'sent' });
    await shop.alerted(sale, 'payout_held');
    expect((await propose(spare, [bob, 10_000])).body.code).toBe('share_on_hold');
    await expectStatus(204, shop.admin.api.delete(hold));
    await shop.transferReaches(ann, sale, { status: 'sent' });
  });

  it('is held for its payees too by a refund request and by a takedown', async () => {
    const [hold, takedown] = [`/admin/users/${bob.id}/payout-hold`, `/admin/tracks/${given}/takedown`];
    await expectStatus(200, shop.admin.api.put(hold, { reason: 'Until the request is made.' }));
    const sale = await buy(given);
    const asked = buyer.api.post(`/marketplace/orders/${sale.id}/refund-requests`, { reason: 'Wrong mix.' });
    const { refund_request: request } = await expectStatus(201, asked);
    const causes = async () =>
      (await shop.admin.api.get(`/admin/held-payouts?seller_id=${bob.id}`)).body.held_payouts.map(
        (each: any) => each.cause,
      );
    await expectStatus(204, shop.admin.api.delete(hold));
    expect(await causes()).toEqual(['refund_request']);
    await expectStatus(200, shop.admin.api.put(takedown, { reason: 'Stolen.' }));
    await expectStatus(200, ann.api.post(`/marketplace/refund-requests/${request.id}/decline`));
    expect(await causes()).toEqual(['takedown']);
    await expectStatus(204, shop.admin.api.delete(takedown, { reason: 'Mistaken.' }));
    await shop.transferReaches(bob, sale, { status: 'sent' });
  });

  it('pays a payee who buys the track, who is otherwise a buyer like any other', async () => {
    const sale = await buy(shared, bob);
    expect(await holdings(sale)).toEqual([450, 270, 180, 190, 100]);
    await shop.refund(sale);
    await endsAtZero(sale);
  });

  it('spreads a release over its tracks, each with its own split', async () => {
    const album = { title: 'Album', visibility: 'public', track_ids: [shared, given, spare] };
    const { release } = await expectStatus(201, ann.api.post('/releases', album));
    const sale = await pay(await order([await shop.list(ann, 1190, { track_id: undefined, release_id: release.id })]));
    expect(await holdings(sale)).toEqual([150 + 150, 90 + 300 + 150, 60, 190, 100]);
    await shop.refund(sale);
    await endsAtZero(sale);
  });

  it('stays exact when sales, refunds and payouts with the same payees cross', async () => {
    const products = await times(12, (index) => list([shared, given, spare][(index * 2) % 3]!, 333 + index));
    await times(6, async (index) => {
      const sale = await pay(await order(products.slice(2 * index, 2 * index + 2)));
      await shop.refund(sale, ann, { amount: 101 });
      await shop.refund(sale);
      await endsAtZero(sale);
    });
  });
});

describe('ledger verify', () => {
  let sale: Purchase;
  beforeAll(async () => (sale = await buy(shared)));

  const PAYEES = 'order_items SET payee_amounts';
  it.each([
    ['splits', 'the payees of item', `${PAYEES}[3] = payee_amounts[3] + $2 WHERE order_id = $1`],
    [
      'transfers',
      'the share of',
      `${PAYEES} = ARRAY[payee_amounts[1] + $2, payee_amounts[2] - $2, 180] WHERE order_id = $1`,
    ],
    ['tax', 'does not follow', 'order_items SET tax_rate_bps = tax_rate_bps + 100 * $2 WHERE order_id = $1'],
    ['tax', 'the tax is 190', 'orders SET tax_amount = tax_amount + $2 WHERE id = $1'],
    [
      'tax',
      'tax_payable EUR DE',
      `order_items SET tax_country = CASE $2::int WHEN 1 THEN 'AT' ELSE 'DE' END WHERE order_id = $1`,
    ],
    [
      'splits',
      'shares of 10003',
      'split_shares SET share_bps = share_bps + $2 FROM splits WHERE id = split_id AND track_id = $1',
    ],
  ])('notices under %s: %s', async (check, detail, change) => {
    const id = change.includes('track_id') ? shared : sale.id;
    await query(`UPDATE ${change}`, id, 1);
    const { problems } = await shop.verify();
    await query(`UPDATE ${change}`, id, -1);
    expect(problems).toContainEqual({ check, subject_id: id, detail: expect.stringContaining(detail) });
  });
});

describe('a payee who leaves', () => {
  it('gives their share back to the owner, in unpaid orders too, and is owed nothing', async () => {
    const unpaid = await order([await list(shared)]);
    await expectStatus(200, propose(spare, [bob, 5000], [cat, 5000]));
    const { data } = (await expectStatus(200, cat.api.get('/users/me/export'))).export;
    expect(data.splits).toContainEqual(expect.objectContaining({ track_id: shared, share_bps: 2000 }));
    const leave = (body = {}) => cat.api.delete('/users/me', { password: cat.password, ...body });
    expect((await leave()).body.code).toBe('deletion_blocked');
    await expectStatus(204, leave({ forfeit_balance: true }));
    expect((await read()).proposal).toBeNull();
    for (const sale of [await pay(unpaid), await buy(shared)])
      expect(await holdings(sale)).toEqual([630, 270, 0, 190, 100]);
    const balance = `/admin/users/${cat.id}/balance`;
    await eventually(async () =>
      expect((await shop.admin.api.get(balance)).body.balances).toMatchObject([{ balance: 0 }]),
    );
    expect(await query('SELECT FROM split_shares WHERE user_id = $1', cat.id)).toEqual([]);
  });

  it('is deleted by an admin, who can write off what cannot be sent', async () => {
    const dan = await signUp(shop.veza);
    await agree(
      spare,
      [
        [bob, 5000],
        [dan, 5000],
      ],
      [dan],
    );
    const sale = await buy(spare);
    await expectStatus(204, shop.admin.api.delete(`/admin/users/${dan.id}`));
    expect((await read()).splits).toEqual(
      expect.arrayContaining(
        toSplits([
          [ann, 5000],
          [bob, 5000],
        ]),
      ),
    );
    await expectStatus(204, shop.admin.api.delete(`/admin/users/${dan.id}/payout-hold`));
    await decide(sale, 'closed_seller_account');
    expect(await holdings(sale, [dan, bob])).toEqual([0, 450, 190, 100]);
  });
});
