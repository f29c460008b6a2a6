import { execFile } from 'node:child_process';
import { createHmac, hkdfSync } from 'node:crypto';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { chromium } from 'playwright-core';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { startS3 } from '../harness/s3.js';
import { describeWith, programPath } from '../harness/services.js';
import { useShop } from '../harness/shop.js';
import { JWT_SECRET, Veza } from '../harness/veza.js';
import { deleteAccount, sell, share, statusOf } from './fixtures.js';
import { chord, listen } from './listen.js';
import { decodedSeconds, id3Tag, pictureFrame, PNG, silentMp3 } from './make-audio.js';
import { filesOnDisk } from './traces.js';

const shop = useShop({ HLS_ENABLE: 'true', FILE_CLEANUP_INTERVAL: '1s' });
let owner: Account;

beforeAll(async () => {
  owner = await signUpCreator(shop.veza);
});

const read = async (api: Client, id: string) => (await expectStatus(200, api.get(`/tracks/${id}`))).track;
const fetchPlain = (url: string, headers = {}) => shop.veza.api.get(url, { headers });
const secondsAt = async (url: string) => decodedSeconds((await fetchPlain(url)).bytes);
const upload = async (fields = {}, bytes = synthesiseWav({ seconds: 2 })) =>
  processed(owner.api, (await uploadTrack(owner.api, fields, bytes)).id);
const edit = (id: string, fields: object) => expectStatus(200, owner.api.put(`/tracks/${id}`, fields));
const playsOf = async (id: string) =>
  (
    await shop.veza.database.query(
      'SELECT coalesce(sum(plays), 0)::integer AS plays FROM track_daily_stats WHERE track_id = $1',
      [id],
    )
  )[0].plays;

function withHls(api: Client, id: string) {
  return eventually(async () => {
    const track = await read(api, id);
    expect(track.hls_url).not.toBeNull();
    return track;
  });
}

/** The master playlist's URL, then those of a variant's playlist and its media. */
async function hlsChain(api: Client, master: string) {
  const urls = [master];
  for (const depth of [0, 1]) {
    const lines = (await api.get(urls[depth]!)).bytes.toString().split('\n');
    urls.push(
      new URL(
        lines.find((line) => /^\d/.test(line))!,
        master,
      ).href,
    );
  }
  return urls;
}

async function expectExpired(url: string) {
  const { status, body } = await fetchPlain(url, { range: 'bytes=100-' });
  expect([status, body?.code]).toEqual([401, 'link_expired']);
}

