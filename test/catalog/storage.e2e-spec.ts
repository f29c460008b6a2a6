import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadForm, uploadTrack } from '../harness/audio.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { startS3 } from '../harness/s3.js';
import { Veza } from '../harness/veza.js';
import { decodedSeconds, id3Tag, pictureFrame, PNG, silentMp3 } from './make-audio.js';
import { filesOnDisk } from './traces.js';
import { Tus } from './tus.js';

const wav = synthesiseWav({ seconds: 8, sampleRate: 44_100, channels: 2, frequency: 443.3 });
const size = wav.length;

describe.each(['local disk', 'S3'])('storage on %s', (kind) => {
  let s3: Awaited<ReturnType<typeof startS3>> | undefined;
  let veza: Veza;
  let creator: Account;
  let download: string;

  beforeAll(async () => {
    s3 = kind === 'S3' ? await startS3() : undefined;
    veza = await Veza.start({ ...s3?.env, FILE_CLEANUP_INTERVAL: '200ms' });
    creator = await signUpCreator(veza);
    download = `/tracks/${(await uploadTrack(creator.api, {}, wav)).id}/download`;
  });
  afterAll(async () => {
    await veza.stop();
    await s3?.stop();
  });

  const keysWith = async (text: string) =>
    (await (s3?.keys() ?? filesOnDisk(veza))).filter((key) => key.includes(text));

  test('gives the original back byte for byte', async () => {
    const { status, headers, bytes } = await veza.api.get(download);
    expect([status, headers.get('accept-ranges'), headers.get('content-length')]).toEqual([200, 'bytes', `${size}`]);
    expect(bytes.equals(wav)).toBe(true);
  });

  test.each([
    ['0-1', 0, 1],
    ['0-0', 0, 0],
    ['0-', 0, size - 1],
    ['-128', size - 128, size - 1],
    [`-${size * 2}`, 0, size - 1],
    ['500000-1100000', 500_000, 1_100_000],
    [`${size - 1}-`, size - 1, size - 1],
    [`1000-${size * 2}`, 1000, size - 1],
    [`1000-${'9'.repeat(30)}`, 1000, size - 1],
  ])('gives exactly bytes=%s', async (range, start, end) => {
    const { status, headers, bytes } = await veza.api.get(download, { headers: { range: `bytes=${range}` } });
    expect([status, headers.get('content-range')]).toEqual([206, `bytes ${start}-${end}/${size}`]);
    expect(bytes.equals(wav.subarray(start, end + 1))).toBe(true);
  });

  test.each([`${size}-`, `${size}-${size + 1}`, '-0'])('answers bytes=%s with 416', async (range) => {
    const { status, headers } = await veza.api.get(download, { headers: { range: `bytes=${range}` } });
    expect([status, headers.get('content-range')]).toEqual([416, `bytes */${size}`]);
  });

  test('holds what processing makes', async () => {
    const file = Buffer.concat([id3Tag({ APIC: pictureFrame('image/png', PNG) }), silentMp3(77)]);
    const { id } = await uploadTrack(creator.api, {}, file);
    expect((await processed(creator.api, id)).status).toBe('ready');
    expect(await decodedSeconds((await veza.api.get(`/tracks/${id}/stream`)).bytes)).toBeCloseTo(2, 0);
    expect((await veza.api.get(`/tracks/${id}/cover`)).bytes.toString('latin1', 8, 12)).toBe('WEBP');
    await eventually(async () => expect((await filesOnDisk(veza)).filter((key) => /^scratch/.test(key))).toEqual([]));
  });

  test('holds an uploaded picture, gives ranges of it, and loses it when it is removed', async () => {
    const url: string = (await creator.api.put('/users/me/avatar', pictureForm())).body.user.avatar_url;
    const whole = await veza.api.get(url);
    const ask = (headers: Record<string, string>) => veza.api.get(url, { headers });
    expect([whole.headers.get('content-type'), whole.headers.get('accept-ranges')]).toEqual([
      expect.stringMatching(/^image/),
      'bytes',
    ]);
    const part = await ask({ range: 'bytes=2-9' });
    expect([part.status, part.headers.get('content-range')]).toEqual([206, `bytes 2-9/${whole.bytes.length}`]);
    expect(part.bytes).toEqual(whole.bytes.subarray(2, 10));
    expect((await ask({ range: 'bytes=2-9', 'if-range': '"another"' })).bytes).toEqual(whole.bytes);
    const beyond = await ask({ range: 'bytes=99999-' });
    expect([beyond.status, beyond.headers.get('content-range')]).toEqual([416, `bytes */${whole.bytes.length}`]);
    expect(beyond.headers.get('cache-control') ?? '').not.toContain('immutable');

    const id = new URL(url).searchParams.get('v')!;
    expect(await keysWith(id)).toHaveLength(4);
    await creator.api.delete('/users/me/avatar');
    await eventually(async () => expect(await keysWith(id)).toEqual([]), 30_000);
  });

  test('lets replicas take turns with one resumable upload', async () => {
    const replica = await veza.startServer({
      WORKER_ENABLE: 'false',
      ...(s3 && { UPLOAD_DIR: join(veza.folder, 'elsewhere') }),
    });
    const [here, there] = [new Tus(creator.api), new Tus(replica.api.as(creator.token))];
    const path = await here.create(size);
    await there.append(path, 0, wav.subarray(0, 1000));
    await here.append(path, 1000, wav.subarray(1000, 700_000));
    const { headers } = await there.append(path, 700_000, wav.subarray(700_000));
    expect((await veza.api.get(`/tracks/${headers.get('veza-track-id')}/download`)).bytes.equals(wav)).toBe(true);
    expect(await keysWith(path.slice(-36))).toEqual([]);
    await replica.child.stop('SIGKILL');
  });

  test('loses the parts of an expired upload, and keeps those of a live one', async () => {
    const tus = new Tus(creator.api);
    const [expired, live] = [await tus.create(size), await tus.create(size)];
    for (const path of [expired, live]) await tus.append(path, 0, wav.subarray(0, 1000));
    expect(await keysWith(expired.slice(-36))).toHaveLength(1);
    await veza.database.query('UPDATE resumable_uploads SET expires_at = now() WHERE id = $1', [expired.slice(-36)]);
    await eventually(async () => expect(await keysWith(expired.slice(-36))).toEqual([]));
    expect((await tus.head(expired)).status).toBe(404);
    expect((await tus.append(live, 1000, wav.subarray(1000))).status).toBe(204);
  });

  if (kind === 'S3') {
    test('stops a server whose upload limit is more than S3 takes', async () => {
      const server = veza.spawn('apps/api/src/main.js', [], { MAX_UPLOAD_BYTES: '6GiB' });
      expect(await server.exited).toBe(1);
      expect(server.output).toContain('MAX_UPLOAD_BYTES must be at most 5GiB');
    });
  }

  // Last, because it takes the storage away for good.
  test('that is away gives 503 and makes no track', async () => {
    if (s3) await s3.stop();
    else {
      await rename(veza.env.UPLOAD_DIR!, join(veza.folder, 'unmounted'));
      await writeFile(veza.env.UPLOAD_DIR!, '');
    }
    const upload = await creator.api.post('/tracks', uploadForm({ title: 'Lost' }));
    expect([upload.status, upload.body.code]).toEqual([503, 'storage_unavailable']);
    expect(await veza.database.query("SELECT id FROM tracks WHERE title = 'Lost'")).toEqual([]);
    expect((await veza.api.get(download)).status).toBe(503);
  });
});
