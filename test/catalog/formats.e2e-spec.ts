import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { parse as parseDisposition } from 'content-disposition';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadForm, uploadTrack } from '../harness/audio.js';
import { Veza } from '../harness/veza.js';
import { encode, id3Tag, latin1Frame, silentMp3, utf16Frame, withWavChunk } from './make-audio.js';

let veza: Veza;
let creator: Account;

beforeAll(async () => {
  veza = await Veza.start();
  creator = await signUpCreator(veza);
});
afterAll(() => veza.stop());

const tagged = (frames: Record<string, Buffer>) => Buffer.concat([id3Tag(frames), silentMp3()]);

describe('every format', () => {
  const tags = { title: 'Ночь 夜 🎹', artist: 'Björk/이소라' };

  test.each([
    ['MP3 with ID3v2.4', '-q:a 4 -f mp3', 'mp3', 'audio/mpeg', tags],
    ['MP3 with ID3v2.3', '-id3v2_version 3 -f mp3', 'mp3', 'audio/mpeg', tags],
    ['24-bit WAV', '-c:a pcm_s24le -f wav', 'pcm_s24le', 'audio/wav', tags],
    ['float WAV', '-c:a pcm_f32le -f wav', 'pcm_f32le', 'audio/wav', tags],
    ['BWF', '-write_bext 1 -f wav', 'pcm_s16le', 'audio/wav', tags],
    ['RF64', '-rf64 always -f wav', 'pcm_s16le', 'audio/wav', tags],
    ['AIFF', '-write_id3v2 1 -f aiff', 'pcm_s16be', 'audio/aiff', tags],
    ['AIFF with a NAME chunk', '-c:a pcm_s24be -f aiff', 'pcm_s24be', 'audio/aiff', { title: tags.title }],
    ['FLAC', '-f flac', 'flac', 'audio/flac', tags],
    ['Ogg Vorbis', '-c:a libvorbis -f ogg', 'vorbis', 'audio/ogg', tags],
    ['Opus', '-c:a libopus -f ogg', 'opus', 'audio/ogg', tags],
    ['AAC in M4A', '-c:a aac -f ipod', 'aac', 'audio/mp4', tags],
    ['ALAC in M4A', '-c:a alac -f ipod', 'alac', 'audio/mp4', tags],
    ['ADTS AAC', '-c:a aac -f adts', 'aac', 'audio/aac', {}],
  ])('%s is known by its content, measured and kept byte for byte', async (_name, options, codec, type, written) => {
    const bytes = await encode(options, undefined, written);
    const created = await uploadTrack(creator.api, {}, { bytes, name: 'misnamed.txt', type: 'text/plain' });
    const expected = { ...written, codec, channels: 2, sample_rate: codec === 'opus' ? 48_000 : 44_100 };
    expect(created).toMatchObject({ ...expected, status: 'processing', size_bytes: bytes.length });

    const track = await processed(creator.api, created.id);
    expect(track).toMatchObject({ ...expected, status: 'ready' });
    expect(Math.abs(track.duration_seconds - 2)).toBeLessThan(0.1);
    const download = await veza.api.get(`/tracks/${track.id}/download`);
    expect(download.headers.get('content-type')).toBe(type);
    expect(download.bytes.equals(bytes)).toBe(true);
  });

  test.each(['audio/mp4', 'audio/x-m4a', 'audio/x-flac', 'audio/x-wav', 'audio/mp3', 'application/octet-stream'])(
    'the label %s does not matter',
    async (type) => {
      const { id } = await uploadTrack(creator.api, {}, { bytes: silentMp3(), type });
      expect((await veza.api.get(`/tracks/${id}/download`)).headers.get('content-type')).toBe('audio/mpeg');
    },
  );

  test('an MP3 may start in the middle of a frame, and a FLAC behind an ID3 tag', async () => {
    expect(await uploadTrack(creator.api, {}, silentMp3().subarray(100))).toMatchObject({ codec: 'mp3' });
    const flac = Buffer.concat([id3Tag({ TIT2: utf16Frame('Prefixed') }), await encode('-f flac')]);
    const track = await uploadTrack(creator.api, {}, flac);
    expect(track).toMatchObject({ codec: 'flac', title: 'Prefixed', duration_seconds: 2 });
  });

  test.each(['wav', 'aiff'])('a %s file may stand behind an ID3 tag', async (format) => {
    const bytes = Buffer.concat([id3Tag({ TIT2: utf16Frame('Prefixed') }), await encode(`-f ${format}`)]);
    const { id } = await uploadTrack(creator.api, {}, bytes);
    expect(await processed(creator.api, id)).toMatchObject({ status: 'ready', title: 'Prefixed', duration_seconds: 2 });
  });

  test.each([1, 6, 12])('a recording of %i channels is processed', async (channels) => {
    const { id } = await uploadTrack(creator.api, {}, synthesiseWav({ channels, seconds: 1 }));
    expect(await processed(creator.api, id)).toMatchObject({ status: 'ready', channels, duration_seconds: 1 });
  });
});

describe('a duration that no header gives', () => {
  const long = synthesiseWav({ seconds: 21 });
  const withoutLength = (flac: Buffer) => flac.fill(0, 22, 26);

  test.each([
    ['Ogg', () => encode('-c:a libvorbis -f ogg', long)],
    ['VBR MP3', () => encode('-q:a 5 -ar 44100 -write_xing 0 -f mp3', long)],
    ['FLAC', async () => withoutLength(await encode('-f flac', long))],
    ['WAV written to a pipe', () => Promise.resolve(Buffer.from(long).fill(0xff, 4, 8).fill(0xff, 40, 44))],
  ])('is exact for %s once the track is ready', async (_name, make) => {
    const { id } = await uploadTrack(creator.api, {}, await make());
    expect(Math.abs((await processed(creator.api, id)).duration_seconds - 21)).toBeLessThan(0.15);
  });
});

