import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { EVENT_TYPES } from '../../libs/platform/events/domain-event.js';
import { signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { PROJECT_ROOT } from '../harness/child.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { scrape } from '../harness/scrape.js';
import { useShop } from '../harness/shop.js';

const shop = useShop({
  WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
  SELLER_TRANSFER_DELAY: '0',
  SELLER_TRANSFER_RETRY_INTERVAL: '200ms',
});

/** The rows of the table under a heading of the manual; a cell is the names that it quotes. */
function tableUnder(heading: string) {
  const [, section] = readFileSync(`${PROJECT_ROOT}docs/events.md`, 'utf8').split(`# ${heading}\n`);
  const rows = section!.split('\n#')[0]!.match(/^\| `.*/gm)!;
  const quotedIn = (cell: string) => [...cell.matchAll(/`(.+?)`/g)].map(([, name]) => name!);
  return rows.map((row) => row.split('|').slice(1).map(quotedIn) as [string[], string[]]);
}

function documentedFields(type: string) {
  const isAbout = (types: string[]) => types.includes(type) || types.includes(type.replace(/\..*/, '.*'));
  return tableUnder('Payloads').flatMap(([types, fields]) => (isAbout(types) ? fields : []));
}

async function useAnAccount() {
  const { api, password } = await signUpCreator(shop.veza);
  const { id } = await processed(api, (await uploadTrack(api, {}, synthesiseWav({ frequency: 311 }))).id);
  await expectStatus(200, api.put(`/tracks/${id}`, { title: 'Renamed' }));
  await expectStatus(200, shop.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: 'Stolen.' }));
  await expectStatus(204, shop.admin.api.delete(`/admin/tracks/${id}/takedown`, { reason: 'Mistaken.' }));
  const { playlist } = await expectStatus(201, api.post('/playlists', { title: 'Tones' }));
  await expectStatus(200, api.put(`/playlists/${playlist.id}`, { title: 'Renamed' }));
  const { release } = await expectStatus(201, api.post('/releases', { title: 'Tones', track_ids: [id] }));
  await expectStatus(200, api.put(`/releases/${release.id}`, { title: 'Renamed' }));
  const ofUnknownCodec = synthesiseWav();
  ofUnknownCodec.writeUInt16LE(0x7777, 20);
  await processed(api, (await uploadTrack(api, {}, ofUnknownCodec)).id);
  await expectStatus(204, api.delete('/users/me', { password }));
}

async function workTogether() {
  const [owner, friend] = await Promise.all([signUpCreator(shop.veza), signUpCreator(shop.veza)]);
  const track = `/tracks/${(await uploadTrack(owner.api)).id}`;
  const { playlist } = await expectStatus(201, owner.api.post('/playlists', { title: 'Ours' }));
  await expectStatus(200, owner.api.put(`/playlists/${playlist.id}/collaborators/${friend.id}`, { role: 'viewer' }));
  for (const role of ['viewer', 'editor']) await owner.api.put(`${track}/collaborators/${friend.id}`, { role });
  for (const path of [`${track}/collaborators/accept`, `${track}/like`, `/users/${owner.id}/follow`]) {
    await expectStatus(200, friend.api.post(path));
  }
  await expectStatus(201, friend.api.post(`${track}/comments`, { body: 'Louder' }));
  await expectStatus(204, friend.api.delete(`${track}/collaborators/${friend.id}`));
  await expectStatus(200, shop.admin.api.put(`/admin/users/${friend.id}/suspension`, { reason: 'Spam.' }));
  await expectStatus(204, shop.admin.api.delete(`/admin/users/${friend.id}/suspension`));
}

async function trade() {
  const { sandbox } = shop;
  const { seller, product } = await shop.stall();
  await sandbox.refuse('create_transfer', await shop.onboard(seller), 1);
  const sale = await shop.buy([product]);
  await shop.transferReaches(seller, sale, { status: 'sent' });
  await sandbox.settleRefund(await shop.openRefund(sale), { status: 'failed' });
  await shop.reaches(sale, { status: 'completed' });
  await shop.refund(sale);
  const fee = { type: 'processor_fee', amount: 25, currency: 'EUR', reason: 'Card fees.' };
  await expectStatus(201, shop.admin.api.post('/admin/adjustments', fee));
  for (const outcome of ['won', 'lost'] as const) {
    const disputed = await shop.buy([product]);
    const { dispute_id: id } = await sandbox.openDispute(disputed.paymentId);
    await shop.reaches(disputed, { status: 'disputed' });
    await sandbox.moveDispute(id, outcome);
  }
  await sandbox.decline((await shop.order([product])).paymentId);
  await sandbox.changePayment((await shop.order([product])).paymentId, { status: 'cancelled' });
}

async function askForRefunds() {
  const { seller, product } = await shop.stall();
  const [appealed, overtaken] = [await shop.buy([product]), await shop.buy([product])];
  const ask = async ({ id, buyer } = appealed) =>
    (await expectStatus(201, buyer.api.post(`/marketplace/orders/${id}/refund-requests`, { reason: 'Wrong mix.' })))
      .refund_request.id;
  for (const verb of ['decline', 'approve'])
    await seller.api.post(`/marketplace/refund-requests/${await ask()}/${verb}`);
  await ask(overtaken);
  await shop.refund(overtaken);
}

async function shareATrack() {
  const { seller, product } = await shop.stall();
  const path = `/tracks/${product.track_id}/splits`;
  const propose = (splits: object[]) => expectStatus(200, seller.api.put(path, { splits }));
  const gift = [{ user_id: shop.admin.id, share_bps: 10_000 }];
  await propose(gift);
  await propose([{ user_id: seller.id, share_bps: 10_000 }]);
  for (const verb of ['decline', 'accept']) {
    await propose(gift);
    await expectStatus(200, shop.admin.api.post(`${path}/${verb}`));
  }
  await shop.buy([product]);
}

test('the manual lists every type of event', () => {
  expect(
    tableUnder('Catalogue')
      .flatMap(([types]) => types)
      .sort(),
  ).toEqual([...EVENT_TYPES].sort());
});

test('every type is really sent, with the fields that the manual names and no email address', async () => {
  const receiver = await Receiver.start();
  await expectStatus(201, shop.admin.api.post('/webhook-endpoints', { url: receiver.url, events: ['*'] }));
  await Promise.all([useAnAccount(), workTogether(), trade(), askForRefunds(), shareATrack()]);
  await eventually(() => expect(new Set(receiver.events.map(({ type }) => type))).toEqual(new Set(EVENT_TYPES)));
  receiver.stop();
  for (const { type, data } of receiver.events) {
    expect([type, Object.keys(data).sort()]).toEqual([type, documentedFields(type).sort()]);
  }
  expect(JSON.stringify(receiver.events)).not.toContain('@example.com');
  const samples = await scrape(shop.veza.api);
  expect(samples.get('veza_disputes_total{status="open"}')).toBe(2);
  expect(samples.get('veza_webhook_attempts_total{outcome="delivered"}')).toBeGreaterThan(0);
}, 180_000);
