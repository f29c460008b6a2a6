import { expectStatus } from '../../harness/client.js';
import { admins, hiddenOwners, keeps, on } from './route-case.js';
import type { Scene } from './scene.js';

const purchase = (scene: Scene) => scene.purchase();
const sale = (scene: Scene) => scene.sale();

async function firstOf(scene: Scene, pick: typeof sale, list: 'documents' | 'agreements') {
  const path = `/marketplace/orders/${(await pick(scene)).id}/${list}`;
  return (await expectStatus(200, (await scene.owner()).api.get(path)))[list][0];
}

const license = (pick: typeof sale) => async (scene: Scene) => (await firstOf(scene, pick, 'agreements')).license_id;

export const DOCUMENT_CASES = [
  keeps('GET /marketplace/orders/{id}/agreements', hiddenOwners(), on(purchase)),
  keeps('GET /marketplace/licenses/{id}/agreement', hiddenOwners(), on(license(purchase))),
  keeps('GET /marketplace/licenses/{id}/agreement', hiddenOwners(), on(license(sale))),
  keeps('GET /marketplace/orders/{id}/documents', hiddenOwners(), on(purchase)),
  keeps('GET /marketplace/orders/{id}/documents', [401, 404, 404, 403, 200], on(sale)),
  keeps(
    'GET /marketplace/documents/{id}',
    hiddenOwners(),
    on((scene) => firstOf(scene, purchase, 'documents')),
  ),
  keeps('GET /admin/documents', admins()),
];
