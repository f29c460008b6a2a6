import { describe, expect, test } from '@jest/globals';
import { outcomeOf } from '../accounts/fixtures.js';
import { share, statusOf } from '../catalog/fixtures.js';
import { filesOnDisk } from '../catalog/traces.js';
import { Tus } from '../catalog/tus.js';
import { signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadForm, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, times, useShop } from '../harness/shop.js';
import { listed, Moderator, REASON, report, uniqueAudio } from './moderation-fixtures.js';

const STREAM_SERVER_KEY = 'a-key-for-the-stream-server-to-send';
const TAKEN_DOWN = '451 taken_down';

const shop = useShop({
  STREAM_SERVER_INTERNAL_API_KEY: STREAM_SERVER_KEY,
  DELETED_AUDIO_RETENTION: '0',
  FILE_CLEANUP_INTERVAL: '200ms',
  SELLER_TRANSFER_DELAY: '0',
  SELLER_TRANSFER_RETRY_INTERVAL: '200ms',
});
const moderator = new Moderator(shop);

async function trackOnSale() {
  const track = await moderator.creator();
  return { ...track, product: await shop.list(track.owner, 1000, { track_id: track.id }) };
}

describe('a takedown', () => {
  test('stops every delivery to all but admins, and lifting restores each', async () => {
    const { owner, id, product } = await trackOnSale();
    const { buyer } = await shop.buy([product]);
    const visitor = shop.veza.api;
    const { token } = await share(owner.api, id, { permission: 'download' });
    const { url } = await expectStatus(200, buyer.api.get(`/marketplace/download/${product.id}`));
    const { track } = await expectStatus(200, buyer.api.get(`/tracks/${id}`));
    const deliveries = () => [
      visitor.get(`/tracks/${id}/stream`),
      visitor.get(`/tracks/${id}/waveform`),
      visitor.get(track.stream_url),
      visitor.get(url),
      visitor.get(`/tracks/shared/${token}`),
      visitor.get(`/tracks/${id}/download?share=${token}`),
      buyer.api.get(`/tracks/${id}/download`),
      buyer.api.get(`/marketplace/download/${product.id}`),
      owner.api.get(`/tracks/${id}/stream`),
      owner.api.get(`/tracks/${id}/download?version=1`),
    ];

    await moderator.takeDown(id);
    expect(await Promise.all(deliveries().map(outcomeOf))).toEqual(Array(10).fill(TAKEN_DOWN));
    expect(await statusOf(visitor.get(`/tracks/${id}/comments?share=${token}`))).toBe(404);
    expect(await statusOf(shop.admin.api.get(`/tracks/${id}/download`))).toBe(200);
    expect((await buyer.api.get(`/tracks/${id}`)).body.track).toMatchObject({
      taken_down_at: expect.any(String),
      takedown_reason: null,
    });

    await moderator.lift(id);
    expect(await Promise.all(deliveries().map(statusOf))).toEqual(Array(10).fill(200));
    expect(await moderator.audited('track.restored', id)).toEqual([{ reason: 'A mistake.' }]);
    await moderator.mailTo(owner, 'has been lifted');
  });

  test('takes the track out of every list and off sale', async () => {
    const { owner, id, product } = await trackOnSale();
    const fan = await signUp(shop.veza);
    await expectStatus(200, owner.api.put(`/tracks/${id}`, { title: 'Quixotic' }));
    await fan.api.post(`/tracks/${id}/like`);
    const { playlist } = await expectStatus(201, fan.api.post('/playlists', { title: 'Mix' }));
    await expectStatus(201, fan.api.post(`/playlists/${playlist.id}/tracks`, { track_id: id }));
    const lists = [
      '/tracks',
      '/tracks?q=quixotic',
      `/tracks?owner_id=${owner.id}`,
      '/users/me/likes',
      `/playlists/${playlist.id}/tracks`,
      '/marketplace/products',
    ];
    const listsWithIt = async (paths: string[], { api } = fan) =>
      (await Promise.all(paths.map((path) => listed(api, path)))).filter(
        (ids) => ids.includes(id) || ids.includes(product.id),
      ).length;

    await moderator.takeDown(id);
    expect(await listsWithIt(lists)).toBe(0);
    expect(await listsWithIt(['/tracks', '/marketplace/products'], shop.admin)).toBe(0);
    expect(await listed(owner.api, `/tracks?owner_id=${owner.id}`)).toEqual([id]);
    for (const path of [`/tracks/${id}`, `/tracks/${id}/stats`, `/marketplace/products/${product.id}`]) {
      expect(await statusOf(fan.api.get(path))).toBe(404);
    }
    await expectStatus(404, fan.api.post('/marketplace/orders', basket([product])));

    await moderator.lift(id);
    expect(await listsWithIt(lists)).toBe(lists.length);
    await shop.order([product], fan);
  });

  test("hides the stream server's manifest, and does not reveal a private track", async () => {
    const { owner, id } = await moderator.creator({ visibility: 'private' });
    const ready = { status: 'ready', manifest_url: 'https://stream.example.com/master.m3u8' };
    const headers = { 'x-internal-api-key': STREAM_SERVER_KEY };
    await shop.veza.api.post(`/internal/tracks/${id}/stream-ready`, ready, { headers });
    await moderator.takeDown(id);
    expect((await owner.api.get(`/tracks/${id}`)).body.track.stream_manifest_url).toBeNull();
    expect((await shop.admin.api.get(`/tracks/${id}`)).body.track.stream_manifest_url).toBe(ready.manifest_url);
    expect(await statusOf(shop.veza.api.get(`/tracks/${id}/stream`))).toBe(404);
  });

  test('tells the owner why, once, however many admins order it', async () => {
    const { owner, id } = await moderator.creator();
    expect(await statusOf(shop.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: ' ' }))).toBe(400);
    const results = await times(4, () => moderator.takeDown(id));
    expect(new Set(results.map(({ takedown }) => takedown.taken_down_at)).size).toBe(1);
    expect((await owner.api.get(`/tracks/${id}`)).body.track.takedown_reason).toBe(REASON);
    expect(await moderator.audited('track.taken_down', id)).toEqual([{ reason: REASON, refund_buyers: false }]);
    const mail = await moderator.mailTo(owner, 'has been taken down');
    expect(mail.text).toContain(REASON);
    expect(mail.html).not.toContain('<b>');
  });

  test('outlasts editing and deleting, and refuses the bytes of every version to everyone', async () => {
    const { owner, id, audio } = await moderator.creator();
    const second = uniqueAudio();
    await uploadVersion(owner.api, id, second);
    const other = await moderator.creator();
    await moderator.takeDown(id);

    await expectStatus(200, owner.api.put(`/tracks/${id}`, { title: 'Other', visibility: 'public' }));
    const product = { track_id: id, title: 'Lease', unit_amount: 500, currency: 'EUR' };
    expect(await outcomeOf(owner.api.post('/marketplace/products', product))).toBe(TAKEN_DOWN);
    expect(await outcomeOf(owner.api.post(`/tracks/${id}/versions`, uploadForm({}, uniqueAudio())))).toBe(TAKEN_DOWN);
    expect(await outcomeOf(shop.veza.api.get(`/tracks/${id}/stream`))).toBe(TAKEN_DOWN);
    await expectStatus(204, owner.api.delete(`/tracks/${id}`));

    const tus = new Tus(other.owner.api);
    for (const bytes of [audio, second]) {
      expect(await outcomeOf(owner.api.post('/tracks', uploadForm({}, bytes)))).toBe(TAKEN_DOWN);
      expect(await outcomeOf(other.owner.api.post(`/tracks/${other.id}/versions`, uploadForm({}, bytes)))).toBe(
        TAKEN_DOWN,
      );
      const path = await tus.create(bytes.length, { filename: 'again.wav' });
      expect(await outcomeOf(tus.append(path, 0, bytes))).toBe(TAKEN_DOWN);
      expect(await statusOf(tus.head(path))).toBe(404);
    }
    await moderator.lift(id);
    await uploadTrack(owner.api, {}, audio);
  });

  test('reaches the buyers of a track that is already deleted', async () => {
    const { owner, id, product } = await trackOnSale();
    const { buyer } = await shop.buy([product]);
    await expectStatus(204, owner.api.delete(`/tracks/${id}`));
    expect((await moderator.takeDown(id)).takedown.track_deleted).toBe(true);
    expect(await outcomeOf(buyer.api.get(`/tracks/${id}/download`))).toBe(TAKEN_DOWN);
    expect((await shop.admin.api.get('/admin/takedowns')).body.takedowns[0]).toMatchObject({ track_id: id });
    await moderator.lift(id);
    expect(await statusOf(buyer.api.get(`/tracks/${id}/download`))).toBe(200);
  });

  test('keeps the files of a deleted track until it is lifted', async () => {
    const { owner, id, audio } = await moderator.creator();
    const ordinary = await moderator.creator();
    const isRemoved = async (trackId: string) => {
      const [version] = await shop.veza.database.query('SELECT id FROM track_versions WHERE track_id = $1', [trackId]);
      await eventually(async () => expect((await filesOnDisk(shop.veza)).join()).not.toContain(version.id));
    };
    await moderator.takeDown(id);
    await expectStatus(204, owner.api.delete(`/tracks/${id}`));
    await expectStatus(204, ordinary.owner.api.delete(`/tracks/${ordinary.id}`));
    await isRemoved(ordinary.id);
    expect((await shop.admin.api.get(`/tracks/${id}/download`)).bytes).toEqual(audio);
    await moderator.lift(id);
    await isRemoved(id);
  });
});

