import { once } from 'node:events';
import { createServer, get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Browser, chromium } from 'playwright-core';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { describeWith, programPath } from '../harness/services.js';
import { Veza } from '../harness/veza.js';
import { withWavChunk } from './make-audio.js';
import { openAudioFiles } from './traces.js';

let veza: Veza;
let creator: Account;

beforeAll(async () => {
  veza = await Veza.start({ CLIENT_IDLE_TIMEOUT: '5s' });
  creator = await signUpCreator(veza);
});
afterAll(() => veza.stop());

async function readyTrack(...upload: [Parameters<typeof uploadTrack>[1]?, Buffer?]) {
  return processed(creator.api, (await uploadTrack(creator.api, ...upload)).id);
}

async function countsOf(trackId: string) {
  return (
    await veza.database.query(
      `SELECT coalesce(sum(plays), 0)::integer AS plays, coalesce(sum(downloads), 0)::integer AS downloads
       FROM track_daily_stats WHERE track_id = $1`,
      [trackId],
    )
  )[0];
}

describe.each(['stream', 'download'])('/tracks/:id/%s', (route) => {
  let path: string;
  let whole: Buffer;
  let etag: string;

  beforeAll(async () => {
    path = `/tracks/${(await readyTrack()).id}/${route}`;
    const { bytes, headers } = await veza.api.get(path);
    [whole, etag] = [bytes, headers.get('etag')!];
  });

  const ask = (headers: Record<string, string>, method = 'GET') => veza.api.call(method, path, undefined, { headers });

  test("gives Safari's probe its two bytes, uncompressed", async () => {
    const { status, headers, bytes } = await ask({ range: 'bytes=0-1', 'accept-encoding': 'gzip' });
    expect([status, headers.get('content-range')]).toEqual([206, `bytes 0-1/${whole.length}`]);
    expect([headers.get('content-length'), headers.get('content-encoding')]).toEqual(['2', null]);
    expect(bytes).toEqual(whole.subarray(0, 2));
  });

  test('answers a range that starts at the size with 416, as a problem and not as a download', async () => {
    const { status, headers, body } = await ask({ range: `bytes=${whole.length}-` });
    expect([status, body.code]).toEqual([416, 'range_not_satisfiable']);
    expect([headers.get('content-range'), headers.get('content-disposition')]).toEqual([
      `bytes */${whole.length}`,
      null,
    ]);
  });

  test.each(['bytes=5-2', 'bytes=0-1,5-6', 'bytes=a-b', 'bytes=-', 'seconds=0-1'])(
    'ignores Range: %s',
    async (range) => {
      const { status, bytes } = await ask({ range });
      expect([status, bytes.equals(whole)]).toEqual([200, true]);
    },
  );

  test('answers HEAD with the headers of GET', async () => {
    const names = ['content-type', 'content-length', 'content-disposition', 'accept-ranges', 'etag', 'cache-control'];
    const [head, full] = [await ask({}, 'HEAD'), await ask({})];
    expect(names.map((name) => head.headers.get(name))).toEqual(names.map((name) => full.headers.get(name)));
    expect([head.status, head.headers.get('content-length')]).toEqual([200, String(whole.length)]);
  });

  test('answers 304 to its own ETag only', async () => {
    const known = [etag, `W/${etag}`, `"other", ${etag}`, '*', '"other"'];
    const answers = await Promise.all(known.map((tags) => ask({ 'if-none-match': tags })));
    expect(answers.map(({ status }) => status)).toEqual([304, 304, 304, 304, 200]);
  });

  test('resumes under If-Range, but starts again once the audio has been replaced', async () => {
    const resume = { range: 'bytes=100-', 'if-range': etag };
    expect((await ask(resume)).bytes.equals(whole.subarray(100))).toBe(true);
    const id = path.split('/')[2]!;
    await uploadVersion(creator.api, id, synthesiseWav({ frequency: 880 }));
    await processed(creator.api, id);
    const { status, headers, bytes } = await ask(resume);
    expect([status, headers.get('etag') === etag, bytes.equals(whole)]).toEqual([200, false, false]);
  });
});

describe('listeners hold no file once they', () => {
  let url: string;

  beforeAll(async () => {
    // More than the sockets can buffer, yet nothing to transcode.
    const large = withWavChunk(synthesiseWav(), 'JUNK', Buffer.alloc(30_000_000));
    url = `${veza.url}/api/v1/tracks/${(await readyTrack({}, large)).id}/download`;
  });

  async function listen() {
    const request = get(url, { agent: false }).on('error', () => undefined);
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    return response.on('error', () => undefined);
  }

  async function expectAllFreed() {
    await eventually(async () => expect(await openAudioFiles(veza)).toEqual([]));
    expect(veza.server.child.logs.filter(({ err }) => err)).toEqual([]);
    // Node closes a forgotten file too, with this warning.
    expect(veza.server.child.output).not.toContain('on garbage collection');
  }

  const onLinux = process.platform === 'linux' ? test : test.skip;

  onLinux('leave in the middle', async () => {
    const listeners = await Promise.all([listen(), listen(), listen()]);
    expect(await openAudioFiles(veza)).toHaveLength(3);
    for (const listener of listeners) listener.destroy();
    await expectAllFreed();
  });

  onLinux('leave before the first byte', async () => {
    for (let count = 0; count < 10; count++) {
      const request = get(url, { agent: false }).on('error', () => undefined);
      await once(request, 'finish');
      request.destroy();
    }
    (await listen()).destroy();
    await expectAllFreed();
  });

  onLinux('stop reading without hanging up', async () => {
    const listener = await listen();
    expect(await openAudioFiles(veza)).toHaveLength(1);
    await expectAllFreed();
    listener.destroy();
  });
});

