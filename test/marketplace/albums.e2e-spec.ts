import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { outcomeOf } from '../accounts/fixtures.js';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { attach } from '../harness/attachments.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { failProcessing } from '../harness/failed-audio.js';
import { pictureForm } from '../harness/pictures.js';
import { basket, type Product, useShop } from '../harness/shop.js';
import { unzip } from '../harness/zip.js';

const shop = useShop({ REFUND_AFTER_DOWNLOAD: 'approval', DELETED_AUDIO_RETENTION: '0', SELLER_TRANSFER_DELAY: '0' });

let seller: Account, buyer: Account, other: Account;
beforeAll(async () => {
  [seller, buyer, other] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza), signUpCreator(shop.veza)]);
});

let frequency = 300;

/** Each has its own bytes, because a takedown follows those. */
async function newTrack(title: string) {
  const audio = synthesiseWav({ frequency: (frequency += 10) });
  const { id } = await processed(seller.api, (await uploadTrack(seller.api, { title }, audio)).id);
  return { id: id as string, audio };
}

async function newRelease(tracks: { id: string }[], fields = {}): Promise<string> {
  const body = { title: 'Tape', track_ids: tracks.map(({ id }) => id), ...fields };
  return (await expectStatus(201, seller.api.post('/releases', body))).release.id;
}

const offer = (fields: object, by = seller) =>
  by.api.post('/marketplace/products', { title: 'Tape', unit_amount: 1000, currency: 'EUR', ...fields });
const list = async (releaseId: string, fields = {}): Promise<Product> =>
  (await expectStatus(201, offer({ release_id: releaseId, ...fields }))).product;
const readProduct = ({ id }: Product) => other.api.get(`/marketplace/products/${id}`);
const readTrack = async ({ id }: { id: string }, by = other) =>
  (await expectStatus(200, by.api.get(`/tracks/${id}`))).track;
const askLink = ({ id }: Product, query = '', by = buyer) => by.api.get(`/marketplace/download/${id}${query}`);
const link = async (...args: Parameters<typeof askLink>): Promise<string> =>
  (await expectStatus(200, askLink(...args))).url;
const download = async (...args: Parameters<typeof askLink>) => (await shop.veza.api.get(await link(...args))).bytes;
const namesIn = async (...args: Parameters<typeof askLink>) => Object.keys(await unzip(await download(...args)));
const takeDown = ({ id }: { id: string }, fields = {}) =>
  expectStatus(200, shop.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: 'An uncleared sample.', ...fields }));
const lift = ({ id }: { id: string }) =>
  expectStatus(204, shop.admin.api.delete(`/admin/tracks/${id}/takedown`, { reason: 'Cleared.' }));

const attachStems = ({ id }: { id: string }, name: string) => attach(seller.api, id, 'stems', Buffer.from(name), name);

/** The originals of a track's versions, oldest first. */
async function storedPaths({ id }: { id: string }) {
  const text = 'SELECT storage_key FROM track_versions WHERE track_id = $1 ORDER BY number';
  return (await shop.veza.database.query(text, [id])).map((row) => join(shop.veza.env.UPLOAD_DIR!, row.storage_key));
}

