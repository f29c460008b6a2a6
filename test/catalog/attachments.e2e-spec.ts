import { createHash, randomBytes } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { type Account, signInAdmin, signUp, signUpCreator } from '../harness/accounts.js';
import { attach, attachmentForm } from '../harness/attachments.js';
import { synthesiseWav, uploadForm, uploadTrack } from '../harness/audio.js';
import { type Answer, expectStatus } from '../harness/client.js';
import { Veza } from '../harness/veza.js';
import { traces } from './traces.js';
import { Tus } from './tus.js';

const QUOTA = 200_000;
const STEMS = randomBytes(3000);

let veza: Veza;
let owner: Account;
let other: Account;
let trackId: string;
let path: string;

beforeAll(async () => {
  veza = await Veza.start({ STORAGE_QUOTA_BYTES: String(QUOTA), WORKER_ENABLE: 'false' });
  [owner, other] = [await signUpCreator(veza), await signUp(veza)];
});
beforeEach(async () => {
  trackId = (await uploadTrack(owner.api)).id;
  path = `/tracks/${trackId}/attachments`;
});
afterAll(() => veza.stop());

const outcome = ({ status, body }: Answer) => [status, body?.code];
const usedBytes = async () => (await owner.api.get('/users/me/storage')).body.storage.used_bytes;

test('any file comes back as it went in, as a download, until it is deleted', async () => {
  const page = Buffer.from('<script>alert(1)</script>');
  const attachment = await attach(owner.api, trackId, 'Extra', page, '../Заметки.html');
  const sha256 = createHash('sha256').update(page).digest('hex');
  expect(attachment).toMatchObject({ kind: 'extra', filename: 'Заметки.html', size_bytes: page.length, sha256 });
  expect((await owner.api.get(path)).body.attachments).toEqual([attachment]);
  expect(JSON.stringify((await owner.api.get('/users/me/export')).body)).toContain(attachment.id);

  const url = `${path}/${attachment.id}/download`;
  const { bytes, headers } = await owner.api.get(url);
  expect([bytes, headers.get('content-type')]).toEqual([page, 'application/octet-stream']);
  expect(headers.get('content-disposition')).toMatch(/^attachment;/);
  expect((await owner.api.get(url, { headers: { range: 'bytes=1-6' } })).bytes.toString()).toBe('script');
  expect((await owner.api.get(url.replace(trackId, (await uploadTrack(owner.api)).id))).status).toBe(404);

  await expectStatus(204, owner.api.delete(`${path}/${attachment.id}`));
  expect((await owner.api.get(url)).status).toBe(404);
  expect((await owner.api.delete(`${path}/${attachment.id}`)).status).toBe(404);
});

test('a tus upload with a kind becomes an attachment, even if it is audio', async () => {
  const tus = new Tus(owner.api);
  const wav = synthesiseWav({ frequency: 100 });
  const upload = await tus.create(wav.length, { track_id: trackId, kind: 'stems', filename: 'bass.wav' });
  expect((await tus.append(upload, 0, wav.subarray(0, 1000))).headers.get('veza-attachment-id')).toBeNull();
  const last = await tus.append(upload, await tus.offset(upload), wav.subarray(1000));

  const id = last.headers.get('veza-attachment-id');
  expect((await owner.api.get(upload)).body.upload).toMatchObject({ track_id: trackId, attachment_id: id });
  expect((await owner.api.get(path)).body.attachments).toMatchObject([{ id, kind: 'stems', filename: 'bass.wav' }]);
  expect((await owner.api.get(`${path}/${id}/download`)).bytes.equals(wav)).toBe(true);
  expect((await owner.api.get(`/tracks/${trackId}`)).body.track.version).toBe(1);
});

test('a wrong upload is refused by both protocols, and leaves nothing', async () => {
  const before = await traces(veza);
  const tus = new Tus(owner.api);
  const answers = [
    await owner.api.post(path, attachmentForm('stem')),
    await owner.api.post(path, uploadForm()),
    await owner.api.post(path, uploadForm({ kind: 'stems', title: 'Stems' })),
    await tus.tryCreate(10, { track_id: trackId, kind: 'stem' }),
    await tus.tryCreate(10, { track_id: trackId, kind: '' }),
    await tus.tryCreate(10, { kind: 'stems' }),
  ];
  expect(answers.map(outcome)).toEqual(Array(6).fill([400, 'validation_failed']));
  expect(outcome(await owner.api.post(path, attachmentForm('stems', Buffer.alloc(0))))).toEqual([400, 'empty_file']);
  expect((await new Tus(other.api).tryCreate(10, { track_id: trackId, kind: 'stems' })).status).toBe(403);
  expect(await traces(veza)).toEqual(before);
});

test('attachments count against the quota until they are deleted', async () => {
  const before = await usedBytes();
  const { id } = await attach(owner.api, trackId, 'stems', Buffer.alloc(QUOTA - before));
  expect(await usedBytes()).toBe(QUOTA);
  const full = [413, 'storage_quota_exceeded'];
  expect(outcome(await owner.api.post(path, attachmentForm()))).toEqual(full);
  expect(outcome(await new Tus(owner.api).tryCreate(1, { track_id: trackId, kind: 'extra' }))).toEqual(full);
  await expectStatus(204, owner.api.delete(`${path}/${id}`));
  expect(await usedBytes()).toBe(before);
});

test('of two uploads for the last place, one is refused', async () => {
  await veza.database.query(
    `INSERT INTO track_attachments (id, track_id, kind, filename, storage_key, sha256, size_bytes, scan_status)
     SELECT gen_random_uuid(), $1, 'extra', 'notes.txt', 'none', '', 1, 'clean' FROM generate_series(1, 99)`,
    [trackId],
  );
  const answers = await Promise.all([1, 2].map(() => owner.api.post(path, attachmentForm())));
  expect(answers.map(outcome).sort()).toEqual([
    [201, undefined],
    [409, 'too_many_attachments'],
  ]);
});

test('an editor fetches attachments but changes none, and a viewer does neither', async () => {
  const { id } = await attach(owner.api, trackId, 'stems', STEMS);
  const statuses = async (role: string) => {
    await expectStatus(200, owner.api.put(`/tracks/${trackId}/collaborators/${other.id}`, { role }));
    await other.api.post(`/tracks/${trackId}/collaborators/accept`);
    const answers = [
      await other.api.get(path),
      await other.api.get(`${path}/${id}/download`),
      await other.api.post(path, attachmentForm()),
      await other.api.delete(`${path}/${id}`),
    ];
    return answers.map(({ status }) => status);
  };
  expect(await statuses('viewer')).toEqual([403, 403, 403, 403]);
  expect(await statuses('editor')).toEqual([200, 200, 403, 403]);
});

test('a takedown closes every route to the owner, and an admin still sees the files', async () => {
  const admin = await signInAdmin(veza);
  const { id } = await attach(owner.api, trackId, 'stems', STEMS);
  const tus = new Tus(owner.api);
  const upload = await tus.create(STEMS.length, { track_id: trackId, kind: 'stems' });
  await expectStatus(200, admin.api.put(`/admin/tracks/${trackId}/takedown`, { reason: 'Stolen.' }));
  const answers = [
    await owner.api.get(path),
    await owner.api.get(`${path}/${id}/download`),
    await owner.api.post(path, attachmentForm()),
    await owner.api.delete(`${path}/${id}`),
    await tus.append(upload, 0, STEMS),
  ];
  expect(answers.map(outcome)).toEqual(Array(5).fill([451, 'taken_down']));
  expect((await admin.api.get(`${path}/${id}/download`)).bytes).toEqual(STEMS);
});
