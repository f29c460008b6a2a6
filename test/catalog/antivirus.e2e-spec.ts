import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { attach, attachmentForm } from '../harness/attachments.js';
import { synthesiseWav, uploadForm, uploadTrack } from '../harness/audio.js';
import { startClamd, TEST_MALWARE } from '../harness/clamd.js';
import { describeWith } from '../harness/services.js';
import { Veza } from '../harness/veza.js';
import { encode, id3Tag, silentMp3, utf16Frame } from './make-audio.js';
import { openUpload } from './open-request.js';
import { traces } from './traces.js';
import { Tus } from './tus.js';

const wav = synthesiseWav();
const infected = (audio: Buffer, at = audio.length) =>
  Buffer.concat([Buffer.concat([audio], at), TEST_MALWARE, Buffer.alloc(100)]);

let veza: Veza;
let strict: Account;
let lenient: Account;
let stopScanner: (() => Promise<unknown>) | undefined;

beforeAll(async () => {
  veza = await Veza.start({ CLAMAV_REQUIRED: 'true', CLAMAV_TIMEOUT: '3s', WORKER_ENABLE: 'false' });
  strict = await signUpCreator(veza);
  lenient = await signUpCreator(await veza.startServer({ CLAMAV_REQUIRED: 'false' }));
});
afterEach(() => stopScanner?.());
afterAll(() => veza.stop());

async function scanWith(config: string[] = [], signatures?: Record<string, string>) {
  const clamd = await startClamd({ config, signatures, socket: veza.env.CLAMAV_ADDRESS });
  stopScanner = () => clamd.stop();
}

async function verdictOn(account: Account, bytes: Buffer) {
  return (await uploadTrack(account.api, {}, bytes)).scan_status;
}

async function expectRefusal(account: Account, bytes: Buffer, status: number, code: string) {
  const before = await traces(veza);
  const answer = await account.api.post('/tracks', uploadForm({}, bytes));
  expect([answer.status, answer.body.code]).toEqual([status, code]);
  expect(await traces(veza)).toEqual(before);
  return answer;
}

const expectCaught = (bytes: Buffer, account = strict) => expectRefusal(account, bytes, 422, 'malware_found');

describeWith('clamd', 'with clamd running', () => {
  test('a clean file is marked so and an infected one refused, whether or not scanning is required', async () => {
    await scanWith();
    for (const account of [strict, lenient]) {
      expect(await verdictOn(account, wav)).toBe('clean');
      expect((await expectCaught(infected(wav), account)).body.detail).toContain('Test.Marker');
    }
    const { id } = await uploadTrack(strict.api);
    expect((await attach(strict.api, id)).scan_status).toBe('clean');
    const refused = await strict.api.post(`/tracks/${id}/attachments`, attachmentForm('stems', TEST_MALWARE));
    expect([refused.status, refused.body.code]).toEqual([422, 'malware_found']);
  });

  test('the types that clamd ignores are scanned', async () => {
    await scanWith();
    await expectCaught(infected(silentMp3()));
    await expectCaught(infected(Buffer.concat([id3Tag({ TIT2: utf16Frame('Tagged') }), silentMp3()])));
    await expectCaught(infected(await encode('-c:a libvorbis -f ogg')));
  });

  test.each([
    ['MaxFileSize, of which it says nothing', ['MaxFileSize 1M']],
    ['MaxFileSize, of which it warns', ['MaxFileSize 1M', 'AlertExceedsMax yes']],
    ['StreamMaxLength', ['StreamMaxLength 1M']],
  ])("a file over clamd's %s is scanned to its end", async (_name, config) => {
    await scanWith(config);
    await expectCaught(infected(wav, 4_000_000));
    expect(await verdictOn(strict, Buffer.concat([wav], 4_000_000))).toBe('clean');
  });

  test('a signature across the edge of a window is found', async () => {
    await scanWith();
    await expectCaught(infected(silentMp3(), 1_000_000 - 10));
  });

  test('a signature of the whole file is found', async () => {
    const known = Buffer.concat([wav], 2_500_000);
    await scanWith([], { 'known.hdb': `${createHash('md5').update(known).digest('hex')}:${known.length}:Test.Whole` });
    await expectCaught(known);
  });

  test('limits too low for a window leave a file unscanned, not clean', async () => {
    await scanWith(['MaxFileSize 100K', 'AlertExceedsMax yes']);
    const large = Buffer.concat([wav], 500_000);
    await expectRefusal(strict, large, 503, 'antivirus_unavailable');
    expect(await verdictOn(lenient, large)).toBe('unscanned');
  });

  test('an infected resumable upload is refused and removed', async () => {
    await scanWith();
    const before = await traces(veza);
    const tus = new Tus(strict.api);
    const bytes = infected(wav);
    const path = await tus.create(bytes.length);
    // The marker is split between two requests.
    await tus.append(path, 0, bytes.subarray(0, wav.length + 5));
    expect((await tus.append(path, wav.length + 5, bytes.subarray(wav.length + 5))).body.code).toBe('malware_found');
    expect(await traces(veza)).toEqual(before);
  });
});

describe('with clamd away', () => {
  test('a required scan refuses the upload before its body is sent', async () => {
    const upload = openUpload(veza.url, strict.token);
    expect(await upload.answer).toMatchObject({
      status: 503,
      headers: { 'retry-after': expect.any(String) },
      body: { code: 'antivirus_unavailable' },
    });
    upload.cut();
  });

  test('an optional scan marks the file unscanned', async () => {
    expect(await verdictOn(lenient, wav)).toBe('unscanned');
  });
});

describe('with a scanner that answers pings but fails to scan', () => {
  async function failBy(misbehave: (socket: Socket) => void) {
    const server = createServer((socket) => {
      socket.on('error', () => undefined);
      socket.once('data', (command) => (command.includes('PING') ? socket.end('PONG\0') : misbehave(socket)));
    });
    await once(server.listen(veza.env.CLAMAV_ADDRESS), 'listening');
    stopScanner = () => new Promise((resolve) => server.close(resolve));
  }

  test.each<[string, (socket: Socket) => void]>([
    ['hanging up', (socket) => socket.destroy()],
    ['an error', (socket) => socket.end("stream: Can't allocate memory ERROR\0")],
    ['half a reply', (socket) => socket.end('stream: OK')],
    ['silence', () => undefined],
  ])('%s is not taken for clean', async (_name, misbehave) => {
    await failBy(misbehave);
    const [verdict] = await Promise.all([
      verdictOn(lenient, wav),
      expect(strict.api.post('/tracks', uploadForm())).resolves.toMatchObject({ status: 503 }),
    ]);
    expect(verdict).toBe('unscanned');
  });

  test('a resumable upload stays unfinished, so that its client sends the end again', async () => {
    await failBy((socket) => socket.destroy());
    const tus = new Tus(strict.api);
    const path = await tus.create(wav.length);
    await tus.append(path, 0, wav.subarray(0, 1000));
    expect((await tus.append(path, 1000, wav.subarray(1000))).body.code).toBe('antivirus_unavailable');
    expect(await tus.offset(path)).toBe(1000);
  });
});
