import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { type Account, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { basket, useShop } from '../harness/shop.js';
import { exportOf, sell, share, statusOf } from './fixtures.js';
import { decodedSeconds, id3Tag, pictureFrame, PNG, silentMp3 } from './make-audio.js';

const shop = useShop();

let owner: Account;
let fan: Account;

beforeAll(async () => {
  owner = await signUpCreator(shop.veza);
  fan = await signUp(shop.veza);
});

/** Gives the path of a playlist of the fan's that holds the track, which the fan also likes. */
async function collect(trackId: string) {
  await expectStatus(200, fan.api.post(`/tracks/${trackId}/like`));
  const { playlist } = await expectStatus(201, fan.api.post('/playlists', { title: 'Finds' }));
  await expectStatus(201, fan.api.post(`/playlists/${playlist.id}/tracks`, { track_id: trackId }));
  return `/playlists/${playlist.id}`;
}

describe.each(['private', 'deleted'])('a track that was public and is now %s', (fate) => {
  const ROUTES = [
    '',
    '/stream',
    '/download',
    '/waveform',
    '/cover',
    '/history',
    '/versions',
    '/stats',
    '/comments',
    '/likes',
  ];
  const title = `Unreleased${fate}`;
  let id: string;
  let lists: string[];
  let oldUrls: string[];
  let commentId: string;

  beforeAll(async () => {
    const bytes = Buffer.concat([id3Tag({ APIC: pictureFrame('image/png', PNG) }), silentMp3()]);
    ({ id } = await uploadTrack(owner.api, { title, genre: title, tags: [title], bpm: 77 }, bytes));
    const track = await processed(fan.api, id);
    oldUrls = [track.stream_url, track.waveform_url, track.cover_url];
    for (const route of ROUTES) await expectStatus(200, fan.api.get(`/tracks/${id}${route}`));
    const playlist = await collect(id);
    commentId = (await expectStatus(201, owner.api.post(`/tracks/${id}/comments`, { body: 'Soon' }))).comment.id;
    await sell(owner.api, id);
    oldUrls.push((await processed(fan.api, id)).stream_url);
    const filters = ['', `q=${title}`, `genre=${title}`, `tag=${title}`, 'bpm=77'];
    lists = [
      ...filters.flatMap((filter) => [`/tracks?${filter}`, `/marketplace/products?${filter}`]),
      `/tracks?owner_id=${owner.id}&sort=popular`,
      `/marketplace/products?track_id=${id}`,
      '/users/me/likes',
      playlist,
      `${playlist}/tracks`,
    ];
    for (const path of lists) expect((await fan.api.get(path)).bytes.toString()).toContain(title);
    for (const url of oldUrls) await expectStatus(200, shop.veza.api.get(url));
    if (fate === 'deleted') await expectStatus(204, owner.api.delete(`/tracks/${id}`));
    else await expectStatus(200, owner.api.put(`/tracks/${id}`, { visibility: 'private' }));
  });

  it.each(ROUTES)('answers GET /tracks/:id%s as a track that never was', async (route) => {
    const missing = await expectStatus(404, fan.api.get(`/tracks/${randomUUID()}${route}`));
    expect((await expectStatus(404, fan.api.get(`/tracks/${id}${route}`))).detail).toBe(missing.detail);
    expect(await statusOf(shop.veza.api.get(`/tracks/${id}${route}?version=1`))).toBe(route === '/likes' ? 401 : 404);
  });

  it('is in no list, search, playlist, likes or export', async () => {
    for (const path of lists) {
      for (const api of path.startsWith('/users/me') ? [fan.api] : [fan.api, shop.veza.api]) {
        expect(JSON.stringify(await expectStatus(200, api.get(path)))).not.toMatch(new RegExp(`${id}|${title}`));
      }
    }
    expect(JSON.stringify(await exportOf(fan))).not.toContain(title);
  });

  it('is behind none of its old URLs, signed or plain', async () => {
    expect(oldUrls.at(-1)).toContain('grant=');
    for (const url of oldUrls) expect(await statusOf(shop.veza.api.get(url))).toBe(404);
  });

  it('cannot be told from a missing one by writing to it', async () => {
    const { playlist } = await expectStatus(201, fan.api.post('/playlists', { title: 'Empty' }));
    const answers = [
      fan.api.post(`/tracks/${id}/like`),
      fan.api.post(`/tracks/${id}/comments`, { body: 'Hello' }),
      fan.api.post(`/tracks/${id}/share`, {}),
      fan.api.put(`/tracks/${id}`, { title: 'Mine' }),
      fan.api.post(`/playlists/${playlist.id}/tracks`, { track_id: id }),
      fan.api.put(`/comments/${commentId}`, { body: 'Hello' }),
    ];
    expect(await Promise.all(answers.map(statusOf))).toEqual(answers.map(() => 404));
  });
});

describe('a private track', () => {
  it('has a stream URL that opens nothing else, and that dies with its session', async () => {
    const session = await signIn(shop.veza, owner);
    const { id } = await uploadTrack(owner.api, { visibility: 'private' });
    const other = await uploadTrack(owner.api, { visibility: 'private' });
    const { stream_url } = await processed(session.api, id);
    const { api } = shop.veza;
    expect(await statusOf(api.get(stream_url))).toBe(200);
    expect(await statusOf(api.get(stream_url.replace('/stream', '/download')))).toBe(403);
    expect(await statusOf(api.get(stream_url.replace(id, other.id)))).toBe(404);
    expect(await statusOf(api.get(`${stream_url}&version=1`))).toBe(404);
    await session.api.post('/auth/logout');
    expect(await statusOf(api.get(stream_url))).toBe(404);
  });

  it('cannot be bought through a product from its public days', async () => {
    const { id } = await uploadTrack(owner.api);
    const old = await sell(owner.api, id);
    const order = async (product: any) =>
      statusOf((await signUp(shop.veza)).api.post('/marketplace/orders', basket([product])));
    await expectStatus(200, owner.api.put(`/tracks/${id}`, { visibility: 'private' }));
    expect(await order(old)).toBe(404);
    expect((await owner.api.get(`/marketplace/products/${old.id}`)).body.product.purchasable).toBe(false);
    expect(await order(await sell(owner.api, id))).toBe(201);
    await expectStatus(200, owner.api.put(`/tracks/${id}`, { visibility: 'public' }));
    expect(await order(old)).toBe(201);
  });

  it('is not named by its product', async () => {
    const { id } = await uploadTrack(owner.api, { visibility: 'private' });
    const { product } = await expectStatus(200, fan.api.get(`/marketplace/products/${(await sell(owner.api, id)).id}`));
    expect(product).toMatchObject({ track_id: null, track: null });
  });
});

describe('a paid master', () => {
  const master = synthesiseWav({ seconds: 64 });
  const heard = async (api: Client, url: string) => Math.round(await decodedSeconds((await api.get(url)).bytes));
  let id: string;
  let product: any;
  let playlist: string;
  let freeUrl: string;
  let earlyLink: any;

  beforeAll(async () => {
    ({ id } = await uploadTrack(owner.api));
    await uploadVersion(owner.api, id, master);
    freeUrl = (await processed(fan.api, id)).stream_url;
    earlyLink = await share(owner.api, id, { permission: 'download' });
    playlist = await collect(id);
    expect(await heard(shop.veza.api, freeUrl)).toBe(64);
    product = await sell(owner.api, id);
  });

  it('is a 30 s preview by every stream URL that someone without a licence can get', async () => {
    const body = (path: string) => expectStatus(200, fan.api.get(path));
    const urls = new Set<string>([
      freeUrl,
      `${freeUrl}?version=2`,
      product.track.preview_url,
      (await body(`/tracks/${id}`)).track.stream_url,
      (await body('/tracks?limit=1')).tracks[0].stream_url,
      (await body('/users/me/likes')).tracks[0].stream_url,
      (await body(playlist)).playlist.entries[0].track.stream_url,
      (await body(earlyLink.url)).track.stream_url,
    ]);
    for (const url of urls) expect(await heard(shop.veza.api, url)).toBe(30);
    expect(await heard(owner.api, freeUrl)).toBe(64);
  });

  it('is not downloadable, by an old version or by a link from before the sale', async () => {
    const download = `/tracks/${id}/download`;
    for (const query of ['', '?version=2', `?share=${earlyLink.token}`])
      expect(await statusOf(fan.api.get(download + query))).toBe(403);
    for (const route of ['download', 'stream', 'waveform']) {
      expect(await statusOf(fan.api.get(`/tracks/${id}/${route}?version=1&share=${earlyLink.token}`))).toBe(404);
    }
    expect((await fan.api.get(earlyLink.url)).body.download_url).toBeNull();
  });

  it('is given away by a link that its owner makes during the sale', async () => {
    const link = await share(owner.api, id, { permission: 'download' });
    expect((await shop.veza.api.get((await fan.api.get(link.url)).body.download_url)).bytes.equals(master)).toBe(true);
  });

  it("is behind a buyer's signed URLs only until the refund", async () => {
    const purchase = await shop.buy([product]);
    const { api } = purchase.buyer;
    const { stream_url } = await processed(api, id);
    const { url } = await expectStatus(200, api.get(`/marketplace/download/${product.id}`));
    expect(await heard(shop.veza.api, stream_url)).toBe(64);
    expect(await statusOf(shop.veza.api.get(url))).toBe(200);
    await shop.refund(purchase);
    expect(await statusOf(shop.veza.api.get(stream_url))).toBe(401);
    expect(await statusOf(shop.veza.api.get(url))).toBe(403);
    expect(await statusOf(api.get(`/tracks/${id}/download`))).toBe(403);
  });
});

it('a replacement is not sold before it is ready, and a buyer is shown the version that they hold', async () => {
  const { id } = await processed(owner.api, (await uploadTrack(owner.api)).id);
  const product = await sell(owner.api, id);
  await uploadVersion(owner.api, id, synthesiseWav({ seconds: 1 }));
  await processed(owner.api, id);
  await shop.veza.database.query(`UPDATE track_versions SET status = 'processing' WHERE track_id = $1 AND number = 2`, [
    id,
  ]);
  const { buyer } = await shop.buy([product]);
  expect((await buyer.api.get(`/tracks/${id}/download`)).bytes).toEqual(synthesiseWav());
  expect((await buyer.api.get(`/tracks/${id}`)).body.track).toMatchObject({ version: 1, duration_seconds: 0.5 });
  expect((await fan.api.get(`/tracks/${id}`)).body.track).toMatchObject({ version: 2, duration_seconds: 1 });
});
