import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { synthesiseWav, uploadForm, uploadTrack } from '../harness/audio.js';
import { eventually } from '../harness/eventually.js';
import { Veza } from '../harness/veza.js';
import { FILE_OPENING, FORM_CLOSING, FORM_TYPE, openRequest, openUpload } from './open-request.js';
import { filesOnDisk, metric, traces } from './traces.js';
import { Tus, TUS_BYTES } from './tus.js';

const LIMIT = 6_000_000;
const wav = synthesiseWav();
const ofSize = (size: number) => Buffer.concat([wav], size);

let veza: Veza;
let creator: Account;

beforeAll(async () => {
  veza = await Veza.start({
    // Processing would add files of its own.
    WORKER_ENABLE: 'false',
    MAX_UPLOAD_BYTES: String(LIMIT),
    MAX_CONCURRENT_UPLOADS: '3',
    MAX_CONCURRENT_UPLOADS_PER_USER: '2',
    HANDLER_TIMEOUT: '4s',
    CLIENT_IDLE_TIMEOUT: '4s',
  });
  creator = await signUpCreator(veza);
});
afterAll(() => veza.stop());

async function expectNoTrace(work: () => Promise<unknown>) {
  const before = await traces(veza);
  await work();
  await eventually(async () => expect(await traces(veza)).toEqual(before));
}

async function startUpload({ token } = creator) {
  const active = await metric(veza, 'veza_uploads_active');
  const upload = openUpload(veza.url, token);
  await upload.send(FILE_OPENING);
  await eventually(async () => expect(await metric(veza, 'veza_uploads_active')).toBe(active + 1));
  return upload;
}

describe('a multipart upload', () => {
  test('takes fields before and after the file, and is counted', async () => {
    const counts = () =>
      Promise.all(['tracks_uploaded', 'file_uploads'].map((name) => metric(veza, `veza_${name}_total`)));
    const before = await counts();
    const form = uploadForm({ title: ' Night Drive ', tags: 'synth, night', bpm: 92 });
    form.append('visibility', 'private');
    form.append('downloadable', 'false');
    form.append('tags[]', 'slow');
    const { status, body } = await creator.api.post('/tracks', form);
    expect(status).toBe(201);
    expect(body.track).toMatchObject({
      owner_id: creator.id,
      title: 'Night Drive',
      tags: ['synth', 'night', 'slow'],
      bpm: 92,
      visibility: 'private',
      downloadable: false,
      size_bytes: wav.length,
      duration_seconds: 0.5,
    });
    expect(await counts()).toEqual(before.map((count) => count + 1));
  });

  test('is for creators', async () => {
    expect((await veza.api.post('/tracks', uploadForm())).status).toBe(401);
    expect((await (await signUp(veza)).api.post('/tracks', uploadForm())).status).toBe(403);
  });

  test('may be exactly as large as the limit', async () => {
    expect((await uploadTrack(creator.api, {}, ofSize(LIMIT))).size_bytes).toBe(LIMIT);
  });

  test('may outlast both time limits while it moves', async () => {
    const upload = await startUpload();
    for (let count = 0; count < 20; count++) {
      await upload.send(wav);
      await sleep(250);
    }
    expect((await upload.end(FORM_CLOSING)).status).toBe(201);
  });
});

describe('a refused upload says why and leaves nothing', () => {
  const formWith = (change: (form: FormData) => void) => {
    const form = uploadForm();
    change(form);
    return form;
  };

  test.each<[string, unknown, number, string]>([
    ['an empty file', uploadForm({}, Buffer.alloc(0)), 400, 'empty_file'],
    ['text', uploadForm({}, Buffer.from('not audio')), 415, 'unsupported_audio'],
    ['one byte too many', uploadForm({}, ofSize(LIMIT + 1)), 413, 'file_too_large'],
    ['far too many bytes', uploadForm({}, ofSize(LIMIT * 4)), 413, 'file_too_large'],
    ['JSON', { title: 'No file' }, 415, 'unsupported_media_type'],
    ['no file', formWith((form) => form.delete('file')), 400, 'validation_failed'],
    ['a path in place of the file', formWith((form) => form.set('file', 'song.wav')), 400, 'validation_failed'],
    ['two files', formWith((form) => form.append('file', new Blob([wav]))), 400, 'validation_failed'],
    ['a bad field before the file', uploadForm({ bpm: 'fast' }), 400, 'validation_failed'],
    ['a bad field after the file', formWith((form) => form.append('visibility', 'secret')), 400, 'validation_failed'],
    ['a mistyped field', uploadForm({ visibilty: 'private' }), 400, 'validation_failed'],
    ['a NUL in a field', uploadForm({ title: 'a\0b' }), 400, 'validation_failed'],
    ['a field called __proto__', formWith((form) => form.append('__proto__', 'x')), 400, 'validation_failed'],
    ['an endless field', uploadForm({ description: 'x'.repeat(100_000) }), 400, 'validation_failed'],
  ])('%s', (_name, form, status, code) =>
    expectNoTrace(async () => {
      const series = `veza_uploads_failed_total{reason="${code}"`;
      const failures = await metric(veza, series);
      const answer = await creator.api.post('/tracks', form);
      expect([answer.status, answer.body.code]).toEqual([status, code]);
      expect(await metric(veza, series)).toBe(failures + 1);
    }),
  );

  test.each([
    ['that ends inside the file', FORM_TYPE, `${FILE_OPENING}RIFF`],
    ['with a broken part header', FORM_TYPE, '--edge\r\n broken\r\n\r\nx\r\n--edge--'],
    ['with no boundary', 'multipart/form-data', FILE_OPENING],
  ])('a body %s', (_name, type, body) =>
    expectNoTrace(async () => {
      const answer = await creator.api.post('/tracks', body, { headers: { 'content-type': type } });
      expect([answer.status, answer.body.code]).toEqual([400, 'malformed_request']);
    }),
  );
});

