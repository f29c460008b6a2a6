import { readFileSync } from 'node:fs';
import { cp, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { chord, listen } from '../catalog/listen.js';
import { decodedSeconds, id3Tag, PNG, withWavChunk } from '../catalog/make-audio.js';
import { filesOnDisk } from '../catalog/traces.js';
import { watchFfmpeg } from '../catalog/watched-ffmpeg.js';
import { type Account, signIn } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { scrape } from '../harness/scrape.js';
import { Veza } from '../harness/veza.js';
import { type Readings, RELEASES } from './release.js';
import { migrateTo, restoreRows, type Snapshot } from './snapshot.js';

const load = (name: string) => JSON.parse(readFileSync(join(RELEASES, '1.0.0', name), 'utf8'));
const snapshot: Snapshot = load('database.json');
const { accounts }: Readings = load('readings.json');
const tracks = snapshot.rows.tracks as any[];
const versions = (snapshot.rows.track_versions as any[]).filter(({ status }) => status === 'ready');
const versionOf = (track: any, number = track.version) =>
  versions.find((version) => version.track_id === track.id && version.number === number);
const sold = tracks.find(({ on_sale }) => on_sale);
const replaced = tracks.find(({ version }) => version === 2);
const oldCover = {
  key: versionOf(sold).derived_files.preview.key.replace('preview.mp3', 'cover'),
  size: PNG.length,
  contentType: 'image/png',
};
const hidden = tracks.find(({ visibility }) => visibility === 'private');

let veza: Veza;
let ffmpeg: Awaited<ReturnType<typeof watchFfmpeg>>;
let admin: Account;
let seller: Account;
let buyer: Account;
let oldLink: string;
let oldBytes: Buffer;

const pathOf = (key: string) => join(veza.env.UPLOAD_DIR!, key);
const progress = async () => (await expectStatus(200, admin.api.get('/admin/renditions'))).renditions;
const read = async ({ api }: Account, { id }: any) => (await expectStatus(200, api.get(`/tracks/${id}`))).track;

beforeAll(async () => {
  const env = { HLS_ENABLE: 'true', FILE_CLEANUP_INTERVAL: '1s', REFUND_RECONCILE_AFTER: 'off' };
  veza = await Veza.prepare(env, { migrated: false });
  ffmpeg = await watchFfmpeg(veza.folder);
  await migrateTo(veza.database, snapshot);
  await restoreRows(veza.database, snapshot);
  await cp(join(RELEASES, '1.0.0/files'), veza.env.UPLOAD_DIR!, { recursive: true });
  // The recorded tones are harmless, so one original becomes a master that the release clipped and half heard.
  const text = (value: string) => Buffer.from(`\0${value}`);
  const tag = id3Tag({ TKEY: text('8A'), TCON: text('Techno (Raw / Deep)'), TBPM: text('127.5') });
  await writeFile(pathOf(versionOf(hidden).storage_key), withWavChunk(chord(3, 2), 'id3 ', tag));
  await veza.database.query(`UPDATE tracks SET key = 'eyJrZXkiOiI4QSIsInNv', genre = 'Techno' WHERE id = $1`, [
    hidden.id,
  ]);
  await veza.database.query('UPDATE track_versions SET channels = 3, duration_seconds = 0.5 WHERE track_id = $1', [
    hidden.id,
  ]);
  // And one gets a cover, as the release copied it from the tags.
  await writeFile(pathOf(oldCover.key), PNG);
  await veza.database.query('UPDATE track_versions SET derived_files = derived_files || $2 WHERE track_id = $1', [
    sold.id,
    { cover: oldCover },
  ]);
  await ffmpeg.hold();
  await veza.restart({ FFMPEG_PATH: ffmpeg.path });
  [admin, seller, buyer] = [
    await signIn(veza, accounts.admin!),
    await signIn(veza, accounts.seller!),
    await signIn(veza, accounts.buyer!),
  ];
});
afterAll(async () => {
  await ffmpeg.release();
  await veza.stop();
});

test('until its turn a track plays its old files, with a preview of half its length', async () => {
  await ffmpeg.held();
  expect(await progress()).toEqual({ total: 4, done: 0, pending: 4, failed: 0, failures: [] });
  expect((await scrape(veza.api)).get('veza_renditions_pending')).toBe(4);
  oldLink = (await read(seller, hidden)).stream_url;
  oldBytes = (await veza.api.get(oldLink)).bytes;
  expect(oldBytes.equals(readFileSync(pathOf(versionOf(hidden).derived_files.rendition.key)))).toBe(true);
  const { track } = (await veza.api.get(`/tracks/${sold.id}`)).body;
  expect(track).toMatchObject({ is_preview: true, playable_seconds: 0.1, hls_url: null, true_peak_dbtp: null });
  expect(await decodedSeconds((await veza.api.get(track.stream_url)).bytes)).toBeLessThanOrEqual(0.1);
  expect((await veza.api.get(track.waveform_url)).body.waveform.duration_seconds).toBe(0.1);
});

test('a new upload does not wait for the backlog', async () => {
  // For a later test: the owner's own value, which looks like a misreading of the tag.
  await expectStatus(200, seller.api.put(`/tracks/${hidden.id}`, { bpm: 127 }));
  const stuck = await ffmpeg.held();
  process.kill(stuck, 'SIGSTOP');
  try {
    await ffmpeg.release();
    expect((await processed(seller.api, (await uploadTrack(seller.api)).id)).status).toBe('ready');
    expect(await progress()).toMatchObject({ done: 0, pending: 5 });
    await veza.server.child.stop('SIGKILL');
  } finally {
    process.kill(stuck, 'SIGKILL');
  }
});

test('after a crash the work goes on, past a damaged original, which an admin can have tried again', async () => {
  const damaged = pathOf(versionOf(replaced, 1).storage_key);
  await rename(damaged, `${damaged}.whole`);
  await writeFile(damaged, 'damage');
  // The dead worker's lease has seconds left, which are skipped.
  const leases = await veza.database.query(
    `WITH ended AS (
       UPDATE track_versions SET refresh_at = now()
       WHERE refresh_attempts > 0 AND refresh_at < now() + interval '16 seconds' RETURNING id
     ) SELECT id FROM ended`,
  );
  expect(leases).toHaveLength(1);
  await veza.restart();
  await eventually(async () => expect(await progress()).toMatchObject({ pending: 0 }), 80_000);
  const failures = [{ track_id: replaced.id, version: 1, reason: expect.stringMatching(/decoded/) }];
  expect(await progress()).toMatchObject({ done: 4, failed: 1, failures });
  await expectStatus(200, seller.api.get(`/tracks/${replaced.id}/stream?version=1`));

  await rename(`${damaged}.whole`, damaged);
  await expectStatus(200, admin.api.post('/admin/renditions/retry'));
  await eventually(async () => expect(await progress()).toMatchObject({ done: 5, failed: 0 }));
});

test('every version then has HLS, a true peak and its picture, and a sound MP3 has kept its bytes', async () => {
  const track = await read(buyer, sold);
  expect(track).toMatchObject({ is_preview: false, true_peak_dbtp: expect.closeTo(-6, 0), stream_gain_db: 0 });
  expect(track.cover_url).toContain('?v=');
  for (const url of [track.hls_url, track.cover_url]) await expectStatus(200, veza.api.get(url));
  await expectStatus(200, seller.api.get(`/tracks/${replaced.id}/hls/master.m3u8?version=1`));
  const stored = readFileSync(join(RELEASES, '1.0.0/files', versionOf(sold).derived_files.rendition.key));
  expect((await veza.api.get(track.stream_url)).bytes.equals(stored)).toBe(true);
});

test('a faulty MP3 is replaced, while the link of whoever was listening keeps its bytes', async () => {
  const heard = await listen((await veza.api.get((await read(seller, hidden)).stream_url)).bytes);
  expect(heard.peak).toBeLessThanOrEqual(1);
  expect(heard.strengthOf(640)).toBeGreaterThan(0.1);
  expect((await veza.api.get(oldLink)).bytes.equals(oldBytes)).toBe(true);
});

test('misread tags are mended in the name of nobody, except one that the owner has edited', async () => {
  expect(await read(seller, hidden)).toMatchObject({
    key: '8A',
    genre: 'Techno (Raw / Deep)',
    bpm: 127,
    bpm_exact: 127,
  });
  const [last] = await veza.database.query(
    'SELECT actor_id, changes FROM track_changes WHERE track_id = $1 ORDER BY number DESC LIMIT 1',
    [hidden.id],
  );
  expect(last).toMatchObject({ actor_id: null, changes: { key: { from: 'eyJrZXkiOiI4QSIsInNv', to: '8A' } } });
  expect(await read(seller, replaced)).toMatchObject({ key: null, genre: 'ambient', bpm: 92 });
});

test('the files that nothing uses any more are removed, and no original', async () => {
  await veza.database.query('UPDATE stray_files SET remove_after = now()');
  const gone = [
    oldCover,
    versionOf(hidden).derived_files.rendition,
    ...versions.map(({ derived_files }) => derived_files.preview),
  ];
  await eventually(async () => {
    const files = await filesOnDisk(veza);
    expect(gone.filter(({ key }) => files.includes(key))).toEqual([]);
    expect(files).toEqual(expect.arrayContaining(versions.map(({ storage_key }) => storage_key)));
  });
});

test('of the tracks that release 1.0.0 deleted, only one that was ordered is rendered, with its cover', async () => {
  await cp(join(RELEASES, '1.0.0/files'), veza.env.UPLOAD_DIR!, { recursive: true });
  await writeFile(pathOf(oldCover.key), PNG);
  for (const track of [sold, hidden]) {
    const { id, derived_files } = versionOf(track);
    await veza.database.query('UPDATE tracks SET deleted_at = now(), on_sale = false WHERE id = $1', [track.id]);
    await veza.database.query(
      `UPDATE track_versions SET derived_files = $2, stream_gain_db = NULL, tag_cover_id = NULL, refresh_at = now()
       WHERE id = $1`,
      [id, { ...derived_files, ...(track === sold && { cover: oldCover }) }],
    );
  }
  await eventually(async () => expect(await progress()).toMatchObject({ pending: 0, failed: 0 }));
  const stateOf = async (track: any) =>
    (
      await veza.database.query(
        'SELECT stream_gain_db AS gain, tag_cover_id AS cover FROM track_versions WHERE track_id = $1',
        [track.id],
      )
    )[0];
  expect(await stateOf(sold)).toEqual({ gain: 0, cover: expect.any(String) });
  expect(await stateOf(hidden)).toEqual({ gain: null, cover: null });
  for (const route of ['stream', 'hls/master.m3u8', 'cover']) {
    await expectStatus(200, buyer.api.get(`/tracks/${sold.id}/${route}`));
    await expectStatus(404, veza.api.get(`/tracks/${sold.id}/${route}`));
  }
});
