import { readdir, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { wavHeader } from '../../apps/cli/src/demo/wav-header.js';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { eventually } from '../harness/eventually.js';
import { JWT_SECRET, Veza } from '../harness/veza.js';
import { decodedSeconds, encode, id3Tag, pictureFrame, PNG, silentMp3, withWavChunk } from './make-audio.js';
import { filesOnDisk } from './traces.js';
import { watchFfmpeg } from './watched-ffmpeg.js';

let veza: Veza;
let creator: Account;
let ffmpeg: Awaited<ReturnType<typeof watchFfmpeg>>;

beforeAll(async () => {
  veza = await Veza.prepare({ HANDLER_TIMEOUT: '10s' });
  ffmpeg = await watchFfmpeg(veza.folder);
  veza.env.FFMPEG_PATH = ffmpeg.path;
  await veza.restart();
  creator = await signUpCreator(veza);
});
afterEach(() => ffmpeg.release());
afterAll(() => veza.stop());

const finished = async (bytes: Buffer) => processed(creator.api, (await uploadTrack(creator.api, {}, bytes)).id);

/** Gives once the track's job has started ffmpeg, which waits to be released. */
async function uploadHeld(bytes = synthesiseWav()) {
  await ffmpeg.hold();
  const { id } = await uploadTrack(creator.api, {}, bytes);
  return { id, pid: await ffmpeg.held() };
}

async function originalOf(trackId: string) {
  const [version] = await veza.database.query('SELECT storage_key FROM track_versions WHERE track_id = $1', [trackId]);
  return join(veza.env.UPLOAD_DIR!, version.storage_key);
}

describe('processing makes', () => {
  test('a stereo MP3 of the whole of a master that browsers cannot play, without its tags', async () => {
    const master = synthesiseWav({ seconds: 3, sampleRate: 96_000, channels: 6 });
    const track = await finished(await encode('-c:a pcm_s24be -f aiff', master, { title: 'Working title' }));
    const { headers, bytes } = await veza.api.get(track.stream_url);
    expect(headers.get('content-type')).toBe('audio/mpeg');
    expect(bytes.includes('Working title')).toBe(false);
    const rendition = await finished(bytes);
    expect(rendition).toMatchObject({ codec: 'mp3', channels: 2, sample_rate: 48_000 });
    expect(rendition.duration_seconds).toBeCloseTo(3, 1);
  });

  test('peaks that follow the sound', async () => {
    const levels = [0.25, 0, 0.75];
    const samples = Buffer.concat(levels.map((amplitude) => synthesiseWav({ seconds: 4, amplitude }).subarray(44)));
    const header = wavHeader(samples.length, { sampleRate: 8000, channels: 1, bits: 16 });
    const track = await finished(Buffer.concat([header, samples]));
    const { peaks, duration_seconds } = (await veza.api.get(track.waveform_url)).body.waveform;
    expect(duration_seconds).toBe(12);
    expect(peaks.length).toBeGreaterThanOrEqual(1000);
    const middles = levels.map((_, third) => peaks[Math.floor(((third + 0.5) / 3) * peaks.length)]);
    expect(middles).toEqual(levels.map((level) => expect.closeTo(level, 2)));
  });

  // EBU Tech 3341: a 1 kHz stereo tone measures as many LUFS as its peak is dBFS.
  test.each([-23, -33])('a loudness of %i LUFS for the reference tone', async (level) => {
    const tone = { seconds: 3, sampleRate: 48_000, channels: 2, frequency: 1000, amplitude: 10 ** (level / 20) };
    expect(Math.abs((await finished(synthesiseWav(tone))).loudness_lufs - level)).toBeLessThanOrEqual(0.1);
  });

  test.each([
    ['silence', { seconds: 2, amplitude: 0 }],
    ['a drum hit', { seconds: 0.02 }],
  ])('a playable track with no loudness of %s', async (_name, tone) => {
    const track = await finished(synthesiseWav(tone));
    expect(track).toMatchObject({ status: 'ready', loudness_lufs: null, duration_seconds: tone.seconds });
    expect(await decodedSeconds((await veza.api.get(track.stream_url)).bytes)).toBeCloseTo(tone.seconds, 1);
  });

  test('a cover, whatever type its tag claims', async () => {
    const tag = id3Tag({ APIC: pictureFrame('text/html', PNG) });
    for (const file of [Buffer.concat([tag, silentMp3()]), withWavChunk(synthesiseWav(), 'id3 ', tag)]) {
      const { headers, bytes } = await veza.api.get((await finished(file)).cover_url);
      expect([headers.get('content-type'), bytes.toString('latin1', 8, 12)]).toEqual(['image/webp', 'WEBP']);
    }
  });

  test.each([
    ['an SVG', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
    ['a damaged picture', 'no picture at all'],
  ])('no cover of %s, and the track is ready all the same', async (_name, picture) => {
    const tag = id3Tag({ APIC: pictureFrame('image/png', Buffer.from(picture)) });
    const track = await finished(Buffer.concat([tag, silentMp3()]));
    expect(track).toMatchObject({ status: 'ready', cover_url: null });
    expect((await veza.api.get(`/tracks/${track.id}/cover`)).status).toBe(404);
  });
});

describe('while a track is being processed', () => {
  test('its original can be downloaded, and a player is told to come back', async () => {
    const { id } = await uploadHeld();
    expect((await veza.api.get(`/tracks/${id}/download`)).status).toBe(200);
    const early = await veza.api.get(`/tracks/${id}/stream`);
    expect([early.status, early.body.code, early.headers.get('retry-after')]).toEqual([409, 'track_processing', '5']);
    expect((await creator.api.post(`/tracks/${id}/reprocess`)).body.code).toBe('track_not_failed');
    await ffmpeg.release();
    expect((await processed(creator.api, id)).status).toBe('ready');
  });
});

describe('ffmpeg', () => {
  test('gets one local file under a name of ours, and none of the secrets', async () => {
    const { id } = await uploadTrack(creator.api, {}, { bytes: synthesiseWav(), name: '-y $(take 2).wav' });
    await processed(creator.api, id);
    const given = await ffmpeg.lastArguments();
    const valuesOf = (option: string) => given.filter((_, index) => given[index - 1] === option);
    expect(valuesOf('-i')).toEqual([`file:${await originalOf(id)}`]);
    expect([valuesOf('-protocol_whitelist'), valuesOf('-format_whitelist')]).toEqual([['file'], ['wav']]);
    expect(given.join(' ')).not.toContain('take 2');
    const environment = (await ffmpeg.lastEnvironment()).join('\n');
    expect(environment).toContain('PATH=');
    for (const secret of [JWT_SECRET, veza.database.url]) expect(environment).not.toContain(secret);
  });

  test('does not follow a playlist that stands in place of the audio', async () => {
    const { id } = await uploadHeld();
    const original = await originalOf(id);
    await writeFile(join(dirname(original), 'other.wav'), synthesiseWav());
    await writeFile(original, 'ffconcat version 1.0\nfile other.wav\n');
    await ffmpeg.release();
    expect((await processed(creator.api, id)).status).toBe('failed');
  });

  test('does not use a decoder outside the supported formats', async () => {
    const exotic = await encode('-c:a adpcm_yamaha -f wav');
    expect(await decodedSeconds(exotic)).toBeCloseTo(2, 1);
    expect(await finished(exotic)).toMatchObject({ status: 'failed', failure_reason: expect.stringMatching(/codec/) });
  });
});

describe('a failure', () => {
  test('marks the track with its reason and keeps the original', async () => {
    const damaged = Buffer.concat([Buffer.from('fLaC'), Buffer.alloc(5000, 'damage')]);
    const track = await finished(damaged);
    expect(track).toMatchObject({ status: 'failed', failure_reason: expect.stringMatching(/cannot be decoded/) });
    expect(track.failure_reason).not.toContain(veza.folder);
    expect((await veza.api.get(track.stream_url)).body.code).toBe('track_failed');
    expect((await creator.api.get(`/tracks/${track.id}/download`)).bytes.equals(damaged)).toBe(true);
    expect((await filesOnDisk(veza)).filter((key) => key.startsWith('scratch'))).toEqual([]);
  });

  test('of the machine, which kills ffmpeg, is tried again', async () => {
    const { id, pid } = await uploadHeld();
    process.kill(pid, 'SIGKILL');
    await ffmpeg.release();
    expect((await processed(creator.api, id)).status).toBe('ready');
  });

  test('at the time limit ends ffmpeg, and the owner can have the track processed again', async () => {
    await veza.restart({ PROCESSING_TIMEOUT: '2s' });
    const { id, pid } = await uploadHeld();
    const failed = await processed(creator.api, id);
    expect(failed).toMatchObject({ status: 'failed', failure_reason: expect.stringMatching(/time limit/) });
    await eventually(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'));

    await ffmpeg.release();
    await veza.restart();
    expect((await (await signUpCreator(veza)).api.post(`/tracks/${id}/reprocess`)).status).toBe(403);
    expect((await creator.api.post(`/tracks/${id}/reprocess`)).body.track.status).toBe('processing');
    expect(await processed(creator.api, id)).toMatchObject({ status: 'ready', failure_reason: null });
  });

  test("of the whole server, in the middle of a job, is made good by the next, which clears the dead job's files", async () => {
    const { id } = await uploadHeld();
    await veza.server.child.stop('SIGKILL');
    const scratch = join(veza.env.UPLOAD_DIR!, 'scratch');
    const left = await readdir(scratch);
    expect(left).toHaveLength(1);
    await utimes(join(scratch, left[0]!), 0, 0);
    await veza.restart({ FFMPEG_PATH: undefined });

    const track = await processed(creator.api, id);
    expect(await decodedSeconds((await veza.api.get(track.stream_url)).bytes)).toBeCloseTo(0.5, 1);
    await eventually(async () => expect(await readdir(scratch)).toEqual([]));
  });
});
