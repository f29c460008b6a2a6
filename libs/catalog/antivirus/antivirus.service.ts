import { type FileHandle, open } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { askClamd, instream, isHangUp } from './clamd.js';

export type Verdict =
  { outcome: 'clean' } | { outcome: 'infected'; signature: string } | { outcome: 'unscanned'; cause: unknown };

const PING_TIMEOUT = 5000;
/** With its disguise, a window fits a MaxFileSize of 1M. */
const WINDOW_BYTES = 1_000_000;
const OVERLAP_BYTES = 64 * 1024;
const DISGUISE = Buffer.alloc(16);
const OVER_LIMIT = /^INSTREAM size limit exceeded|^stream: Heuristics\.Limits\.Exceeded/;

/** Each window is valid until the next is asked for. */
async function* windowsOf(file: FileHandle, overlap: number): AsyncIterable<Buffer> {
  const { size } = await file.stat();
  if (size === 0) throw new Error('clamd passes an empty stream without scanning');
  const buffer = Buffer.allocUnsafe(Math.min(size, WINDOW_BYTES));
  for (let start = 0, end = 0; end < size; start = end - overlap) {
    end = Math.min(start + WINDOW_BYTES, size);
    const { bytesRead } = await file.read(buffer, 0, end - start, start);
    if (bytesRead < end - start) throw new Error('The file changed during its scan');
    yield buffer.subarray(0, bytesRead);
  }
}

function signatureIn(reply: string): string | undefined {
  if (reply === 'stream: OK') return undefined;
  const signature = /^stream: (.+) FOUND$/.exec(reply)?.[1];
  if (signature === undefined || OVER_LIMIT.test(reply)) throw new Error(`clamd did not scan: ${reply}`);
  return signature;
}

/**
 * clamd says OK, without looking, to a file over its MaxFileSize and to most MP3 and Ogg files. So after the whole
 * file, which hash and archive signatures need, every byte is sent again in small overlapping windows, each behind
 * zeros that hide its type. Only that second pass can make a file clean.
 */
@Injectable()
export class AntivirusService {
  constructor(private readonly settings: Settings) {}

  /** Rejects when clamd is away. */
  async ping(): Promise<void> {
    const reply = await askClamd(this.settings.CLAMAV_ADDRESS, [Buffer.from('zPING\0')], PING_TIMEOUT);
    if (reply !== 'PONG') throw new Error(`clamd answered a ping with: ${reply}`);
  }

  async scan(path: string): Promise<Verdict> {
    const file = await open(path);
    try {
      const signature = (await this.scanWhole(file)) ?? (await this.scanWindows(file));
      return signature === undefined ? { outcome: 'clean' } : { outcome: 'infected', signature };
    } catch (cause) {
      return { outcome: 'unscanned', cause };
    } finally {
      await file.close();
    }
  }

  private async scanWhole(file: FileHandle): Promise<string | undefined> {
    try {
      const reply = await this.send(windowsOf(file, 0));
      return OVER_LIMIT.test(reply) ? undefined : signatureIn(reply);
    } catch (error) {
      if (isHangUp(error)) return undefined;
      throw error;
    }
  }

  private async scanWindows(file: FileHandle): Promise<string | undefined> {
    for await (const window of windowsOf(file, OVERLAP_BYTES)) {
      const signature = signatureIn(await this.send([DISGUISE, window]));
      if (signature !== undefined) return signature;
    }
    return undefined;
  }

  private send(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<string> {
    return askClamd(this.settings.CLAMAV_ADDRESS, instream(chunks), this.settings.CLAMAV_TIMEOUT);
  }
}
