import { describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadForm, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Product, useShop } from '../harness/shop.js';
import { decodedSeconds } from './make-audio.js';
import { filesOnDisk } from './traces.js';

const shop = useShop({ DELETED_AUDIO_RETENTION: '1ms', FILE_CLEANUP_INTERVAL: '200ms' });

const [first, second, third] = [1, 2, 3].map((seconds) => synthesiseWav({ seconds })) as [Buffer, Buffer, Buffer];

async function trackOnSale(audio = first) {
  const seller = await signUpCreator(shop.veza);
  const { id } = await processed(seller.api, (await uploadTrack(seller.api, {}, audio)).id);
  return { seller, id, product: await shop.list(seller, 1000, { track_id: id }) };
}

async function replace(owner: Account, trackId: string, audio: Buffer) {
  await uploadVersion(owner.api, trackId, audio);
  return processed(owner.api, trackId);
}

/** By every way that a buyer has: the track's download, its stream, and the licence's link. */
async function expectHolds({ api }: Account, product: Product, audio: Buffer) {
  expect((await api.get(`/tracks/${product.track_id}/download`)).bytes.equals(audio)).toBe(true);
  const heard = await decodedSeconds((await api.get(`/tracks/${product.track_id}/stream`)).bytes);
  expect(heard).toBeCloseTo(await decodedSeconds(audio), 1);
  const { url } = await expectStatus(200, api.get(`/marketplace/download/${product.id}`));
  expect((await shop.veza.api.get(url)).bytes.equals(audio)).toBe(true);
}

/** The numbers of a track's versions of which any file is stored. */
async function storedVersions(trackId: string) {
  const files = (await filesOnDisk(shop.veza)).join();
  const versions = await shop.veza.database.query('SELECT id, number FROM track_versions WHERE track_id = $1', [
    trackId,
  ]);
  return versions.flatMap(({ id, number }) => (files.includes(id) ? [number] : [])).sort();
}

describe('a new version', () => {
  test('becomes what everyone hears, and the old one is kept for the owner alone', async () => {
    const owner = await signUpCreator(shop.veza);
    const { id } = await uploadTrack(owner.api, { title: 'Mix' }, first);
    expect(await replace(owner, id, second)).toMatchObject({ title: 'Mix', version: 2, duration_seconds: 2 });
    expect((await shop.veza.api.get(`/tracks/${id}/download`)).bytes.equals(second)).toBe(true);
    expect((await owner.api.get(`/tracks/${id}/download?version=1`)).bytes.equals(first)).toBe(true);
    for (const route of ['download', 'stream', 'waveform']) {
      expect((await shop.veza.api.get(`/tracks/${id}/${route}?version=1`)).status).toBe(404);
    }
  });

  test('is refused from a stranger, with track fields, or when it is not audio', async () => {
    const [owner, stranger] = [await signUpCreator(shop.veza), await signUpCreator(shop.veza)];
    const { id } = await uploadTrack(owner.api, {}, first);
    const answers = [
      await stranger.api.post(`/tracks/${id}/versions`, uploadForm({}, second)),
      await owner.api.post(`/tracks/${id}/versions`, uploadForm({ title: 'Other' }, second)),
      await owner.api.post(`/tracks/${id}/versions`, uploadForm({}, Buffer.from('not audio'))),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 400, 415]);
    expect((await owner.api.get(`/tracks/${id}/download`)).bytes.equals(first)).toBe(true);
  });

  test('gets a number of its own when several arrive at once', async () => {
    const owner = await signUpCreator(shop.veza);
    const { id } = await uploadTrack(owner.api);
    const sent = [first, second, third];
    const tracks = await Promise.all(sent.map((audio) => uploadVersion(owner.api, id, audio)));
    expect(tracks.map(({ version }) => version).sort()).toEqual([2, 3, 4]);
    for (const [index, { version }] of tracks.entries()) {
      expect((await owner.api.get(`/tracks/${id}/download?version=${version}`)).bytes.equals(sent[index]!)).toBe(true);
    }
  });
});

describe('a track on sale', () => {
  test('is 30 seconds long to all but its buyers, whatever range they ask for', async () => {
    const { id, product } = await trackOnSale(synthesiseWav({ seconds: 64 }));
    const [stream, stranger] = [`/tracks/${id}/stream`, await signUp(shop.veza)];
    const preview = await stranger.api.get(stream);
    expect(await decodedSeconds(preview.bytes)).toBeCloseTo(30, 1);
    const beyond = await stranger.api.get(stream, { headers: { range: `bytes=${preview.bytes.length}-` } });
    expect([beyond.status, (await stranger.api.get(`/tracks/${id}/download`)).status]).toEqual([416, 403]);

    await shop.buy([product], stranger);
    const full = await stranger.api.get(stream, { headers: { 'if-none-match': preview.headers.get('etag')! } });
    expect(await decodedSeconds(full.bytes)).toBeCloseTo(64, 1);
  });
});

