import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Upload, type UploadOptions } from 'tus-js-client';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { eventually } from '../harness/eventually.js';
import { Veza } from '../harness/veza.js';
import { openRequest } from './open-request.js';
import { filesOnDisk, metric, traces } from './traces.js';
import { Tus, TUS, TUS_BYTES } from './tus.js';

const LIMIT = 20_000_000;
const wav = synthesiseWav();
const large = synthesiseWav({ seconds: 110, sampleRate: 44_100, channels: 2, frequency: 443.3 });

let veza: Veza;
let creator: Account;
let tus: Tus;

beforeAll(async () => {
  veza = await Veza.start({ WORKER_ENABLE: 'false', MAX_UPLOAD_BYTES: String(LIMIT), MAX_CONCURRENT_UPLOADS: '3' });
  creator = await signUpCreator(veza);
  tus = new Tus(creator.api);
});
afterAll(() => veza.stop());

const authorization = () => ({ authorization: `Bearer ${creator.token}` });

function sendWithClient(bytes: Buffer, options: UploadOptions = {}) {
  return new Promise<string>((resolve, reject) => {
    new Upload(bytes, {
      endpoint: `${veza.url}/api/v1/uploads`,
      headers: authorization(),
      onSuccess: ({ lastResponse }) => resolve(lastResponse.getHeader('Veza-Track-Id')!),
      onError: reject,
      ...options,
    }).start();
  });
}

async function openAppend(path: string, offset: number) {
  const active = await metric(veza, 'veza_uploads_active');
  const headers = { ...authorization(), ...TUS_BYTES, 'upload-offset': offset };
  const request = openRequest('PATCH', `${veza.url}/api/v1${path}`, headers);
  await eventually(async () => expect(await metric(veza, 'veza_uploads_active')).toBe(active + 1));
  return request;
}

async function expectAudio(trackId: string | null, bytes: Buffer) {
  expect((await creator.api.get(`/tracks/${trackId}/download`)).bytes.equals(bytes)).toBe(true);
}

describe('tus-js-client', () => {
  test('makes a track from its metadata, and leaves only the audio behind', async () => {
    const before = await filesOnDisk(veza);
    const metadata = {
      filename: 'Ночь 夜.wav',
      filetype: 'audio/x-wav',
      tags: 'a,b',
      bpm: '92',
      visibility: 'private',
    };
    const id = await sendWithClient(large, { metadata });
    expect((await creator.api.get(`/tracks/${id}`)).body.track).toMatchObject({
      title: 'Ночь 夜',
      original_filename: 'Ночь 夜.wav',
      tags: ['a', 'b'],
      bpm: 92,
      visibility: 'private',
      duration_seconds: 110,
    });
    await expectAudio(id, large);
    expect(await filesOnDisk(veza)).toHaveLength(before.length + 1);
  });

  test.each<[string, UploadOptions]>([
    ['in small chunks', { chunkSize: 3000 }],
    ['with bytes in the first request', { uploadDataDuringCreation: true, chunkSize: 5000 }],
    ['whole in the first request', { uploadDataDuringCreation: true }],
    ['with POST in place of PATCH', { overridePatchMethod: true }],
  ])('sends a file %s', async (_name, options) => {
    await expectAudio(await sendWithClient(wav, options), wav);
  });

  test('resumes after the server was killed in the middle of a request', async () => {
    const path = await tus.create(large.length);
    await (await openAppend(path, 0)).send(large.subarray(0, 10_000_000));
    await eventually(async () => expect(await tus.offset(path)).toBeGreaterThan(8_000_000));
    await veza.restart({}, 'SIGKILL');
    await expectAudio(await sendWithClient(large, { endpoint: null, uploadUrl: `${veza.url}/api/v1${path}` }), large);
  });

  test('adds a version to a track of its own, but not to that of another', async () => {
    const next = synthesiseWav({ frequency: 880 });
    const { id } = await uploadTrack(creator.api);
    expect(await sendWithClient(next, { metadata: { track_id: id } })).toBe(id);
    await expectAudio(id, next);
    expect((await new Tus((await signUpCreator(veza)).api).tryCreate(100, { track_id: id })).status).toBe(403);
  });

  test('of an owner who lost the creator role adds a version, as a form does, but makes no track', async () => {
    const owner = await signUpCreator(veza);
    const [{ id }, own] = [await uploadTrack(owner.api), new Tus(owner.api)];
    const begun = await own.create(wav.length);
    await veza.database.query(`UPDATE users SET role = 'user' WHERE id = $1`, [owner.id]);
    const added = await own.append(await own.create(wav.length, { track_id: id }), 0, wav);
    expect(added.headers.get('veza-track-id')).toBe(id);
    expect((await uploadVersion(owner.api, id)).version).toBe(3);
    const refused = [await own.tryCreate(100), await own.append(begun, 0, wav.subarray(0, 100))];
    expect(refused.map(({ body }) => body.detail)).toEqual(Array(2).fill(expect.stringContaining('creator role')));
  });
});