describe('the money of a takedown', () => {
  test('an unpaid order is cancelled, and an unsent payout waits for the lifting', async () => {
    const { owner, id, product } = await trackOnSale();
    const other = await shop.list(owner, 700, {
      track_id: (await processed(owner.api, (await uploadTrack(owner.api)).id)).id,
    });
    const [sale, unaffected, unpaid] = [
      await shop.buy([product]),
      await shop.buy([other]),
      await shop.order([product]),
    ];
    await moderator.takeDown(id);
    await shop.reaches(unpaid, { status: 'cancelled' });
    await shop.onboard(owner);
    await shop.transferReaches(owner, unaffected, { status: 'sent' });
    expect(await shop.transfer(owner, sale)).toMatchObject({ status: 'pending' });
    await moderator.lift(id);
    await shop.transferReaches(owner, sale, { status: 'sent', amount: 900 });
    expect(await shop.licenses(sale)).toEqual(['active']);
  });

  test('refund_buyers returns that track of each order once, also when it is asked for later', async () => {
    const [{ id, product }, other] = await Promise.all([trackOnSale(), shop.stall(700)]);
    const [alone, mixed] = [await shop.buy([product]), await shop.buy([product, other.product])];
    await moderator.takeDown(id);
    await times(2, () => moderator.takeDown(id, { refund_buyers: true }));
    await shop.reaches(alone, { status: 'refunded', refunds: [{ amount: 1000 }] });
    await shop.reaches(mixed, { status: 'completed', refunded_amount: 1000, refunds: [{ amount: 1000 }] });
    expect(await shop.licenses(mixed)).toEqual(['active', 'revoked']);
  });
});