describe('a buyer keeps the version bought', () => {
  test('after the track is replaced, and after it is deleted, when only unsold versions are removed', async () => {
    const { seller, id, product } = await trackOnSale();
    const early = (await shop.buy([product])).buyer;
    await replace(seller, id, second);
    const late = (await shop.buy([product])).buyer;
    await replace(seller, id, third);
    await expectHolds(early, product, first);
    expect((await early.api.get(`/tracks/${id}/download?version=2`)).status).toBe(404);
    expect((await early.api.get(`/tracks/${id}/download?version=3`)).status).toBe(403);
    expect(await storedVersions(id)).toEqual([1, 2, 3]);

    await expectStatus(204, seller.api.delete(`/tracks/${id}`));
    await eventually(async () => expect(await storedVersions(id)).toEqual([1, 2]));
    await expectHolds(early, product, first);
    await expectHolds(late, product, second);
    expect((await late.api.get(`/tracks/${id}`)).status).toBe(404);
    expect((await shop.veza.api.get(`/tracks/${id}/stream`)).status).toBe(404);
  });

  test('in `stream_url` too, once the track is off sale and open to all', async () => {
    const { seller, id, product } = await trackOnSale();
    const { buyer } = await shop.buy([product]);
    await expectStatus(204, seller.api.delete(`/marketplace/products/${product.id}`));
    expect((await replace(seller, id, second)).stream_url).not.toContain('grant');
    const { track } = await expectStatus(200, buyer.api.get(`/tracks/${id}`));
    expect(track).toMatchObject({ version: 1, on_sale: false, visibility: 'public' });
    expect(await decodedSeconds((await shop.veza.api.get(track.stream_url)).bytes)).toBeCloseTo(1, 1);
    expect((await shop.veza.api.get(track.waveform_url)).body.waveform.duration_seconds).toBe(1);
  });

  test('when the track is replaced and deleted between the order and its payment', async () => {
    const { seller, id, product } = await trackOnSale();
    const purchase = await shop.order([product]);
    await replace(seller, id, second);
    await expectStatus(204, seller.api.delete(`/tracks/${id}`));
    await eventually(async () => expect(await storedVersions(id)).toEqual([1]));
    await shop.sandbox.pay(purchase.paymentId);
    await shop.reaches(purchase, { status: 'completed' });
    await expectHolds(purchase.buyer, product, first);
  });
});

describe('files that nothing needs are removed:', () => {
  test('those of a deleted account', async () => {
    const owner = await signUpCreator(shop.veza);
    const { id } = await processed(owner.api, (await uploadTrack(owner.api)).id);
    expect(await storedVersions(id)).toEqual([1]);
    await expectStatus(204, owner.api.delete('/users/me', { password: owner.password }));
    await eventually(async () => expect(await storedVersions(id)).toEqual([]));
  });

  test('one whose server died between storing and recording it, and no other', async () => {
    const { veza } = shop;
    const owner = await signUpCreator(veza);
    const { id } = await processed(owner.api, (await uploadTrack(owner.api, {}, first)).id);
    const replica = await veza.startServer({ WORKER_ENABLE: 'false' });
    const before = await filesOnDisk(veza);

    const blocker = new pg.Client(veza.database.url);
    await blocker.connect();
    await blocker.query(`BEGIN; SELECT FROM tracks WHERE id = '${id}' FOR UPDATE`);
    const upload = replica.api.as(owner.token).post(`/tracks/${id}/versions`, uploadForm({}, second));
    const lost = expect(upload).rejects.toThrow();
    const added = async () => (await filesOnDisk(veza)).filter((key) => !before.includes(key));
    await eventually(async () => expect(await added()).toEqual([expect.stringMatching(/^tracks/)]));
    await replica.child.stop('SIGKILL');
    await Promise.all([lost, blocker.end()]);

    expect(await added()).toHaveLength(1);
    await veza.database.query('UPDATE stray_files SET remove_after = now()');
    await eventually(async () => expect(await filesOnDisk(veza)).toEqual(before));
    await eventually(async () => expect(await veza.database.query('SELECT key FROM stray_files')).toEqual([]));
    expect((await owner.api.get(`/tracks/${id}/download`)).bytes.equals(first)).toBe(true);
  });
});
