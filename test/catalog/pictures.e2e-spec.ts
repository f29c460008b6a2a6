import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack, uploadVersion } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { deleteAccount, exportOf, refusedFields, share, statusOf, useSite } from './fixtures.js';
import { id3Tag, pictureFrame, PNG, silentMp3 } from './make-audio.js';
import { filesOnDisk } from './traces.js';

const FOR_GOOD = 'public, max-age=31536000, immutable';
const REVALIDATE = 'private, no-cache';
const SECRET = 'Home studio, second floor';

const site = useSite();

const red = (width = 40, height = 20, alpha = 1) =>
  sharp({ create: { width, height, channels: alpha < 1 ? 4 : 3, background: { r: 220, g: 30, b: 30, alpha } } });

/** Stored on its side, with a position and a wide colour profile. */
const phonePhoto = () =>
  red(1600, 800)
    .withMetadata({ orientation: 6 })
    .withIccProfile('p3')
    .withExifMerge({ IFD0: { ImageDescription: SECRET }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '38/1 42/1 0/1' } })
    .jpeg()
    .toBuffer();

async function animation() {
  const frames = [await red().png().toBuffer(), await red().negate().png().toBuffer()];
  return sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
}

/** Only its header is valid, so decoding it would give another error. */
function pngClaiming(side: number) {
  const png = Buffer.from(PNG);
  png.writeUInt32BE(side, 16);
  png.writeUInt32BE(side, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

const mp3With = (picture: Buffer) =>
  Buffer.concat([id3Tag({ APIC: pictureFrame('image/jpeg', picture) }), silentMp3()]);

async function put(path: string, bytes?: Buffer, api: Client = site.owner.api) {
  const { track, playlist, user } = await expectStatus(200, api.put(path, pictureForm(bytes)));
  return (user?.avatar_url ?? (track ?? playlist).cover_url) as string;
}

/** Fails if the picture has any metadata. */
async function look(url: string) {
  const { status, headers, bytes } = await site.visitor.get(url);
  expect(status).toBe(200);
  const { format, width, height, space, pages, exif, icc, xmp, iptc, orientation } = await sharp(bytes).metadata();
  expect({ space, pages, exif, icc, xmp, iptc, orientation }).toEqual({ space: 'srgb' });
  expect([headers.get('content-type'), bytes.includes(SECRET)]).toEqual([`image/${format}`, false]);
  const pixel = [...(await sharp(bytes).ensureAlpha().raw().toBuffer()).subarray(0, 4)];
  return { format, width, height, pixel, cache: headers.get('cache-control'), etag: headers.get('etag')! };
}

async function filesOf(url: string) {
  const id = new URL(url).searchParams.get('v')!;
  return (await filesOnDisk(site.veza)).filter((file) => file.includes(id));
}

async function newPlaylist(api = site.owner.api) {
  return (await expectStatus(201, api.post('/playlists', { title: 'Set' }))).playlist.id as string;
}

describe('an uploaded picture', () => {
  test('is upright, bare and in every size', async () => {
    const photo = await phonePhoto();
    expect(photo.includes(SECRET)).toBe(true);
    const url = await put(`/tracks/${await site.seedTrack()}/cover`, photo);
    for (const size of [100, 300, 600, 1200]) {
      expect(await look(`${url}&size=${size}`)).toMatchObject({ width: size / 2, height: size, cache: FOR_GOOD });
    }
    const { height, etag } = await look(url);
    expect(height).toBe(600);
    expect(await statusOf(site.visitor.get(url, { headers: { 'if-none-match': etag } }))).toBe(304);
    expect(await refusedFields(site.visitor.get(`${url}&size=200`))).toEqual(['size']);
  });

  test.each([
    ['Display P3', () => red().withIccProfile('p3').png().toBuffer(), 'jpeg', [220, 30, 30, 255]],
    ['CMYK', () => red().withIccProfile('cmyk').toColourspace('cmyk').jpeg().toBuffer(), 'jpeg', [220, 30, 30, 255]],
    ['16-bit PNG', () => red().toColourspace('rgb16').png().toBuffer(), 'jpeg', [220, 30, 30, 255]],
    ['greyscale PNG', () => red().greyscale().toColourspace('b-w').png().toBuffer(), 'jpeg', [112, 112, 112, 255]],
    ['transparent PNG', () => red(40, 20, 0.5).png().toBuffer(), 'webp', [220, 30, 30, 128]],
    ['animated GIF', animation, 'jpeg', [220, 30, 30, 255]],
    ['TIFF', () => red().tiff().toBuffer(), 'jpeg', [220, 30, 30, 255]],
    ['AVIF', () => red().avif().toBuffer(), 'jpeg', [220, 30, 30, 255]],
  ])('in %s keeps its colour', async (name, make, format, colour) => {
    const seen = await look(await put('/users/me/avatar', await make()));
    expect(seen).toMatchObject({ format, width: 40, height: 20 });
    const error = Math.max(...seen.pixel.map((value, index) => Math.abs(value - colour[index]!)));
    expect(error).toBeLessThan(name === 'CMYK' ? 25 : 6);
  });

  test.each([
    ['SVG', () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'), 415, /SVG/],
    ['HEIC', () => Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), 415, /HEIC/],
    ['nothing', () => Buffer.alloc(0), 415, /JPEG/],
    ['too many pixels', () => pngClaiming(8001), 413, /8001 × 8001/],
    ['too many bytes', () => Buffer.concat([PNG], 32 * 1024 * 1024 + 1), 413, /32 MiB/],
    ['far too many bytes', () => Buffer.concat([PNG], 33 * 1024 * 1024), 413, /32 MiB/],
    ['half a photo', async () => (await phonePhoto()).subarray(0, -2000), 422, /damaged/],
  ])('of %s is refused, and the old one stays', async (_name, make, status, detail) => {
    const url = await put('/users/me/avatar');
    const problem = await expectStatus(status, site.owner.api.put('/users/me/avatar', pictureForm(await make())));
    expect(problem.detail).toMatch(detail);
    expect((await look(url)).cache).toBe(FOR_GOOD);
  });

  test('must be the one part of a form', async () => {
    const { api } = site.owner;
    const extra = pictureForm();
    extra.append('title', 'Night');
    expect(await refusedFields(api.put('/users/me/avatar', extra))).toEqual(['title']);
    expect(await refusedFields(api.put('/users/me/avatar', new FormData()))).toEqual(['file']);
    expect(await statusOf(api.put('/users/me/avatar', {}))).toBe(415);
    const cut = '--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nGIF';
    const headers = { 'content-type': 'multipart/form-data; boundary=x' };
    expect(await statusOf(api.put('/users/me/avatar', cut, { headers }))).toBe(400);
  });
});

describe('the picture in tags', () => {
  test('is served bare, is in no stream, and yields to the owner for good', async () => {
    const { api } = site.owner;
    const file = mp3With(await phonePhoto());
    const track = await processed(api, (await uploadTrack(api, {}, file)).id);
    expect(await look(track.cover_url)).toMatchObject({ width: 300, height: 600, cache: FOR_GOOD });
    const { bytes } = await site.visitor.get(track.stream_url);
    expect([bytes.includes(SECRET), bytes.includes('APIC')]).toEqual([false, false]);
    expect((await api.get(`/tracks/${track.id}/download`)).bytes.equals(file)).toBe(true);

    await expectStatus(204, api.delete(`/tracks/${track.id}/cover`));
    await uploadVersion(api, track.id, file);
    expect(await processed(api, track.id)).toMatchObject({ status: 'ready', cover_url: null });
    expect(await statusOf(api.get(track.cover_url))).toBe(404);
  });

  test('never fails its track', async () => {
    for (const picture of [pngClaiming(20_000), PNG.subarray(0, 40)]) {
      const { id } = await uploadTrack(site.owner.api, {}, mp3With(picture));
      expect(await processed(site.owner.api, id)).toMatchObject({ status: 'ready', cover_url: null });
    }
  });

  test('that release 1.0.0 stored is converted when it is first asked for', async () => {
    const seed = async (bytes: Buffer) => {
      const id = await site.seedTrack();
      await mkdir(join(site.veza.env.UPLOAD_DIR!, 'old'), { recursive: true });
      await writeFile(join(site.veza.env.UPLOAD_DIR!, 'old', id), bytes);
      const cover = { key: `old/${id}`, size: bytes.length, contentType: 'image/jpeg' };
      await site.veza.database.query('UPDATE track_versions SET derived_files = $2 WHERE track_id = $1', [
        id,
        { cover },
      ]);
      return async () => (await site.visitor.get(`/tracks/${id}`)).body.track.cover_url as string;
    };
    const coverUrl = await seed(await phonePhoto());
    const oldUrl = await coverUrl();
    for (const seen of await Promise.all([oldUrl, oldUrl].map(look))) {
      expect(seen).toMatchObject({ height: 600, cache: REVALIDATE });
    }
    expect((await look(await coverUrl())).cache).toBe(FOR_GOOD);

    const damagedUrl = await seed(PNG.subarray(0, 40));
    expect(await statusOf(site.visitor.get(await damagedUrl()))).toBe(404);
    expect(await damagedUrl()).toBeNull();
    expect((await filesOnDisk(site.veza)).filter((file) => file.startsWith('old'))).toEqual([]);
  });
});

test('a private picture needs its grant, and enters no shared cache', async () => {
  const owner = await signUpCreator(site.veza);
  const { api } = owner;
  const [track, playlist] = [await site.seedTrack({}, owner), await newPlaylist(api)];
  const paths = [`/tracks/${track}/cover`, `/playlists/${playlist}/cover`, '/users/me/avatar'];
  const publicUrls = await Promise.all(paths.map((path) => put(path, undefined, api)));
  for (const url of publicUrls) expect((await look(url)).cache).toBe(FOR_GOOD);

  await api.put('/users/me/settings', { profile_visibility: 'private' });
  const privateUrls = [
    (await api.put(`/tracks/${track}`, { visibility: 'private' })).body.track.cover_url,
    (await api.put(`/playlists/${playlist}`, { visibility: 'private' })).body.playlist.cover_url,
    (await api.get('/auth/me')).body.user.avatar_url,
    (await site.visitor.get(`/tracks/shared/${(await share(api, track)).token}`)).body.track.cover_url,
  ];
  for (const url of privateUrls) expect((await look(url)).cache).toBe(REVALIDATE);
  for (const url of publicUrls) {
    expect(await statusOf(site.stranger.api.get(`${url}&grant=guess`))).toBe(404);
    expect((await api.get(url)).headers.get('cache-control')).toBe(REVALIDATE);
  }
});

test('pictures are exported, and leave the storage when they are replaced or deleted', async () => {
  const owner = await signUpCreator(site.veza);
  const { api } = owner;
  const upload = (path: string) => put(path, undefined, api);
  const tracks = (await site.seedTracks(3, owner)).map((id) => `/tracks/${id}`);
  const playlists = [await newPlaylist(api), await newPlaylist(api), await newPlaylist(api)].map(
    (id) => `/playlists/${id}`,
  );
  const [gone, kept] = [[await upload('/users/me/avatar')], [] as string[]];
  await expectStatus(204, api.delete('/users/me/avatar'));
  gone.push(await upload('/users/me/avatar'));
  await expectStatus(200, api.put(`/users/${owner.id}`, { avatar_url: 'https://example.com/me.png' }));
  gone.push(await upload('/users/me/avatar'));
  kept.push(await upload('/users/me/avatar'));
  await expectStatus(200, api.put(`/users/${owner.id}`, { avatar_url: kept[0] }));
  for (const [replaced, cleared, deleted] of [tracks, playlists]) {
    gone.push(...(await Promise.all([replaced, cleared, deleted].map((path) => upload(`${path}/cover`)))));
    kept.push(await upload(`${replaced}/cover`));
    await expectStatus(204, api.delete(`${cleared}/cover`));
    await expectStatus(204, api.delete(deleted!));
  }
  const countFiles = async (urls: string[]) => (await Promise.all(urls.map(filesOf))).flat().length;
  await eventually(async () => expect(await countFiles(gone)).toBe(0), 30_000);
  expect(await countFiles(kept)).toBe(3 * 4);
  expect((await exportOf(owner)).pictures.map(({ url }: any) => url)).toEqual(kept.map((url) => `${url}&size=1200`));

  await deleteAccount(owner);
  for (const url of kept) expect(await statusOf(site.visitor.get(url))).toBe(404);
  await eventually(async () => expect(await countFiles(kept)).toBe(0), 30_000);
});

test("an uploaded avatar's URL follows PUBLIC_URL, and a link to another site stays", async () => {
  const url = await put('/users/me/avatar');
  const link = `https://example.com/users/${site.stranger.id}/avatar`;
  await expectStatus(200, site.stranger.api.put(`/users/${site.stranger.id}`, { avatar_url: link }));
  await site.veza.restart({ PUBLIC_URL: 'https://moved.example' });
  const avatarOf = async ({ id }: { id: string }) => (await site.visitor.get(`/users/${id}`)).body.user.avatar_url;
  const moved = url.replace(new URL(url).origin, 'https://moved.example');
  await eventually(async () => expect(await avatarOf(site.owner)).toBe(moved));
  expect(await avatarOf(site.stranger)).toBe(link);
});