describe('what is not audio', () => {
  const film = '-f lavfi -i color=size=16x16:duration=1 -c:v mpeg4 -c:a aac -f mp4';

  test.each<[string, () => Buffer | Promise<Buffer>]>([
    ['text', () => Buffer.from('These are the lyrics.\n'.repeat(100))],
    ['UTF-16 text', () => Buffer.from('\uFEFFThese are the lyrics.\n'.repeat(100), 'utf16le')],
    ['a playlist', () => Buffer.from('#EXTM3U\n#EXTINF:1,\nsong.mp3\n')],
    ['text behind an ID3 tag', () => Buffer.concat([id3Tag({ TIT2: utf16Frame('x') }), Buffer.alloc(500, 'text')])],
    ['an archive of MP3 files', () => Buffer.concat([Buffer.from('PK\x03\x04'), Buffer.alloc(40), silentMp3()])],
    ['a WAV header alone', () => synthesiseWav({ seconds: 0 })],
    ['half a WAV header', () => synthesiseWav().subarray(0, 22)],
    ['a film', () => encode(film)],
  ])('%s is refused, whatever it is called', async (_name, make) => {
    const form = uploadForm({}, { bytes: await make(), name: 'song.mp3', type: 'audio/mpeg' });
    const { status, body } = await creator.api.post('/tracks', form);
    expect([status, body.code]).toEqual([415, 'unsupported_audio']);
  });
});

describe('titles, tags and file names', () => {
  test('form values win over tags, and tags over the file name', async () => {
    const frames = { TIT2: 'Tag title', TPE1: 'Tag artist', TALB: 'Tag album', TCON: 'Dub', TBPM: '140', TKEY: 'Am' };
    const bytes = tagged(Object.fromEntries(Object.entries(frames).map(([id, value]) => [id, utf16Frame(value)])));
    expect(await uploadTrack(creator.api, { artist: 'Form artist', album: '' }, bytes)).toMatchObject({
      title: 'Tag title',
      artist: 'Form artist',
      album: 'Tag album',
      genre: 'Dub',
      bpm: 140,
      key: 'Am',
    });
    const untagged = await uploadTrack(creator.api, {}, { bytes: silentMp3(), name: 'Take 2.1.mp3' });
    expect(untagged).toMatchObject({ title: 'Take 2.1', artist: null });
  });

  test.each(['AC/DC', "Their / They're / There", '이소라'])('the artist %s is kept whole', async (artist) => {
    const tag = id3Tag({ TPE1: utf16Frame(artist) });
    for (const bytes of [Buffer.concat([tag, silentMp3()]), withWavChunk(synthesiseWav(), 'id3 ', tag)]) {
      expect((await uploadTrack(creator.api, {}, bytes)).artist).toBe(artist);
    }
  });

  test.each([
    ['Latin-1', Buffer.from('Déjà vu', 'latin1'), 'Déjà vu'],
    ['UTF-8', Buffer.from('Déjà vu 夜'), 'Déjà vu 夜'],
  ])('%s in a tag marked Latin-1 is read rightly', async (_name, bytes, title) => {
    expect((await uploadTrack(creator.api, {}, tagged({ TIT2: latin1Frame(bytes) }))).title).toBe(title);
  });

  test.each([
    ['GBK', 'c4e3bac3'],
    ['CP1251', 'cff0e8e2e5f2'],
  ])('%s marked as Latin-1 is accepted, and its title can be put right', async (_name, hex) => {
    const bytes = tagged({ TIT2: latin1Frame(Buffer.from(hex, 'hex')) });
    expect((await uploadTrack(creator.api, { title: 'Привет' }, bytes)).title).toBe('Привет');
    const { id } = await uploadTrack(creator.api, {}, bytes);
    await creator.api.put(`/tracks/${id}`, { title: '你好' });
    expect((await processed(creator.api, id)).title).toBe('你好');
  });

  test('a tag that no field could hold does not stop the upload', async () => {
    const bytes = tagged({
      TIT2: utf16Frame(`One\ntwo\0${'🎹'.repeat(2000)}`),
      TBPM: utf16Frame('99999999999'),
      TKEY: utf16Frame('k'.repeat(500)),
    });
    const track = await uploadTrack(creator.api, {}, bytes);
    expect(track.title).toMatch(/^One two (🎹)+$/u);
    expect(track.bpm).toBeNull();
  });

  test.each([
    ['Песня 歌 🎹.wav', 'Песня 歌 🎹.wav'],
    ['Cafe\u0301 100%; a=b.wav', 'Café 100%; a=b.wav'],
    ['12" mix.wav', '12" mix.wav'],
    ['../../masters/final.wav', 'final.wav'],
    ['..', 'audio.wav'],
  ])('the file name %s comes back as %s', async (name, kept) => {
    const track = await uploadTrack(creator.api, {}, { bytes: synthesiseWav(), name });
    expect(track.original_filename).toBe(kept);
    const { headers } = await veza.api.get(`/tracks/${track.id}/download`);
    expect(parseDisposition(headers.get('content-disposition')!).parameters.filename).toBe(kept);
  });
});