describe('a release on sale', () => {
  it.concurrent('comes as one ZIP, and stays as it was bought', async () => {
    const [one, two] = await Promise.all([newTrack('AC/DC: Live?'), newTrack('Ночь')]);
    const releaseId = await newRelease([one, two]);
    await expectStatus(200, seller.api.put(`/releases/${releaseId}/cover`, pictureForm()));
    const product = await list(releaseId, { title: 'Tape: 1' });
    expect(product).toMatchObject({ release_id: releaseId, track_id: one.id });
    for (const track of [one, two]) {
      expect(await readTrack(track)).toMatchObject({
        on_sale: true,
        is_preview: true,
        price: null,
        download_url: null,
      });
    }
    const purchase = await shop.buy([product], buyer);
    const readLicense = async () =>
      (await expectStatus(200, buyer.api.get('/marketplace/licenses'))).licenses.find(
        (each: any) => each.order_id === purchase.id,
      );

    const url = await link(product);
    const head = await shop.veza.api.call('HEAD', url);
    expect(head.headers.get('content-disposition')).toBe('attachment; filename="Tape- 1.zip"');
    const [path = ''] = await storedPaths(one);
    await rename(path, `${path}.away`);
    expect(await outcomeOf(shop.veza.api.get(url))).toBe('503 service_unavailable');
    await rename(`${path}.away`, path);
    expect(await readLicense()).toMatchObject({
      first_downloaded_at: null,
      exclusive: false,
      release_id: releaseId,
      tracks: [{ track_id: one.id }, { track_id: two.id, title: 'Ночь', taken_down: false }],
    });

    const { bytes, headers } = await shop.veza.api.get(url);
    expect(headers.get('content-type')).toBe('application/zip');
    expect([head.headers, headers].map((each) => Number(each.get('content-length')))).toEqual([
      bytes.length,
      bytes.length,
    ]);
    const audio = { '01 AC-DC- Live_.wav': one.audio, '02 Ночь.wav': two.audio };
    const files = await unzip(bytes);
    expect(files).toMatchObject(audio);
    expect(Object.keys(files).slice(2)).toEqual([expect.stringMatching(/^cover\.(jpg|png)$/)]);
    expect(await outcomeOf(shop.askRefund(purchase))).toBe('403 refund_needs_approval');
    expect(await readTrack(two, buyer)).toMatchObject({ is_preview: false, download_url: expect.any(String) });

    await uploadVersion(seller.api, two.id, synthesiseWav({ frequency: 200 }));
    await processed(seller.api, two.id);
    await expectStatus(200, seller.api.put(`/tracks/${two.id}`, { title: 'Renamed' }));
    await expectStatus(204, seller.api.delete(`/releases/${releaseId}`));
    expect([(await readProduct(product)).status, (await readTrack(one)).on_sale]).toEqual([404, false]);
    await expectStatus(204, seller.api.delete(`/tracks/${two.id}`));
    const [bought, newer] = await storedPaths(two);
    await eventually(async () => {
      const strays = await shop.veza.database.query('SELECT key FROM stray_files');
      const isGoing = (file = '') => !existsSync(file) || strays.some(({ key }) => file.includes(key));
      expect([isGoing(bought), isGoing(newer)]).toEqual([false, true]);
    });
    expect(await unzip(await download(product))).toEqual(audio);
    expect((await buyer.api.get(`/tracks/${two.id}/download`)).bytes).toEqual(two.audio);

    await shop.refund(purchase, seller);
    expect((await shop.veza.api.get(url)).status).toBe(403);
    expect((await buyer.api.get(`/tracks/${two.id}/stream`)).status).toBe(404);
  });

  it.concurrent('opens only its own files, and loses only the track that is taken down', async () => {
    const [one, two] = await Promise.all([newTrack('One'), newTrack('Two')]);
    const releaseId = await newRelease([one, two]);
    await attachStems(one, 'drums.wav');
    expect(await outcomeOf(offer({ release_id: releaseId, files: ['stems'] }))).toBe('409 file_unavailable');
    for (const name of ['Bass.wav', 'bass.wav']) await attachStems(two, name);
    const product = await list(releaseId, { files: ['mp3', 'stems'] });
    const purchase = await shop.buy([product], buyer);
    await eventually(async () => expect(await namesIn(product)).toEqual(['01 One.mp3', '02 Two.mp3']));
    const stemsOfTwo = ['02 Two/Bass.wav', '02 Two/bass (2).wav'];
    expect(await namesIn(product, '?file=stems')).toEqual(['01 One/drums.wav', ...stemsOfTwo]);
    expect(await download(product, `?track_id=${two.id}`)).toEqual(
      (await unzip(await download(product)))['02 Two.mp3'],
    );
    expect(await outcomeOf(askLink(product, `?track_id=${releaseId}`))).toBe('404 not_found');
    expect(await outcomeOf(askLink(product, '?file=original'))).toBe('403 forbidden');
    expect((await buyer.api.get(`/tracks/${two.id}/download`)).status).toBe(403);

    await takeDown(one);
    expect([await namesIn(product), await namesIn(product, '?file=stems')]).toEqual([['02 Two.mp3'], stemsOfTwo]);
    expect(await outcomeOf(askLink(product, `?track_id=${one.id}`))).toBe('451 taken_down');
    expect((await readProduct(product)).body.product).toMatchObject({ purchasable: true, track_id: two.id });
    const later = await shop.buy([product], other);
    await takeDown(two);
    expect([await outcomeOf(askLink(product)), (await readProduct(product)).status]).toEqual(['451 taken_down', 404]);

    await lift(one);
    expect(await namesIn(product)).toEqual(['01 One.mp3']);
    const { held_payouts: held } = await expectStatus(200, shop.admin.api.get('/admin/held-payouts'));
    expect(held).toContainEqual(expect.objectContaining({ order_id: purchase.id, cause: 'takedown' }));
    await lift(two);
    expect(await namesIn(product, '', other)).toEqual(['01 Two.mp3']);
    await takeDown(two, { refund_buyers: true });
    for (const each of [purchase, later]) await shop.reaches(each, { status: 'refunded' });
  });

  it.concurrent('follows its track list, and ends open orders only for what an admin does', async () => {
    const [one, two, three] = await Promise.all([newTrack('One'), newTrack('Two'), newTrack('Three')]);
    const releaseId = await newRelease([one]);
    const product = await list(releaseId);
    const edit = (body: object) => expectStatus(200, seller.api.put(`/releases/${releaseId}`, body));
    const listed = async () =>
      (await expectStatus(200, other.api.get(`/marketplace/products?release_id=${releaseId}&q=two`))).products;
    await edit({ track_ids: [two.id, three.id] });
    expect(await listed()).toMatchObject([{ id: product.id, track_id: two.id }]);
    expect([(await readTrack(one)).on_sale, (await readTrack(three)).on_sale]).toEqual([false, true]);
    await expectStatus(
      204,
      seller.api.delete(`/marketplace/products/${(await shop.list(seller, 500, { track_id: three.id })).id}`),
    );
    expect((await readTrack(three)).on_sale).toBe(true);

    for (const path of [`/releases/${releaseId}`, `/tracks/${three.id}`]) {
      await expectStatus(200, seller.api.put(path, { visibility: 'private' }));
      expect([await listed(), (await buyer.api.post('/marketplace/orders', basket([product]))).status]).toEqual([
        [],
        404,
      ]);
      await expectStatus(200, seller.api.put(path, { visibility: 'public' }));
    }

    await edit({ track_ids: [one.id, two.id, three.id] });
    const honoured = await shop.order([product], buyer);
    await expectStatus(204, seller.api.delete(`/tracks/${one.id}`));
    expect(await listed()).toMatchObject([{ track_id: two.id }]);
    await shop.sandbox.pay(honoured.paymentId);
    await shop.reaches(honoured, { status: 'completed' });
    const unpaid = await shop.order([product], other);
    await expectStatus(204, shop.admin.api.delete(`/tracks/${three.id}`));
    await shop.reaches(unpaid, { status: 'cancelled' });
    expect(await namesIn(product)).toEqual(['01 One.wav', '02 Two.wav', '03 Three.wav']);

    expect((await buyer.api.get(`/tracks/${two.id}/download`)).bytes).toEqual(two.audio);
    await edit({ track_ids: [] });
    expect([await listed(), (await readTrack(two)).on_sale]).toEqual([[], false]);
  });

  it.concurrent("is paused, and its orders are ended, when a later track's audio fails", async () => {
    const [one, two] = await Promise.all([newTrack('One'), newTrack('Two')]);
    const releaseId = await newRelease([one, two]);
    const product = await list(releaseId);
    const [paid, unpaid] = [await shop.buy([product], buyer), await shop.order([product], other)];
    await failProcessing(shop, seller, two.id);
    await shop.reaches(unpaid, { status: 'cancelled' });
    await shop.reaches(paid, { status: 'refunded' });
    expect([await shop.licenses(paid), await shop.accounts(paid)]).toEqual([['revoked'], {}]);
    expect((await readProduct(product)).body.product.purchasable).toBe(false);
    expect(await outcomeOf(offer({ release_id: releaseId }))).toBe('409 track_failed');
  });

  it.concurrent.each([false, true])(
    'loses its open orders when an admin deletes it (withdrawn: %s)',
    async (isWithdrawn) => {
      const track = await newTrack('One');
      const releaseId = await newRelease([track]);
      const product = await list(releaseId);
      await shop.buy([product], buyer);
      const unpaid = await shop.order([product], other);
      if (isWithdrawn) await expectStatus(204, seller.api.delete(`/marketplace/products/${product.id}`));
      await expectStatus(204, shop.admin.api.delete(`/releases/${releaseId}`));
      await shop.reaches(unpaid, { status: 'cancelled' });
      expect([(await readProduct(product)).status, (await readTrack(track)).on_sale]).toEqual([404, false]);
      expect(await namesIn(product)).toEqual(['01 One.wav']);
    },
  );

  it.concurrent("must be the seller's own, have a track, and not be exclusive", async () => {
    const [open, hidden] = [await newRelease([]), await newRelease([], { visibility: 'private' })];
    const outcomes = await Promise.all(
      [
        offer({}),
        offer({ release_id: open, track_id: open }),
        offer({ release_id: open, exclusive: true }),
        offer({ release_id: open }, other),
        offer({ release_id: hidden }, other),
        offer({ release_id: open }),
      ].map(outcomeOf),
    );
    expect(outcomes).toEqual([
      ...Array(3).fill('400 validation_failed'),
      '403 forbidden',
      '404 not_found',
      '409 release_empty',
    ]);
  });
});
