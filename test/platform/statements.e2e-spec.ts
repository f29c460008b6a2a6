import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { type Account, createApiKey, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { attach } from '../harness/attachments.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { TAX_ON, times, useShop } from '../harness/shop.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import type { Server } from '../harness/veza.js';

const ROWS = 4;
const BILLING = { billing: { country: 'DE' } };
const MOST_STATEMENTS = 5;
const EXECUTE = 'E\0\0\0\x09\0\0\0\0\0';

/** Every list, with who reads it. */
const LISTS = {
  '/admin/abuse-reports': 'admin',
  '/admin/adjustments': 'admin',
  '/admin/alerts': 'admin',
  '/admin/audit/logs': 'admin',
  '/admin/documents': 'admin',
  '/admin/held-payouts': 'admin',
  '/admin/orders': 'admin',
  '/admin/provider-events': 'admin',
  '/admin/takedowns': 'admin',
  '/admin/tax-evidence': 'admin',
  '/admin/users': 'admin',
  '/auth/sessions': 'seller',
  '/marketplace/discounts': 'seller',
  '/feed': 'buyer',
  '/genres': 'buyer',
  '/marketplace/licenses': 'buyer',
  '/marketplace/orders': 'buyer',
  '/marketplace/products': 'buyer',
  '/marketplace/refund-requests': 'buyer',
  '/marketplace/seller/transfers': 'seller',
  '/notifications': 'seller',
  '/playlists': 'seller',
  '/playlists/{id}/collaborators': 'seller',
  '/playlists/{id}/tracks': 'seller',
  '/releases': 'seller',
  '/tracks': 'seller',
  '/tracks/{id}/attachments': 'seller',
  '/tracks/{id}/collaborators': 'seller',
  '/tracks/{id}/comments': 'seller',
  '/tracks/{id}/history': 'seller',
  '/tracks/{id}/likes': 'seller',
  '/tracks/{id}/shares': 'seller',
  '/tracks/{id}/versions': 'seller',
  '/users': 'buyer',
  '/users/me/api-keys': 'seller',
  '/users/me/blocks': 'buyer',
  '/users/me/collaborations': 'buyer',
  '/users/me/history': 'buyer',
  '/users/me/likes': 'buyer',
  '/users/me/splits': 'seller',
  '/users/{id}/followers': 'buyer',
  '/users/{id}/following': 'buyer',
  '/webhook-endpoints': 'seller',
  '/webhook-endpoints/{id}/deliveries': 'seller',
} as const;

const shop = useShop({ ...TAX_ON, WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' });
let accounts: Record<'admin' | 'seller' | 'buyer', Account>;
let ids: Record<string, string>;
let receiver: Receiver;
let proxy: TcpProxy;
/** It runs no worker, so all that passes the proxy comes from requests. */
let replica: Server;
let statements = 0;

async function fillLists() {
  const [seller, buyer] = [await signUpCreator(shop.veza), await signUp(shop.veza)];
  const create = async (path: string, name: string, body: object) =>
    (await expectStatus(201, seller.api.post(path, body)))[name].id as string;
  const hook = { url: receiver.url, events: ['*'] };
  const [endpoint] = await times(ROWS, () => create('/webhook-endpoints', 'webhook_endpoint', hook));
  const [playlist] = await times(ROWS, () => create('/playlists', 'playlist', { title: 'Set' }));
  const tracks = await times(ROWS, async () => (await processed(seller.api, (await uploadTrack(seller.api)).id)).id);
  for (const track of tracks) {
    await create('/releases', 'release', { title: 'Album', track_ids: tracks.slice(0, tracks.indexOf(track) + 1) });
    const friend = await signUp(shop.veza);
    await signIn(shop.veza, seller);
    await createApiKey(seller, ['read']);
    await buyer.api.post(`/tracks/${track}/like`);
    await buyer.api.post(`/tracks/${track}/plays`);
    await friend.api.post(`/tracks/${tracks[0]}/like`);
    await friend.api.post(`/tracks/${tracks[0]}/comments`, { body: 'Louder' });
    await attach(seller.api, tracks[0]);
    await seller.api.post(`/tracks/${tracks[0]}/share`, { permission: 'stream' });
    await seller.api.post(`/playlists/${playlist}/tracks`, { track_id: track });
    await seller.api.put(`/playlists/${playlist}/collaborators/${friend.id}`, { role: 'viewer' });
    await seller.api.put(`/tracks/${track}/splits`, { splits: [{ user_id: friend.id, share_bps: 10_000 }] });
    await seller.api.put(`/tracks/${track}`, { genre: track.slice(0, 8) });
    await seller.api.put(`/tracks/${tracks[0]}/collaborators/${friend.id}`, { role: 'viewer' });
    await seller.api.put(`/tracks/${track}/collaborators/${buyer.id}`, { role: 'viewer' });
    await friend.api.post(`/tracks/${tracks[0]}/collaborators/accept`);
    await friend.api.post(`/users/${seller.id}/follow`);
    await seller.api.post(`/users/${friend.id}/follow`);
    await buyer.api.post(`/users/${friend.id}/block`);
    const product = await shop.list(seller, 1000, { track_id: track });
    await create('/marketplace/discounts', 'discount', { code: track, percent_off: 10 });
    const purchase = await shop.buy([product], buyer, BILLING);
    await shop.refund(purchase, seller, { amount: 100 });
    const goodwill = { type: 'goodwill', seller_id: seller.id, amount: 100, currency: 'EUR', confirm: true };
    await shop.admin.api.post('/admin/adjustments', { ...goodwill, reason: 'To fill the list.' });
    await buyer.api.post(`/marketplace/orders/${purchase.id}/refund-requests`, { reason: 'Wrong mix.' });
    const underpaid = await shop.order([product], friend, BILLING);
    await shop.sandbox.pay(underpaid.paymentId, { amount: 900 });
  }
  await times(ROWS, async (index) => {
    const { id } = await uploadTrack(seller.api, {}, synthesiseWav({ frequency: 900 + index }));
    await shop.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: 'Stolen.' });
    await seller.api.post('/abuse-reports', { subject_type: 'track', subject_id: id, category: 'appeal' });
  });
  for (let more = 1; more < ROWS; more++) await uploadVersion(seller.api, tracks[0]);
  await shop.admin.api.put(`/admin/users/${seller.id}/payout-hold`, { reason: 'To fill the list.' });
  await buyer.api.post(`/users/${seller.id}/follow`);
  accounts = { admin: shop.admin, seller, buyer };
  ids = { users: seller.id, tracks: tracks[0], playlists: playlist!, 'webhook-endpoints': endpoint! };
}

beforeAll(async () => {
  receiver = await Receiver.start();
  await fillLists();
  proxy = await TcpProxy.before(shop.veza.database.url);
  // A statement is either a simple query or an Execute, of which one packet can hold many.
  proxy.onRequest = (data) => {
    const packet = data.toString('latin1');
    statements += packet.startsWith('Q') ? 1 : packet.split(EXECUTE).length - 1;
  };
  replica = await shop.veza.startServer({ DATABASE_URL: proxy.url, WORKER_ENABLE: 'false' });
}, 240_000);

afterAll(async () => {
  await replica.child.stop('SIGKILL');
  await proxy.stop();
  receiver.stop();
});

async function statementsFor(template: keyof typeof LISTS, limit: number) {
  const path = template.replace('{id}', ids[template.split('/')[1]!] ?? '');
  statements = 0;
  const body = await expectStatus(200, replica.api.as(accounts[LISTS[template]].token).get(`${path}?limit=${limit}`));
  expect(Object.values(body).find(Array.isArray)).toHaveLength(limit);
  return statements;
}

test('every list of the OpenAPI document is counted', async () => {
  const { paths } = (await replica.api.contract()).document;
  const lists = Object.keys(paths).filter((path) => paths[path].get?.parameters?.some((p: any) => p.name === 'cursor'));
  expect(lists.map((path) => path.replace('/api/v1', '')).sort()).toEqual(Object.keys(LISTS).sort());
});

test.each(Object.keys(LISTS) as (keyof typeof LISTS)[])('%s takes as many statements for a longer page', (path) =>
  // Tried again when the job queue's own refresh falls into the count, or a list is still filling.
  eventually(async () => {
    const forOne = await statementsFor(path, 1);
    expect(forOne).toBeGreaterThan(0);
    expect(forOne).toBeLessThanOrEqual(MOST_STATEMENTS);
    expect(await statementsFor(path, ROWS)).toBe(forOne);
  }),
);

test("a release's page takes as many statements for more tracks", () =>
  eventually(async () => {
    const api = replica.api.as(accounts.buyer.token);
    const counts = new Map<number, number>();
    for (const { id } of (await expectStatus(200, api.get('/releases'))).releases) {
      statements = 0;
      const { release } = await expectStatus(200, api.get(`/releases/${id}`));
      counts.set(release.tracks.length, statements);
    }
    expect(counts.get(1)).toBeLessThanOrEqual(MOST_STATEMENTS);
    expect(counts.get(ROWS)).toBe(counts.get(1));
  }));

test('simultaneous reads each get their own row, and only their own failure', async () => {
  const seller = await signUpCreator(shop.veza);
  const products = await times(4, (index) => shop.list(seller, 1000 + index));
  await shop.veza.database.query('UPDATE products SET unit_amount = 2 ^ 60 WHERE id = $1', [products[1]!.id]);
  const ids = [...products.map(({ id }) => id), randomUUID()];
  // Requests in one packet are all read in one turn of the event loop.
  const requests = [ids, ids, ids, ids]
    .flat()
    .map((id) => `GET /api/v1/marketplace/products/${id} HTTP/1.1\r\nHost: veza\r\n`);
  const socket = connect(Number(new URL(replica.url).port), '127.0.0.1');
  socket.write(`${requests.join('\r\n')}Connection: close\r\n\r\n`);
  const answers = (await text(socket)).split('HTTP/1.1 ').slice(1);
  await shop.veza.database.query('UPDATE products SET unit_amount = 1001 WHERE id = $1', [products[1]!.id]);

  const outcomes = answers.map((answer) => /"unit_amount":(\d+)/.exec(answer)?.[1] ?? answer.slice(0, 3));
  expect(outcomes).toEqual(Array(4).fill(['1000', '500', '1002', '1003', '404']).flat());
});