describe('an appeal', () => {
  test('can be dismissed, and lifts the takedown when it is upheld', async () => {
    const { owner, id } = await moderator.creator();
    expect(await outcomeOf(report(owner.api, 'track', id, { category: 'appeal' }))).toBe('409 not_taken_down');
    await moderator.takeDown(id);
    const first = (await expectStatus(201, report(owner.api, 'track', id))).abuse_report;
    expect(await moderator.queue(`category=appeal&subject_id=${id}`)).toMatchObject([
      { id: first.id, subject: { takedown_reason: REASON } },
    ]);
    await expectStatus(200, moderator.resolve(first, 'dismissed'));
    expect((await moderator.mailTo(owner, 'has been dismissed')).text).toContain('Checked.');
    expect(await outcomeOf(owner.api.get(`/tracks/${id}/stream`))).toBe(TAKEN_DOWN);

    const second = (await expectStatus(201, report(owner.api, 'track', id, { category: 'appeal' }))).abuse_report;
    await expectStatus(200, moderator.resolve(second, 'upheld'));
    expect(await statusOf(shop.veza.api.get(`/tracks/${id}/stream`))).toBe(200);
  });

  test('is closed by lifting, as the reports are by the takedown', async () => {
    const { owner, id } = await moderator.creator();
    await expectStatus(201, report((await signUp(shop.veza)).api, 'track', id));
    await moderator.takeDown(id);
    await expectStatus(201, report(owner.api, 'track', id));
    expect(await moderator.queue(`subject_id=${id}`)).toMatchObject([{ category: 'appeal' }]);
    await moderator.lift(id);
    expect(await moderator.queue(`subject_id=${id}&status=resolved`)).toMatchObject([
      { outcome: 'upheld' },
      { outcome: 'upheld' },
    ]);
  });
});

describe('the same bytes', () => {
  test("are reported once when they are listed from another's track, and stay on sale", async () => {
    const original = await moderator.creator({ visibility: 'private' });
    const { owner, id } = await moderator.creator({}, original.audio);
    expect(await moderator.queue(`subject_id=${id}`)).toEqual([]);
    const product = await shop.list(owner, 1000, { track_id: id });
    const [found] = await moderator.queue(`subject_id=${id}`);
    expect(found).toMatchObject({
      category: 'duplicate_audio',
      reporter_id: null,
      matching_track: { id: original.id, owner_id: original.owner.id },
    });
    await expectStatus(200, moderator.resolve(found, 'dismissed'));
    await expectStatus(204, owner.api.delete(`/marketplace/products/${product.id}`));
    await shop.order([await shop.list(owner, 1000, { track_id: id })]);
    expect(await moderator.queue(`subject_id=${id}`)).toEqual([]);
  });

  test('are reported when they come as a version of a listed track', async () => {
    const [original, { owner, id }] = await Promise.all([moderator.creator(), trackOnSale()]);
    await uploadVersion(owner.api, id, original.audio);
    expect(await moderator.queue(`subject_id=${id}`)).toMatchObject([{ matching_track: { id: original.id } }]);
  });

  test("in one's own tracks are reported only once one of them is taken down", async () => {
    const [owner, audio] = [await signUpCreator(shop.veza), uniqueAudio()];
    const [one, copy] = await times(2, async () => processed(owner.api, (await uploadTrack(owner.api, {}, audio)).id));
    await shop.list(owner, 1000, { track_id: copy.id });
    expect(await moderator.queue(`owner_id=${owner.id}`)).toEqual([]);
    await moderator.takeDown(one.id);
    expect(await moderator.queue(`owner_id=${owner.id}`)).toMatchObject([{ subject_id: copy.id }]);
  });
});
