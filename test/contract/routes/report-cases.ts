import { expectStatus } from '../../harness/client.js';
import { admins, keeps, on } from './route-case.js';
import type { Scene } from './scene.js';

const FEE = { type: 'processor_fee', amount: 125, currency: 'EUR', reason: 'Card fees.', confirm: true };

async function bookedFee(scene: Scene) {
  return (await expectStatus(201, scene.site.shop.admin.api.post('/admin/adjustments', FEE))).adjustment;
}

export const REPORT_CASES = [
  keeps('GET /admin/reports/revenue', admins()),
  keeps('GET /admin/reports/tax', admins()),
  keeps('POST /admin/adjustments', admins(201), () => ({ body: FEE })),
  keeps('GET /admin/adjustments', admins()),
  keeps('GET /admin/adjustments/{id}', admins(), on(bookedFee)),
  keeps('POST /admin/adjustments/{id}/reverse', admins(201), on(bookedFee, { body: { reason: 'Booked twice.' } })),
];
