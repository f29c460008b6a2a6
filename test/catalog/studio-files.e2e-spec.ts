import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Browser, chromium } from 'playwright-core';
import { processed, synthesiseWav, uploadForm, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { describeWith, programPath } from '../harness/services.js';
import { pluck, refusedFields, useSite } from './fixtures.js';
import { chord, listen, PITCHES } from './listen.js';
import { encode, silentMp3, withWavChunk } from './make-audio.js';

const site = useSite();

async function expectPlayable(bytes: Buffer) {
  const { api } = site.owner;
  const track = await processed(api, (await uploadTrack(api, {}, bytes)).id);
  expect(track).toMatchObject({ status: 'ready', failure_reason: null });
  expect((await site.visitor.get(track.download_url)).bytes.equals(bytes)).toBe(true);
  const heard = await listen((await site.visitor.get(track.stream_url)).bytes);
  expect(heard.peak).toBeLessThanOrEqual(1);
  return { track, heard };
}

describeWith('ffmpeg', 'container × codec × channels × level', () => {
  const MANY = [1, 2, 3, 4, 6, 8];
  const FEW = [1, 2];
  const CODECS: [container: string, encoder: string, layouts: number[]][] = [
    ['wav', 'pcm_f32le', [...MANY, 5, 7, 12]],
    ['wav', 'pcm_s16le', MANY],
    ['wav', 'pcm_s24le -rf64 always', MANY],
    ['wav', 'pcm_u8', MANY],
    ['wav', 'pcm_mulaw', FEW],
    ['wav', 'adpcm_ms', FEW],
    ['wav', 'adpcm_ima_wav', FEW],
    ['wav', 'libgsm_ms -ar 8000', [1]],
    ['wav', 'libmp3lame', FEW],
    ['w64', 'pcm_s24le', MANY],
    ['w64', 'pcm_f64le', MANY],
    ['aiff', 'pcm_s24be', MANY],
    ['aiff', 'pcm_f32be', MANY],
    ['aiff', 'adpcm_ima_qt', FEW],
    ['caf', 'pcm_f32le', MANY],
    ['caf', 'alac', [1, 2, 6]],
    ['flac', 'flac', MANY],
    ['wv', 'wavpack', MANY],
    ['mp3', 'libmp3lame', FEW],
    ['mp2', 'mp2', FEW],
    ['ogg', 'libvorbis', [1, 2, 4, 6]],
    ['ogg', 'libopus', [1, 2, 6]],
    ['ogg', 'flac', MANY],
    ['webm', 'libopus -live 1', [1, 2, 6]],
    ['webm', 'libvorbis', FEW],
    ['matroska', 'pcm_f32le', MANY],
    ['ipod', 'aac', [1, 2, 6]],
    ['ipod', 'alac', [1, 2, 6]],
    ['mp4', 'aac -movflags frag_keyframe+empty_moov', FEW],
    ['mp4', 'libopus', FEW],
    ['3gp', 'aac', FEW],
    ['adts', 'aac', [1, 2, 6]],
  ];
  // Integer formats clip the loud chord to full scale; float ones keep it at twice that.
  const LEVELS = [0.1, 2];
  const cases = CODECS.flatMap(([container, encoder, layouts], row) =>
    layouts.flatMap((channels, column) =>
      LEVELS.map((level, index) => {
        const isWidest = column === layouts.length - 1;
        // Each codec at its widest, and every layout of the first, at alternating levels. AUDIO_MATRIX=full runs all.
        const isSampled = (isWidest || row === 0) && (row + column) % 2 === index;
        return { container, encoder, channels, level, isSampled };
      }),
    ),
  ).filter(({ isSampled }) => isSampled || process.env.AUDIO_MATRIX === 'full');

  test.each(cases)(
    '$encoder in $container, $channels channels at $level',
    async ({ container, encoder, channels, level }) => {
      const source = chord(channels, level);
      const isSource = container === 'wav' && encoder === 'pcm_f32le';
      const { track, heard } = await expectPlayable(
        isSource ? source : await encode(`-c:a ${encoder} -f ${container}`, source),
      );
      expect(track.channels).toBe(channels);
      expect(Math.abs(track.duration_seconds - 0.5)).toBeLessThan(0.1);
      const strengths = PITCHES.slice(0, channels).map(heard.strengthOf);
      expect(Math.min(...strengths)).toBeGreaterThan(Math.max(0.015, Math.max(...strengths) / 5));
      expect(track.stream_gain_db < 0).toBe(level > 1);
    },
  );

  test('the true peak is published, also where it lies between samples or over full scale', async () => {
    // A quarter of the sample rate, sampled an eighth of a turn from its crests.
    const between = chord(1, 0);
    for (let index = 0; index < 24_000; index++) {
      between.writeFloatLE(
        0.5 * Math.min(1, index / 2000, (24_000 - index) / 2000) * Math.sin((Math.PI * (2 * index + 1)) / 4),
        44 + index * 4,
      );
    }
    expect((await expectPlayable(between)).track.true_peak_dbtp).toBeCloseTo(-6, 0);
    const { track } = await expectPlayable(await encode('-af volume=4 -c:a pcm_f32le -f wav', chord(2, 0.5)));
    expect([track.true_peak_dbtp, track.stream_gain_db]).toEqual([6, -7]);
    const { waveform } = (await site.visitor.get(track.waveform_url)).body;
    expect([waveform.true_peak_dbtp, Math.max(...waveform.peaks)]).toEqual([6, expect.closeTo(0.89, 1)]);
  });

  test("a phone's AMR recording is accepted", async () => {
    const frames = Array.from({ length: 25 }, () => Buffer.concat([Buffer.from([0x3c]), Buffer.alloc(31, 0x55)]));
    const amr = Buffer.concat([Buffer.from('#!AMR\n'), ...frames]);
    for (const bytes of [amr, await encode('-c:a copy -f 3gp', amr)]) {
      expect((await expectPlayable(bytes)).track).toMatchObject({ codec: 'amr_nb', duration_seconds: 0.5 });
    }
  });

  test('a film in WebM is refused', async () => {
    const film = await encode(
      '-f lavfi -i color=size=16x16:duration=0.2 -c:v libvpx -c:a libopus -f webm',
      chord(1, 0.1),
    );
    expect((await site.owner.api.post('/tracks', uploadForm({}, film))).status).toBe(415);
  });
});

describeWith('chromium', "Chromium's MediaRecorder", () => {
  let browser: Browser;

  beforeAll(async () => {
    const args = ['--autoplay-policy=no-user-gesture-required'];
    browser = await chromium.launch({ executablePath: programPath('chromium'), args });
  });
  afterAll(() => browser.close());

  test.each(['audio/webm;codecs=opus', 'audio/webm;codecs=pcm', 'audio/mp4'])('makes %s that plays', async (type) => {
    const page = await browser.newPage();
    const recorded = await page.evaluate<number[]>(`(async () => {
      const context = new AudioContext();
      const [tone, output] = [context.createOscillator(), context.createMediaStreamDestination()];
      tone.connect(output);
      tone.start();
      const recorder = new MediaRecorder(output.stream, { mimeType: '${type}' });
      const parts = [];
      recorder.ondataavailable = ({ data }) => parts.push(data);
      await new Promise((resolve) => { recorder.onstart = resolve; recorder.start(100); });
      const end = context.currentTime + 0.5;
      while (context.currentTime < end) await new Promise((resolve) => setTimeout(resolve, 50));
      await new Promise((resolve) => { recorder.onstop = resolve; recorder.stop(); });
      return [...new Uint8Array(await new Blob(parts).arrayBuffer())];
    })()`);
    const { track, heard } = await expectPlayable(Buffer.from(recorded));
    expect(heard.peak).toBeGreaterThan(0.5);
    expect(heard.seconds).toBeCloseTo(track.duration_seconds, 1);
  });
});

describeWith('ffmpeg', 'tag format × single and multiple values', () => {
  type Values = Record<'artist' | 'genre' | 'key' | 'bpm' | 'isrc', string[]>;

  const syncsafe = (size: number) => Buffer.from([21, 14, 7, 0].map((shift) => (size >> shift) & 0x7f));
  const uint32 = (value: number, order: 'LE' | 'BE' = 'LE') => {
    const bytes = Buffer.alloc(4);
    bytes[`writeUInt32${order}`](value);
    return bytes;
  };
  const named = ({ artist, genre, key, bpm, isrc }: Values, names: string) =>
    [artist, genre, key, bpm, isrc].map((values, index) => [names.split(' ')[index]!, values] as const);

  function id3(version: number, values: Values) {
    const frames = named(values, version === 2 ? 'TP1 TCO TKE TBP TRC' : 'TPE1 TCON TKEY TBPM TSRC').map(
      ([id, texts]) => {
        const content = Buffer.concat([
          Buffer.from([1]),
          Buffer.from(texts.map((text) => `\uFEFF${text}`).join('\0'), 'utf16le'),
        ]);
        const size = version === 4 ? syncsafe(content.length) : uint32(content.length, 'BE').subarray(3 - version);
        return Buffer.concat([Buffer.from(id), size, Buffer.alloc(version === 2 ? 0 : 2), content]);
      },
    );
    const body = Buffer.concat(frames);
    return Buffer.concat([Buffer.from('ID3'), Buffer.from([version, 0, 0]), syncsafe(body.length), body]);
  }

  function ape(values: Values) {
    const items = named(values, 'Artist Genre InitialKey BPM ISRC').map(([name, texts]) => {
      const value = Buffer.from(texts.join('\0'));
      return Buffer.concat([uint32(value.length), uint32(0), Buffer.from(`${name}\0`), value]);
    });
    const body = Buffer.concat(items);
    return Buffer.concat([
      body,
      Buffer.from('APETAGEX'),
      ...[2000, body.length + 32, 5, 0, 0, 0].map((value) => uint32(value)),
    ]);
  }

  /** ffmpeg writes a name once, so repeats are written under stand-ins of the same length and then renamed. */
  async function repeated(options: string, values: Values) {
    const entries = named(values, 'ARTIST GENRE INITIALKEY BPM ISRC').flatMap(([name, texts]) =>
      texts.map((text, index) => [index === 0 ? name : `${name.slice(0, -1)}${index}`, text]),
    );
    const file = (await encode(options, synthesiseWav({ seconds: 0.1 }), Object.fromEntries(entries))).toString(
      'latin1',
    );
    return Buffer.from(file.replace(/ARTIS\d/g, 'ARTIST').replace(/GENR\d/g, 'GENRE'), 'latin1');
  }

  async function mp4(values: Values) {
    const box = (type: string, ...parts: Buffer[]) => {
      const body = Buffer.concat(parts);
      return Buffer.concat([uint32(body.length + 8, 'BE'), Buffer.from(type, 'latin1'), body]);
    };
    const items = named(values, '©ART ©gen initialkey BPM ISRC').map(([name, texts]) => {
      const data = texts.map((text) => box('data', uint32(1, 'BE'), uint32(0), Buffer.from(text)));
      if (name.startsWith('©')) return box(name, ...data);
      return box(
        '----',
        box('mean', uint32(0), Buffer.from('com.apple.iTunes')),
        box('name', uint32(0), Buffer.from(name)),
        ...data,
      );
    });
    const file = await encode('-c:a aac -f ipod', synthesiseWav({ seconds: 0.1 }));
    const [moov, udta] = [file.lastIndexOf('moov'), file.lastIndexOf('udta')];
    const tags = box('udta', box('meta', uint32(0), box('ilst', ...items)));
    return Buffer.concat([file.subarray(0, moov - 4), box('moov', file.subarray(moov + 4, udta - 4), tags)]);
  }

  const TAGGERS: [string, (values: Values) => Buffer | Promise<Buffer>][] = [
    ...[2, 3, 4].map((version): (typeof TAGGERS)[0] => [
      `ID3v2.${version}`,
      (values) => Buffer.concat([id3(version, values), silentMp3(4)]),
    ]),
    ['ID3 in WAV', (values) => withWavChunk(synthesiseWav({ seconds: 0.1 }), 'id3 ', id3(3, values))],
    ['APEv2', (values) => Buffer.concat([silentMp3(10), ape(values)])],
    ['Vorbis comments in FLAC', (values) => repeated('-f flac', values)],
    ['Vorbis comments in Ogg', (values) => repeated('-c:a libopus -f ogg', values)],
    ['Matroska tags', (values) => repeated('-c:a libopus -f webm', values)],
    ['CAF info', (values) => repeated('-f caf', values)],
    ['MP4 atoms', mp4],
  ];
  const REST = { key: ['8A'], bpm: ['127.5'], isrc: ['us-s1z-99-00001'] };

  describe.each([
    ['one value', ['AC/DC'], ['Techno (Raw / Deep)']],
    ['several values', ['AC/DC', 'Björk'], ['Drum & Bass', 'Techno (Raw / Deep)', '演歌']],
  ])('%s', (_name, artist, genres) => {
    test.each(TAGGERS)('in %s', async (_format, write) => {
      expect(await uploadTrack(site.owner.api, {}, await write({ artist, genre: genres, ...REST }))).toMatchObject({
        artist: artist.join(', '),
        genre: genres[0],
        genres,
        key: '8A',
        bpm: 128,
        bpm_exact: 127.5,
        isrc: 'USS1Z9900001',
      });
    });
  });

  test('RIFF INFO holds a genre', async () => {
    const bytes = await encode('-f wav', synthesiseWav(), { genre: 'Techno (Raw / Deep)' });
    expect((await uploadTrack(site.owner.api, {}, bytes)).genres).toEqual(['Techno (Raw / Deep)']);
  });

  test('a genre number is named, a decimal comma is read, and a false ISRC is left out', async () => {
    const tag = id3(4, { artist: ['A'], genre: ['17', 'Rap (UK)'], key: ['Am'], bpm: ['93,4'], isrc: ['none'] });
    const track = await uploadTrack(site.owner.api, {}, Buffer.concat([tag, silentMp3(4)]));
    expect(track).toMatchObject({ genres: ['Rock', 'Rap (UK)'], bpm: 93, bpm_exact: 93.4, isrc: null });
  });

  test.each([
    [{ INITIALKEY: '8A' }, '8A'],
    [{}, '9B'],
  ])('an analysis in KEY, beside %j, gives the key %s', async (tags, key) => {
    const KEY = Buffer.from('{"key":"9B","source":"analyser","algorithm":94}').toString('base64');
    const bytes = await encode('-f flac', synthesiseWav(), { KEY, ...tags });
    expect((await uploadTrack(site.owner.api, {}, bytes)).key).toBe(key);
  });
});

describe('editing', () => {
  const edit = async (id: string, fields: object) =>
    (await expectStatus(200, site.owner.api.put(`/tracks/${id}`, fields))).track;

  test('keeps genre as the first of genres, and any of them finds the track', async () => {
    const id = await site.seedTrack({ genres: ['Gqom', 'Kuduro', 'gqom'] });
    for (const query of ['genre=gqom', 'genre=KUDURO', 'q=kuduro']) {
      expect(pluck((await site.visitor.get(`/tracks?${query}`)).body.tracks)).toEqual([id]);
    }
    expect(await edit(id, { genre: 'Zouk', genres: ['Gqom', 'Kuduro'] })).toMatchObject({ genres: ['Zouk', 'Kuduro'] });
    expect(await edit(id, { genre: 'Zouk', genres: ['Soca'] })).toMatchObject({ genre: 'Soca', genres: ['Soca'] });
    expect(await refusedFields(site.owner.api.put(`/tracks/${id}`, { genre: 'A', genres: ['B'] }))).toEqual(['genre']);
    expect(await edit(id, { genre: null })).toMatchObject({ genre: null, genres: [] });
  });

  test('keeps bpm and bpm_exact together, also when an older server writes', async () => {
    const id = await site.seedTrack({ bpm_exact: 127.5, genres: ['Dub', 'Ska'] });
    expect(await edit(id, { bpm: 128, title: 'Same tempo' })).toMatchObject({ bpm: 128, bpm_exact: 127.5 });
    expect(await refusedFields(site.owner.api.put(`/tracks/${id}`, { bpm: 90, bpm_exact: 140.2 }))).toEqual(['bpm']);
    await site.veza.database.query(`UPDATE tracks SET bpm = 90, genre = 'Jazz' WHERE id = $1`, [id]);
    expect(await edit(id, {})).toMatchObject({ bpm: 90, bpm_exact: 90, genres: ['Jazz'] });
    expect(await edit(id, { bpm: null })).toMatchObject({ bpm: null, bpm_exact: null });
  });
});