describe('a refusal does not wait for the body', () => {
  test('when the declared length is too large', async () => {
    const upload = openUpload(veza.url, creator.token, { 'content-length': LIMIT * 100 });
    expect((await upload.answer).body.code).toBe('file_too_large');
    upload.cut();
  });

  test('when a file of undeclared length passes the limit', () =>
    expectNoTrace(async () => {
      const upload = await startUpload();
      await upload.send(ofSize(LIMIT + 100_000));
      expect((await upload.answer).body.code).toBe('file_too_large');
      upload.cut();
    }));

  test('when a field before the file is wrong', async () => {
    const upload = openUpload(veza.url, creator.token);
    await upload.send(`--edge\r\nContent-Disposition: form-data; name="bpm"\r\n\r\nfast\r\n${FILE_OPENING}RIFF`);
    expect((await upload.answer).body.errors).toMatchObject([{ field: 'bpm' }]);
    upload.cut();
  });

  test.each([
    ['too large', () => creator.token, 413],
    ['not signed in', () => 'expired', 401],
  ])('yet reaches a client that reads only after sending, and is %s', async (_name, token, status) => {
    const socket = connect(Number(veza.env.APP_PORT), '127.0.0.1');
    const head = [
      'POST /api/v1/tracks HTTP/1.1',
      'Host: localhost',
      'Connection: close',
      `Authorization: Bearer ${token()}`,
      `Content-Type: ${FORM_TYPE}`,
      `Content-Length: ${LIMIT * 5}`,
    ];
    socket.write(`${head.join('\r\n')}\r\n\r\n`);
    socket.write(Buffer.alloc(LIMIT * 5));
    await once(socket, 'drain');
    expect(await text(socket)).toContain(`HTTP/1.1 ${status}`);
  });

  test("when the account's share of the slots is taken, or every slot", async () => {
    const expectRefusal = async ({ token }: Account, status: number, code: string) => {
      const upload = openUpload(veza.url, token);
      const headers = { 'retry-after': expect.stringMatching(/^\d+$/) };
      expect(await upload.answer).toMatchObject({ status, headers, body: { code } });
      upload.cut();
    };
    const other = await signUpCreator(veza);
    const uploads = [await startUpload(), await startUpload()];
    await expectRefusal(creator, 429, 'too_many_concurrent_uploads');
    uploads.push(await startUpload(other));
    await expectRefusal(other, 503, 'too_many_uploads');
    for (const upload of uploads) {
      expect((await upload.end(Buffer.concat([wav, Buffer.from(FORM_CLOSING)]))).status).toBe(201);
    }
    await uploadTrack(creator.api);
  });

  test('an account at its limit can still resume a stalled upload', async () => {
    const tus = new Tus(creator.api);
    const path = await tus.create(wav.length);
    const other = await startUpload();
    const headers = { ...TUS_BYTES, authorization: `Bearer ${creator.token}`, 'upload-offset': 0 };
    const stalled = openRequest('PATCH', `${veza.url}/api/v1${path}`, headers);
    await stalled.send(Buffer.alloc(500));
    await eventually(async () => expect(await metric(veza, 'veza_uploads_active')).toBe(2));
    expect((await tus.append(path, 0, wav)).status).toBe(204);
    await stalled.end();
    expect((await other.end(Buffer.concat([wav, Buffer.from(FORM_CLOSING)]))).status).toBe(201);
  });
});

describe('an unfinished upload leaves no file, row, slot or descriptor', () => {
  async function sendHalf() {
    const upload = await startUpload();
    await upload.send(ofSize(2_500_000));
    await eventually(async () => expect(await filesOnDisk(veza)).toContainEqual(expect.stringMatching(/^scratch/)));
    return upload;
  }

  test('when its client hangs up', () => expectNoTrace(async () => (await sendHalf()).cut()));

  test('when its client only trickles', () =>
    expectNoTrace(async () => {
      const upload = await startUpload();
      const trickle = setInterval(() => void upload.send('x'), 200);
      await expect(upload.answer.finally(() => clearInterval(trickle))).rejects.toThrow();
    }));

  test('when its client falls silent', () =>
    expectNoTrace(async () => {
      await expect((await sendHalf()).answer).rejects.toThrow();
    }));
});