describe('the protocol', () => {
  test('describes itself to anyone', async () => {
    const { headers } = await veza.api.call('OPTIONS', '/uploads');
    expect(Object.fromEntries(headers)).toMatchObject({
      'tus-version': '1.0.0',
      'tus-max-size': String(LIMIT),
      'tus-extension': expect.stringContaining('expiration'),
    });
  });

  test('names its version in every response', async () => {
    const answers = [
      await new Tus(veza.api).tryCreate(100),
      await tus.head('/uploads/42'),
      await tus.delete('/uploads/%E0%A4%A'),
      await tus.head('/uploads/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3'),
      await creator.api.put('/uploads'),
    ];
    expect(answers.map(({ status, headers }) => `${status} ${headers.get('tus-resumable')}`)).toEqual(
      [401, 400, 400, 404, 404].map((status) => `${status} 1.0.0`),
    );
  });

  test('takes any method from X-HTTP-Method-Override', async () => {
    const path = await tus.create(wav.length);
    const as = (method: string) =>
      creator.api.post(path, undefined, { headers: { ...TUS, 'x-http-method-override': method } });
    expect((await as('HEAD')).headers.get('upload-offset')).toBe('0');
    expect((await as('delete')).status).toBe(204);
    expect((await as('HEAD')).body.code).toBe('not_found');
  });

  test("ignores a client's own metadata and says so, and reads known keys in any letter case", async () => {
    const metadata = { name: 'Take.wav', relativePath: 'null', caption: 'Hi', Visibility: 'PRIVATE' };
    const { headers } = await tus.tryCreate(wav.length, metadata);
    expect(headers.get('veza-ignored-parameters')).toBe('relativePath, caption');
    const done = await tus.append(headers.get('location')!, 0, wav);
    const { track } = (await creator.api.get(`/tracks/${done.headers.get('veza-track-id')}`)).body;
    expect(track).toMatchObject({ title: 'Take', visibility: 'private' });
  });

  test('keeps what arrived before the connection was lost, and tells the track to a client that asks later', async () => {
    const path = await tus.create(wav.length);
    const request = await openAppend(path, 0);
    await request.send(wav.subarray(0, 3000));
    await eventually(async () => expect(await filesOnDisk(veza)).toContainEqual(expect.stringMatching(/part$/)));
    request.cut();
    await eventually(async () => expect(await tus.offset(path)).toBe(3000));

    const trackId = (await tus.append(path, 3000, wav.subarray(3000))).headers.get('veza-track-id');
    await expectAudio(trackId, wav);
    expect((await tus.head(path)).headers.get('veza-track-id')).toBe(trackId);
    expect((await creator.api.get(path)).body.upload).toMatchObject({ track_id: trackId, received_bytes: wav.length });
  });

  test('lets a new request take over from a stalled one, whose bytes are then refused', async () => {
    const path = await tus.create(wav.length);
    const stalled = await openAppend(path, 0);
    await stalled.send(Buffer.alloc(500));
    expect((await tus.append(path, 0, wav.subarray(0, 1000))).status).toBe(204);
    expect((await stalled.end()).body.code).toBe('offset_mismatch');
    await expectAudio((await tus.append(path, 1000, wav.subarray(1000))).headers.get('veza-track-id'), wav);
  });

  test('makes one track when the end is sent three times at once', async () => {
    const path = await tus.create(wav.length);
    await tus.append(path, 0, wav.subarray(0, 1000));
    const before = await traces(veza);
    const requests = [await openAppend(path, 1000), await openAppend(path, 1000), await openAppend(path, 1000)];
    expect((await tus.append(path, 1000, wav.subarray(1000))).body.code).toBe('too_many_uploads');
    const answers = await Promise.all(requests.map((request) => request.end(wav.subarray(1000))));
    expect(answers.map(({ status }) => status)).toContain(204);
    await expectAudio((await tus.head(path)).headers.get('veza-track-id'), wav);
    expect(await traces(veza)).toMatchObject({ tracks: before.tracks + 1, strays: 0, slots: 0 });
  });

  test.each<[string, number | string, Record<string, string>, string]>([
    ['an empty file', 0, {}, 'empty_file'],
    ['a file over the limit', LIMIT + 1, {}, 'file_too_large'],
    ['a length that is no number', '-1', {}, 'validation_failed'],
    ['a bad field', 100, { bpm: 'fast' }, 'validation_failed'],
    ['a mistyped field', 100, { visibilty: 'private' }, 'validation_failed'],
    ['a guess at a field', 100, { private: 'true' }, 'validation_failed'],
    ['a field given twice', 100, { visibility: 'private', VISIBILITY: 'public' }, 'validation_failed'],
    ['a NUL in a field', 100, { title: 'a\0b' }, 'validation_failed'],
    ['a bad track id', 100, { track_id: 'latest' }, 'validation_failed'],
  ])('refuses %s at creation', async (_name, size, metadata, code) => {
    expect((await tus.tryCreate(size, metadata)).body.code).toBe(code);
  });

  test('refuses a request that breaks it, and keeps the offset', async () => {
    const path = await tus.create(wav.length);
    await tus.append(path, 0, wav.subarray(0, 100));
    const patch = (headers: Record<string, string>) => creator.api.call('PATCH', path, wav.subarray(100), { headers });
    expect((await tus.append(path, 99, wav.subarray(99))).status).toBe(409);
    expect((await tus.append(path, 100, wav)).status).toBe(413);
    expect((await patch(TUS_BYTES)).status).toBe(400);
    expect((await patch({ ...TUS, 'upload-offset': '100' })).status).toBe(415);
    expect((await patch({ ...TUS_BYTES, 'upload-offset': '100', 'tus-resumable': '0.2.2' })).status).toBe(412);
    expect(await tus.offset(path)).toBe(100);
  });
});

