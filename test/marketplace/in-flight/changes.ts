import type { Account } from '../../harness/accounts.js';
import { expectStatus } from '../../harness/client.js';
import { failProcessing } from '../../harness/failed-audio.js';
import type { Scene, Setup } from './scene.js';

export interface Change extends Setup {
  make: (scene: Scene) => Promise<unknown>;
  lift?: (scene: Scene) => Promise<unknown>;
}

const reason = 'For the test.';

/** An admin's measure, which PUT places and DELETE lifts. */
function measure(pathOf: (scene: Scene) => string, fields: object = {}): Required<Pick<Change, 'make' | 'lift'>> {
  return {
    make: (scene) => expectStatus(200, scene.shop.admin.api.put(pathOf(scene), { reason, ...fields })),
    lift: (scene) => expectStatus(204, scene.shop.admin.api.delete(pathOf(scene), { reason })),
  };
}

const payoutHold = measure(({ seller }) => `/admin/users/${seller.id}/payout-hold`);
export const takedown = (fields?: object) => measure(({ trackId }) => `/admin/tracks/${trackId}/takedown`, fields);

const leave = ({ api, password }: Account, fields = {}) =>
  expectStatus(204, api.delete('/users/me', { password, ...fields }));
const deleteTrack = ({ api }: Account, id: string) => expectStatus(204, api.delete(`/tracks/${id}`));

function withdraw({ api }: Account, { products }: Scene) {
  return Promise.all(products.map(({ id }) => expectStatus(204, api.delete(`/marketplace/products/${id}`))));
}

export function closeWindow({ shop, buyer }: Scene) {
  const close = `UPDATE orders SET refund_deadline = now() WHERE buyer_id = $1 AND paid_at IS NOT NULL`;
  return shop.veza.database.query(close, [buyer.id]);
}

/** How to bring about each row of the table, by its first cell. */
export const CHANGES: Record<string, Change> = {
  'The seller is suspended': measure(({ seller }) => `/admin/users/${seller.id}/suspension`),
  'An admin deletes the seller': {
    make: ({ shop, seller }) => expectStatus(204, shop.admin.api.delete(`/admin/users/${seller.id}`)),
    lift: payoutHold.lift,
  },
  'The seller deletes their account': { make: ({ seller }) => leave(seller) },
  'The seller leaves with `forfeit_balance` and no Stripe account': {
    hasStripeAccount: false,
    make: ({ seller }) => leave(seller, { forfeit_balance: true }),
  },
  'The seller loses the creator role': {
    make: ({ shop, seller }) =>
      expectStatus(200, shop.admin.api.put(`/admin/users/${seller.id}/role`, { role: 'user' })),
  },
  "An admin holds the seller's payouts": payoutHold,
  'The buyer is suspended': measure(({ buyer }) => `/admin/users/${buyer.id}/suspension`),
  "The buyer's account is deleted": { make: ({ buyer }) => leave(buyer) },
  'The track is taken down': takedown(),
  'The track is taken down with `refund_buyers`': { make: takedown({ refund_buyers: true }).make },
  'An admin deletes the track': { make: ({ shop, trackId }) => deleteTrack(shop.admin, trackId) },
  'The seller deletes the track': { make: ({ seller, trackId }) => deleteTrack(seller, trackId) },
  'The seller makes the track private': {
    make: ({ seller, trackId }) => expectStatus(200, seller.api.put(`/tracks/${trackId}`, { visibility: 'private' })),
  },
  'The ordered audio fails in processing': {
    make: ({ shop, seller, trackId }) => failProcessing(shop, seller, trackId),
  },
  'An admin withdraws the product': { make: (scene) => withdraw(scene.shop.admin, scene) },
  'The seller withdraws the product': { make: (scene) => withdraw(scene.seller, scene) },
  '`ORDER_EXPIRE_AFTER` passes': {
    make: ({ shop, buyer }) =>
      shop.veza.database.query('UPDATE orders SET expires_at = now(), next_check_at = now() WHERE buyer_id = $1', [
        buyer.id,
      ]),
  },
  '`REFUND_WINDOW` closes': { make: closeWindow },
  '`REFUND_WINDOW` closes, and then the refund fails': {
    async make(scene) {
      await closeWindow(scene);
      await scene.shop.sandbox.settleRefund(scene.askedId, { status: 'failed' });
      await scene.shop.reaches(scene.refunding, { status: 'completed' });
    },
  },
  '`REFUND_WINDOW` closes on an open refund request': { asksByRequest: true, make: closeWindow },
};
