import { randomUUID } from 'node:crypto';
import { expectStatus } from '../../harness/client.js';
import { basket } from '../../harness/shop.js';
import { admins, creators, hiddenOwners, keeps, on, users } from './route-case.js';
import type { Scene } from './scene.js';

const newCode = () => ({ code: randomUUID(), percent_off: 10 });

async function discount(scene: Scene) {
  const { api } = await scene.owner();
  return (await expectStatus(201, api.post('/marketplace/discounts', newCode()))).discount;
}

export const CHECKOUT_CASES = [
  // The product is the owner's own.
  keeps('POST /marketplace/quotes', [401, 200, 200, 400, 200], async (scene) => ({
    body: basket([await scene.product()]),
  })),
  keeps('POST /marketplace/discounts', creators(201), () => ({ body: newCode() })),
  keeps('GET /marketplace/discounts', creators()),
  keeps('DELETE /marketplace/discounts/{id}', hiddenOwners(204), on(discount)),
  keeps('GET /marketplace/billing', users()),
  keeps('DELETE /marketplace/billing', users(204)),
  keeps('GET /admin/tax-rates', admins()),
  keeps('PUT /admin/tax-rates/{country}', admins(), () => ({ params: ['DE'], body: { rate_bps: 1900 } })),
  keeps('GET /admin/tax-evidence', admins()),
];