describe('a play', () => {
  const from = (agent: string, range = 'bytes=0-') => ({ headers: { 'user-agent': agent, range } });

  test('counts once for each listener, however many ranges they ask for, and again in a later listen', async () => {
    const { id, stream_url } = await readyTrack();
    const fan = await signUp(veza);
    await Promise.all([0, 100, 200, 0, 300].map((start) => veza.api.get(stream_url, from('one', `bytes=${start}-`))));
    expect(await countsOf(id)).toEqual({ plays: 1, downloads: 0 });
    await veza.api.get(stream_url, from('another'));
    for (const device of ['phone', 'laptop']) await fan.api.get(stream_url, from(device));
    expect(await countsOf(id)).toEqual({ plays: 3, downloads: 0 });

    const replica = await veza.startServer({ WORKER_ENABLE: 'false' });
    await replica.api.get(`/tracks/${id}/stream`, from('one'));
    expect((await countsOf(id)).plays).toBe(3);
    await veza.database.query('UPDATE track_listens SET ends_at = now()');
    await replica.api.get(`/tracks/${id}/stream`, from('another'));
    expect((await countsOf(id)).plays).toBe(4);
    await replica.child.stop('SIGKILL');
  });

  test('is not a probe, a HEAD, a refusal, a waveform or a download', async () => {
    const { id, stream_url, waveform_url } = await readyTrack();
    await veza.api.get(stream_url, from('safari', 'bytes=0-1'));
    await veza.api.get(stream_url, from('lost', 'bytes=99999999-'));
    await veza.api.call('HEAD', stream_url);
    await veza.api.get(waveform_url);
    for (const range of ['bytes=0-999', 'bytes=1000-']) await veza.api.get(`/tracks/${id}/download`, from('a', range));
    expect(await countsOf(id)).toEqual({ plays: 0, downloads: 1 });
  });
});

describeWith('chromium', 'an audio element in Chromium, on a page of another origin', () => {
  const site = createServer((_request, response) => response.setHeader('content-type', 'text/html').end('<audio>'));
  let browser: Browser;
  let track: any;

  beforeAll(async () => {
    await once(site.listen(0, '127.0.0.1'), 'listening');
    track = await readyTrack({ visibility: 'private' }, synthesiseWav({ seconds: 300 }));
    browser = await chromium.launch({
      executablePath: programPath('chromium'),
      args: ['--autoplay-policy=no-user-gesture-required'],
    });
  });
  afterAll(async () => {
    site.close();
    await browser.close();
  });

  async function openPlayer(url: string) {
    const page = await browser.newPage();
    const ranges: string[] = [];
    const urls: string[] = [];
    page.on('request', (request) => urls.push(request.url()));
    page.on('response', (response) => ranges.push(response.headers()['content-range'] ?? ''));
    await page.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}`);
    const player = await page.evaluateHandle<any>('document.querySelector("audio")');
    await player.evaluate((audio, source) => (audio.src = source), url);
    const state = () =>
      player.evaluate(({ currentTime, duration, error }) => ({ currentTime, duration, error: !!error }));
    return { player, state, ranges, urls };
  }

  test('plays and seeks a private track through its stream_url, as one play', async () => {
    const { player, state, ranges } = await openPlayer(track.stream_url);
    await player.evaluate((audio) => audio.play());
    await eventually(async () => expect((await state()).currentTime).toBeGreaterThan(0.2));
    expect((await state()).duration).toBeCloseTo(300, 0);

    await player.evaluate((audio) => (audio.currentTime = 280));
    await eventually(async () => expect((await state()).currentTime).toBeGreaterThan(280.2));
    expect((await state()).error).toBe(false);
    expect(ranges).toContainEqual(expect.stringMatching(/^bytes [1-9]/));
    expect((await countsOf(track.id)).plays).toBe(1);
  });

  test('stays on one file when it is given the permanent address of an open track', async () => {
    await expectStatus(200, creator.api.put(`/tracks/${track.id}`, { visibility: 'public' }));
    try {
      const { stream_url, pinned_stream_url } = (await veza.api.get(`/tracks/${track.id}`)).body.track;
      expect((await veza.api.get(stream_url, { headers: { range: 'bytes=0-1' } })).status).toBe(206);
      const { player, state, ranges, urls } = await openPlayer(stream_url);
      await player.evaluate((audio) => audio.play());
      await player.evaluate((audio) => (audio.currentTime = 280));
      await eventually(async () => expect((await state()).currentTime).toBeGreaterThan(280.2));
      expect(ranges).toContainEqual(expect.stringMatching(/^bytes [1-9]/));
      const [first, ...later] = urls.filter((url) => url.includes('/stream'));
      expect([first, new Set(later)]).toEqual([stream_url, new Set([pinned_stream_url])]);
    } finally {
      await creator.api.put(`/tracks/${track.id}`, { visibility: 'private' });
    }
  });

  test('cannot play it without the grant in that URL', async () => {
    const { state } = await openPlayer(track.stream_url.split('?')[0]);
    await eventually(async () => expect(await state()).toMatchObject({ error: true, currentTime: 0 }));
  });
});
