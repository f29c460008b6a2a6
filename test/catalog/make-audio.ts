import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { locateFfmpeg } from '../../libs/catalog/media/locate-ffmpeg.js';
import { synthesiseWav } from '../harness/audio.js';

export const FFMPEG = await locateFfmpeg();

/** One pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

/** Runs ffmpeg on `input`, by default two seconds of 44.1 kHz stereo. `options` are split at spaces. */
export async function encode(
  options: string,
  input: Buffer = synthesiseWav({ seconds: 2, sampleRate: 44_100, channels: 2 }),
  tags: Record<string, string> = {},
) {
  const folder = await mkdtemp(join(tmpdir(), 'veza-encode-'));
  try {
    await writeFile(join(folder, 'in'), input);
    const metadata = Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]);
    await promisify(execFile)(FFMPEG, ['-v', 'error', '-i', 'in', ...options.split(' '), ...metadata, 'out'], {
      cwd: folder,
    });
    return await readFile(join(folder, 'out'));
  } finally {
    await rm(folder, { recursive: true });
  }
}

export async function decodedSeconds(audio: Buffer) {
  return (await encode('-ac 1 -ar 8000 -f u8', audio)).length / 8000;
}

/** Silent MPEG-1 Layer III frames at 44.1 kHz, 26 ms each. */
export function silentMp3(frames = 40) {
  const frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0x00])], 417);
  return Buffer.concat(Array.from({ length: frames }, () => frame));
}

export const latin1Frame = (bytes: Buffer) => Buffer.concat([Buffer.from([0]), bytes]);
export const utf16Frame = (text: string) => Buffer.concat([Buffer.from([1]), Buffer.from(`\uFEFF${text}`, 'utf16le')]);
export const pictureFrame = (type: string, bytes: Buffer) => Buffer.concat([Buffer.from(`\0${type}\0\x03\0`), bytes]);

/** An ID3v2.3 tag. */
export function id3Tag(frames: Record<string, Buffer>) {
  const body = Buffer.concat(
    Object.entries(frames).flatMap(([id, content]) => {
      const header = Buffer.concat([Buffer.from(id)], 10);
      header.writeUInt32BE(content.length, 4);
      return [header, content];
    }),
  );
  const size = [21, 14, 7, 0].map((shift) => (body.length >> shift) & 0x7f);
  return Buffer.concat([Buffer.from('ID3\x03\0\0'), Buffer.from(size), body]);
}

export function withWavChunk(wav: Buffer, id: string, content: Buffer) {
  const header = Buffer.concat([Buffer.from(id)], 8);
  header.writeUInt32LE(content.length, 4);
  const whole = Buffer.concat([wav, header, content, Buffer.alloc(content.length % 2)]);
  whole.writeUInt32LE(whole.length - 8, 4);
  return whole;
}
