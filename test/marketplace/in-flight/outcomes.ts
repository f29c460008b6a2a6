import { expect } from '@jest/globals';
import { expectStatus } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import type { Purchase } from '../../harness/shop.js';
import type { Scene } from './scene.js';

type Check = (scene: Scene) => Promise<unknown>;

// From the database, since a suspended or deleted party cannot ask.
export async function licensesOf({ shop }: Pick<Scene, 'shop'>, { id }: Purchase) {
  const rows = await shop.veza.database.query('SELECT status FROM licenses WHERE order_id = $1', [id]);
  return rows.map(({ status }) => status);
}

const downloadStatus = async ({ shop, downloadUrl }: Scene) => (await shop.veza.api.get(downloadUrl)).status;
const sentFor = async ({ shop, paid }: Scene) => await shop.sandbox.calls(paid.id, 'create_transfer');

async function payAndOwn(scene: Scene, purchase: Purchase) {
  await scene.shop.sandbox.pay(purchase.paymentId);
  await scene.shop.reaches(purchase, { status: 'completed', refunds: [] });
  expect(await licensesOf(scene, purchase)).toEqual(['active']);
}

function makePayoutDue({ shop, paid }: Scene) {
  const due = 'UPDATE seller_transfers SET due_at = now(), next_step_at = now() WHERE order_id = $1';
  return shop.veza.database.query(due, [paid.id]);
}

export async function expectPaidOut(scene: Scene) {
  await eventually(async () => expect(await scene.shop.accounts(scene.paid)).toMatchObject({ seller_paid_out: 900 }));
  expect([await sentFor(scene), await scene.shop.openAlerts(scene.paid)]).toMatchObject([[{ status: 200 }], []]);
}

export const expectDownload = async (scene: Scene) => expect(await downloadStatus(scene)).toBe(200);

/** What each word of the table means, by column. */
export const OUTCOMES: Record<string, Record<string, Check>> = {
  'An unpaid order': {
    Payable: (scene) => payAndOwn(scene, scene.unpaid),
    async Cancelled({ shop, unpaid }) {
      await shop.reaches(unpaid, { status: 'cancelled' });
      await eventually(async () => {
        expect((await shop.sandbox.books(unpaid.paymentId)).payments).toMatchObject([{ status: 'cancelled' }]);
      });
    },
  },
  'A payment already begun': {
    Honoured: (scene) => payAndOwn(scene, scene.paying),
    async Returned(scene) {
      const { shop, paying } = scene;
      await shop.sandbox.pay(paying.paymentId);
      await shop.reaches(paying, { status: 'refunded', refunds: [{ amount: 1000 }] });
      expect([await licensesOf(scene, paying), await shop.accounts(paying)]).toEqual([[], {}]);
    },
  },
  'A paid licence': {
    Kept: expectDownload,
    async Unusable(scene) {
      expect([403, 451]).toContain(await downloadStatus(scene));
      expect(await licensesOf(scene, scene.paid)).toEqual(['active']);
    },
    async Refunded(scene) {
      await scene.shop.reaches(scene.paid, { status: 'refunded' });
      expect(await licensesOf(scene, scene.paid)).toEqual(['revoked']);
    },
  },
  'An unsent payout': {
    async Sent(scene) {
      await makePayoutDue(scene);
      await expectPaidOut(scene);
    },
    async Held(scene) {
      const { shop, paid, seller } = scene;
      await makePayoutDue(scene);
      await shop.alerted(paid, 'payout_held');
      const list = await expectStatus(200, shop.admin.api.get(`/admin/held-payouts?seller_id=${seller.id}`));
      expect(list.held_payouts).toContainEqual(expect.objectContaining({ order_id: paid.id, held_amount: 900 }));
      expect(await sentFor(scene)).toEqual([]);
    },
    'Taken back': async (scene) =>
      expect([await scene.shop.accounts(scene.paid), await sentFor(scene)]).toEqual([{}, []]),
    Forfeited: ({ shop, paid }) =>
      eventually(async () => expect(await shop.accounts(paid)).toMatchObject({ platform_adjustments: 900 })),
  },
  'A refund asked in time': {
    async Completes({ shop, refunding, askedId }) {
      await shop.sandbox.settleRefund(askedId);
      await shop.reaches(refunding, { status: 'refunded', refunds: [{ id: askedId }] });
      expect(await shop.accounts(refunding)).toEqual({});
    },
    'Can be asked again': ({ shop, refunding }) => shop.refund(refunding),
    async 'Can be approved'({ shop, seller, refunding, askedId }) {
      await expectStatus(200, seller.api.post(`/marketplace/refund-requests/${askedId}/approve`, {}));
      await shop.reaches(refunding, { status: 'refunded' });
    },
  },
};