describe('what a caller is told is what they hear', () => {
  let id: string;
  let buyer: Account;
  let stranger: Account;
  let playlist: string;

  beforeAll(async () => {
    ({ id } = await upload());
    stranger = await signUp(shop.veza);
    ({ buyer } = await shop.buy([await sell(owner.api, id)]));
    await uploadVersion(owner.api, id, synthesiseWav({ seconds: 3 }));
    await withHls(owner.api, id);
    playlist = (await expectStatus(201, owner.api.post('/playlists', { title: 'Set' }))).playlist.id;
    await expectStatus(201, owner.api.post(`/playlists/${playlist}/tracks`, { track_id: id }));
  });

  async function expectHears(track: any, seconds: number, isPreview: boolean, mayDownload: boolean) {
    expect(track).toMatchObject({ is_preview: isPreview, playable_seconds: seconds });
    expect(await secondsAt(track.stream_url)).toBeCloseTo(seconds, 1);
    expect((await fetchPlain(track.waveform_url)).body.waveform.duration_seconds).toBe(seconds);
    expect(await secondsAt((await hlsChain(shop.veza.api, track.hls_url))[2]!)).toBeCloseTo(seconds, 0);
    if (mayDownload) expect((await fetchPlain(track.download_url)).bytes.equals(synthesiseWav({ seconds }))).toBe(true);
    else expect(track.download_url).toBeNull();
  }

  test.each<[string, () => Client, number, boolean, boolean]>([
    ['a visitor', () => shop.veza.api, 1.5, true, false],
    ['a stranger', () => stranger.api, 1.5, true, false],
    ['the buyer of an earlier version', () => buyer.api, 2, false, true],
    ['the owner', () => owner.api, 3, false, true],
  ])('for %s, alone and in every list', async (_who, client, seconds, isPreview, mayDownload) => {
    const api = client();
    const track = await withHls(api, id);
    await expectHears(track, seconds, isPreview, mayDownload);
    const listed = [
      (await api.get(`/tracks?owner_id=${owner.id}`)).body.tracks[0],
      (await api.get(`/playlists/${playlist}/tracks`)).body.entries[0].track,
    ];
    if (api !== shop.veza.api) {
      await api.post(`/tracks/${id}/like`);
      listed.push((await api.get('/users/me/likes')).body.tracks[0]);
    }
    const told = ({ is_preview, playable_seconds, stream_url, hls_url, download_url }: any) =>
      JSON.stringify([is_preview, playable_seconds, stream_url, hls_url, download_url]).replace(/grant=[^&"]+/g, '');
    expect(listed.map(told)).toEqual(listed.map(() => told(track)));
  });

  test.each(['stream', 'download'])('for the holder of a %s link', async (permission) => {
    const { track } = (await fetchPlain((await share(owner.api, id, { permission })).url)).body;
    await expectHears(track, 3, false, permission === 'download');
  });

  test('when the owner opens a track on sale to all, or closes a free one', async () => {
    await edit(id, { public_playback: 'full' });
    await expectHears(await read(shop.veza.api, id), 3, false, false);
    const free = await upload({ public_playback: 'preview' });
    await expectHears(await withHls(shop.veza.api, free.id), 1, true, false);
    expect(await statusOf(fetchPlain(`/tracks/${free.id}/download`))).toBe(403);
    expect((await fetchPlain((await share(owner.api, free.id)).url)).body.track.is_preview).toBe(false);
  });

  test("a private track's download_url needs no headers, and its stream grant still downloads nothing", async () => {
    const track = await upload({ visibility: 'private' });
    expect((await fetchPlain(track.download_url)).bytes.equals(synthesiseWav({ seconds: 2 }))).toBe(true);
    expect(await statusOf(fetchPlain(track.stream_url.replace('/stream', '/download')))).toBe(403);
  });
});

test('a preview is cut again where its owner moves it, as far as it fits, and the old one is removed', async () => {
  const halves = [300, 900].map((frequency) => synthesiseWav({ seconds: 1, frequency }).subarray(44));
  const bytes = Buffer.concat([synthesiseWav({ seconds: 2 }).subarray(0, 44), ...halves]);
  const { id } = await upload({ public_playback: 'preview' }, bytes);
  const pitchAt = async (url: string) => {
    const { strengthOf } = await listen((await fetchPlain(url)).bytes);
    return [300, 900].filter((pitch) => strengthOf(pitch) > 0.1);
  };
  const before = await withHls(shop.veza.api, id);
  const [{ key }] = await shop.veza.database.query(
    `SELECT derived_files #>> '{preview,key}' AS key FROM track_versions WHERE track_id = $1`,
    [id],
  );
  expect(await pitchAt(before.stream_url)).toEqual([300]);
  await edit(id, { preview_start_seconds: 500 });
  await eventually(() => expectExpired(before.pinned_stream_url));
  const after = await withHls(shop.veza.api, id);
  expect(await pitchAt(after.stream_url)).toEqual([900]);
  expect(await pitchAt((await hlsChain(shop.veza.api, after.hls_url))[2]!)).toEqual([900]);
  await eventually(async () => expect(await filesOnDisk(shop.veza)).not.toContain(key));
  expect(await secondsAt((await read(owner.api, id)).stream_url)).toBeCloseTo(2, 1);
});

describe('a link gives 401 rather than other bytes', () => {
  async function linksOf(api: Client, id: string) {
    const track = await withHls(api, id);
    const urls = [track.pinned_stream_url, ...(await hlsChain(shop.veza.api, track.hls_url))];
    if (track.stream_url.includes('?')) urls.push(track.stream_url);
    for (const url of urls) expect(await statusOf(fetchPlain(url))).toBe(200);
    return urls;
  }
  const expectAllExpired = (urls: string[]) => Promise.all(urls.map(expectExpired));

  test('after a track goes on sale, is bought, is refunded or gets a new version', async () => {
    const { id } = await upload();
    const fan = await signUp(shop.veza);
    const free = await linksOf(shop.veza.api, id);
    const product = await sell(owner.api, id);
    await expectAllExpired(free);
    const preview = await linksOf(fan.api, id);
    const purchase = await shop.buy([product], fan);
    await expectAllExpired(preview);
    const bought = await linksOf(fan.api, id);
    const { download_url } = await read(fan.api, id);
    await shop.refund(purchase);
    await expectAllExpired(bought);
    expect(await statusOf(fetchPlain(download_url))).toBe(403);
    const own = [...(await linksOf(owner.api, id)), (await read(owner.api, id)).download_url];
    await uploadVersion(owner.api, id);
    await expectAllExpired(own);
  });

  test('for the download of an open track, and for a preview linked before it was cut', async () => {
    const open = await upload();
    await expectStatus(200, fetchPlain(open.download_url));
    await uploadVersion(owner.api, open.id);
    await expectExpired(open.download_url);

    const { id } = await upload({ public_playback: 'preview' });
    const early = `/tracks/${id}/stream?file=1-preview`;
    await expectStatus(200, fetchPlain(early));
    await edit(id, { preview_start_seconds: 1 });
    await eventually(() => expectExpired(early));
  });

  test('once its grant is too old, also in the form that release 1.0.0 issued', async () => {
    const { id } = await upload();
    const { buyer } = await shop.buy([await sell(owner.api, id)]);
    const [, user, session] = new URL((await read(buyer.api, id)).stream_url).searchParams.get('grant')!.split('.');
    const grantUntil = (seconds: number) => {
      const claims = `${Math.floor(Date.now() / 1000) + seconds}.${user}.${session}`;
      const key = Buffer.from(hkdfSync('sha256', JWT_SECRET, 'veza', 'stream grants', 32));
      return `?grant=${claims}.${createHmac('sha256', key).update(`${id}.${claims}`).digest('base64url')}`;
    };
    expect(await secondsAt(`/tracks/${id}/stream${grantUntil(600)}`)).toBeCloseTo(2, 1);
    for (const route of ['stream', 'waveform', 'download', 'hls/master.m3u8']) {
      await expectExpired(`/tracks/${id}/${route}${grantUntil(-1)}`);
    }
  });
});

test('buyers alone keep the cover of a deleted track, also once its owner has left', async () => {
  const seller = await signUpCreator(shop.veza);
  const file = Buffer.concat([id3Tag({ APIC: pictureFrame('image/png', PNG) }), silentMp3()]);
  const ids = [(await uploadTrack(seller.api, {}, file)).id, (await uploadTrack(seller.api)).id];
  await expectStatus(200, seller.api.put(`/tracks/${ids[1]}/cover`, pictureForm()));
  const buyer = await signUp(shop.veza);
  const urls: string[] = [];
  for (const id of ids) {
    urls.push((await processed(seller.api, id)).cover_url);
    const { id: product_id } = await sell(seller.api, id, { unit_amount: 0 });
    await expectStatus(201, buyer.api.post('/marketplace/orders', { items: [{ product_id }] }));
  }
  const statuses = (api: Client) => Promise.all(urls.map((url) => statusOf(api.get(url))));
  await expectStatus(204, seller.api.delete(`/tracks/${ids[0]}`));
  expect(await statuses(buyer.api)).toEqual([200, 200]);
  await deleteAccount(seller);
  expect(await statuses(buyer.api)).toEqual([200, 200]);
  expect(await statuses(shop.veza.api)).toEqual([404, 404]);
  const part = await buyer.api.get(urls[0]!, { headers: { range: 'bytes=0-3' } });
  expect([part.status, part.bytes.length, part.headers.get('cache-control')]).toEqual([206, 4, 'private, no-cache']);
});

test('a download by download_url is recorded as a delivery, and listening is not', async () => {
  const { id } = await upload();
  const purchase = await shop.buy([await sell(owner.api, id)]);
  const deliveries = async () =>
    (await shop.timeline(purchase)).events.filter(({ action }: any) => action === 'license.downloaded');
  const { stream_url, download_url } = await read(purchase.buyer.api, id);
  await expectStatus(200, fetchPlain(stream_url));
  expect(await deliveries()).toEqual([]);
  await expectStatus(200, fetchPlain(download_url));
  expect(await deliveries()).toHaveLength(1);
});

test('a play is not counted for count=false or HLS, and once for a player that reports it', async () => {
  const { id, stream_url, hls_url } = await withHls(owner.api, (await upload({ visibility: 'private' })).id);
  for (const url of [`${stream_url}&count=false`, ...(await hlsChain(shop.veza.api, hls_url))]) {
    expect(await statusOf(fetchPlain(url))).toBe(200);
    expect(await statusOf(fetchPlain(url.replace(/grant=[^&]+&/, '')))).toBe(404);
  }
  expect(await playsOf(id)).toBe(0);
  const report = stream_url.replace('/stream', '/plays').replace(/&file=.*/, '');
  for (const api of [shop.veza.api, owner.api]) await expectStatus(204, api.post(report));
  await fetchPlain(stream_url);
  expect(await playsOf(id)).toBe(1);
  for (const name of ['constructor', '..%2Foriginal.wav']) {
    expect(await statusOf(owner.api.get(`/tracks/${id}/hls/${name}`))).toBe(404);
  }
});

test('HLS of a loud master does not clip at either bit rate', async () => {
  const { hls_url } = await withHls(owner.api, (await upload({}, chord(2, 2, 1))).id);
  const media = (await hlsChain(shop.veza.api, hls_url))[2]!;
  const [high, low] = [(await fetchPlain(media)).bytes, (await fetchPlain(media.replace('/160.', '/96.'))).bytes];
  expect(high.length / low.length).toBeGreaterThan(1.3);
  for (const bytes of [high, low]) {
    const { peak } = await listen(bytes);
    expect([peak > 0.5, peak <= 1]).toEqual([true, true]);
  }
});

describeWith(['chromium', 'ffprobe'], 'HLS of a private track on S3', () => {
  let s3: Awaited<ReturnType<typeof startS3>>;
  let veza: Veza;
  let track: any;

  beforeAll(async () => {
    s3 = await startS3();
    veza = await Veza.start(s3.env);
    const { api } = await signUpCreator(veza);
    const bytes = synthesiseWav({ seconds: 14 });
    const { id } = await uploadTrack(api, { visibility: 'private' }, bytes);
    expect((await processed(api, id)).hls_url).toBeNull();
    await eventually(async () =>
      expect(await veza.database.query('SELECT FROM track_versions WHERE refresh_at IS NULL')).toHaveLength(1),
    );
    // Switched on later, it catches up.
    await veza.restart({ HLS_ENABLE: 'true' });
    track = await withHls(api, id);
  });
  afterAll(async () => {
    await veza.stop();
    await s3.stop();
  });

  test('is AAC at two bit rates to ffprobe', async () => {
    const options = ['-v', 'error', '-of', 'json', '-show_streams', '-show_format', track.hls_url];
    const { streams, format } = JSON.parse((await promisify(execFile)(programPath('ffprobe')!, options)).stdout);
    const aac = expect.objectContaining({ codec_name: 'aac', profile: 'LC', channels: 1 });
    expect(streams).toEqual([aac, aac]);
    expect(Number(format.duration)).toBeCloseTo(14, 0);
  });

  test('plays, seeks and switches in hls.js', async () => {
    const args = ['--autoplay-policy=no-user-gesture-required'];
    const browser = await chromium.launch({ executablePath: programPath('chromium'), args });
    try {
      const page = await (await browser.newContext({ bypassCSP: true })).newPage();
      await page.goto(`${veza.url}/healthz`);
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve('hls.js/dist/hls.min.js') });
      await page.evaluate(`
        window.audio = document.body.appendChild(new Audio());
        window.hls = new Hls({ startLevel: 0 });
        window.seen = { levels: [], errors: [] };
        hls.on(Hls.Events.MANIFEST_PARSED, () => { hls.loadLevel = 0; });
        hls.on(Hls.Events.LEVEL_SWITCHED, (_, { level }) => seen.levels.push(level));
        hls.on(Hls.Events.ERROR, (_, { fatal, details }) => fatal && seen.errors.push(details));
        hls.loadSource(${JSON.stringify(track.hls_url)});
        hls.attachMedia(audio);
        void audio.play();`);
      const reaches = (seconds: number) =>
        eventually(async () => expect(await page.evaluate('audio.currentTime')).toBeGreaterThan(seconds));
      await reaches(0.2);
      await page.evaluate('audio.currentTime = 8; hls.currentLevel = 1');
      await reaches(8.2);
      await eventually(async () => expect(await page.evaluate('seen')).toEqual({ levels: [0, 1], errors: [] }));
      expect(await page.evaluate('audio.duration')).toBeCloseTo(14, 0);
    } finally {
      await browser.close();
    }
  });
});
