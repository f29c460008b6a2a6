import { expectStatus } from '../../harness/client.js';
import { basket } from '../../harness/shop.js';
import { admins, anyone, creators, hiddenOwners, keeps, on, owners, spoils, users } from './route-case.js';
import type { Scene } from './scene.js';

const purchase = (scene: Scene) => scene.purchase();
const sale = (scene: Scene) => scene.sale();
const alert = (scene: Scene) => scene.alert();
const owner = (scene: Scene) => scene.owner();

async function heldSeller(scene: Scene) {
  const seller = await scene.owner();
  await expectStatus(
    200,
    scene.site.shop.admin.api.put(`/admin/users/${seller.id}/payout-hold`, { reason: 'Odd sales.' }),
  );
  return seller;
}

const unpaidOrder = async ({ site: { shop }, owner }: Scene) =>
  shop.order([(await shop.stall()).product], await owner());

async function refundRequest(scene: Scene) {
  const { id, buyer } = await scene.site.shop.buy([await scene.product()]);
  const asking = buyer.api.post(`/marketplace/orders/${id}/refund-requests`, { reason: 'Wrong mix.' });
  return (await expectStatus(201, asking)).refund_request;
}

async function boughtProduct(scene: Scene) {
  await scene.purchase();
  return scene.offer();
}

async function downloadLink(scene: Scene) {
  const { api } = await scene.owner();
  const { url } = await expectStatus(200, api.get(`/marketplace/download/${(await boughtProduct(scene)).id}`));
  const { pathname, searchParams } = new URL(url);
  return { params: [pathname.split('/').at(-2)!], query: String(searchParams) };
}

export const MONEY_CASES = [
  spoils('POST /marketplace/orders', users(201), async (scene) => ({ body: basket([await scene.offer()]) })),
  keeps('GET /marketplace/orders', users()),
  keeps('GET /marketplace/orders/{id}', hiddenOwners(), on(purchase)),
  keeps('GET /marketplace/orders/{id}', hiddenOwners(), on(sale)),
  spoils('POST /marketplace/orders/{id}/refund', owners(), on(sale)),
  spoils('POST /marketplace/orders/{id}/refund', owners(), on(purchase)),
  spoils('POST /marketplace/orders/{id}/cancel', hiddenOwners(), on(unpaidOrder)),
  spoils(
    'POST /marketplace/orders/{id}/refund-requests',
    [401, 404, 404, 201, 403],
    on(purchase, { body: { reason: 'Wrong mix.' } }),
  ),
  keeps('GET /marketplace/refund-requests', users()),
  spoils('POST /marketplace/refund-requests/{id}/approve', hiddenOwners(), on(refundRequest)),
  spoils('POST /marketplace/refund-requests/{id}/decline', hiddenOwners(), on(refundRequest)),
  keeps('GET /marketplace/licenses', users()),
  // No role stands in for a licence.
  keeps('GET /marketplace/download/{product_id}', [401, 403, 403, 200, 403], on(boughtProduct)),
  keeps('GET /marketplace/licenses/{id}/file', anyone(), downloadLink),
  ...['balance', 'transfers', 'statement', 'account'].map((part) =>
    keeps(`GET /marketplace/seller/${part}`, creators()),
  ),
  keeps('POST /marketplace/seller/onboarding', creators()),
  // Nor for a signature.
  keeps('POST /webhooks/hyperswitch', anyone(401), () => ({ body: {} })),
  keeps('POST /webhooks/stripe', anyone(401), () => ({ body: {} })),

  spoils('PUT /admin/users/{id}/payout-hold', admins(), on(owner, { body: { reason: 'Odd sales.' } })),
  spoils('GET /admin/users/{id}/payout-hold', admins(), on(heldSeller)),
  keeps('DELETE /admin/users/{id}/payout-hold', admins(204), on(owner)),
  keeps('GET /admin/held-payouts', admins()),
  keeps('GET /admin/alerts', admins()),
  keeps('POST /admin/alerts/{id}/resolve', admins(), on(alert, { body: { action: 'recheck', note: 'Asked again.' } })),
  keeps('GET /admin/ledger/verify', admins()),
  keeps('GET /admin/orders', admins()),
  keeps(
    'GET /admin/users/{id}/balance',
    admins(),
    on((scene) => scene.owner()),
  ),
  keeps('GET /admin/orders/{id}/timeline', admins(), on(sale)),
  keeps('POST /admin/orders/{id}/sync', admins(), on(sale)),
  keeps('GET /admin/provider-events', admins()),
];