describe('an upload', () => {
  test('is for creators, and hidden from all but its own', async () => {
    expect((await new Tus((await signUp(veza)).api).tryCreate(100)).status).toBe(403);
    const path = await tus.create(wav.length);
    const { api } = await signUpCreator(veza);
    const other = new Tus(api);
    const answers = [
      await other.head(path),
      await other.append(path, 0, wav),
      await other.delete(path),
      await api.get(path),
    ];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404]);
    expect((await new Tus(veza.api).head(path)).status).toBe(401);
  });

  test.each<[string, (path: string) => Promise<{ status: number }>, number]>([
    ['is given up', (path) => tus.delete(path), 204],
    ['turns out not to be audio', (path) => tus.append(path, 100, Buffer.alloc(100, 'text')), 415],
  ])('that %s leaves nothing', async (_name, end, status) => {
    const before = await traces(veza);
    const path = await tus.create(200);
    await tus.append(path, 0, Buffer.alloc(100, 'text'));
    expect((await end(path)).status).toBe(status);
    expect((await tus.head(path)).status).toBe(404);
    expect(await traces(veza)).toEqual(before);
  });

  test('that is cut short in its first request, before its URL was told, leaves nothing', async () => {
    const before = await traces(veza);
    const headers = { ...authorization(), ...TUS_BYTES, 'upload-length': wav.length };
    const request = openRequest('POST', `${veza.url}/api/v1/uploads`, headers);
    await request.send(wav.subarray(0, 3000));
    await eventually(async () => expect((await traces(veza)).files).toHaveLength(before.files.length + 1));
    request.cut();
    await eventually(async () => expect(await traces(veza)).toEqual(before));
  });

  test('is refused when its owner has fifty unfinished ones', async () => {
    const hoarder = new Tus((await signUpCreator(veza)).api);
    let path = '';
    for (let count = 0; count < 50; count++) path = await hoarder.create(100);
    expect((await hoarder.tryCreate(100)).body.code).toBe('too_many_unfinished_uploads');
    await hoarder.delete(path);
    expect((await hoarder.tryCreate(100)).status).toBe(201);
  });
});
