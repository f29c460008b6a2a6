import { type FileHandle, open } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { sendCommand, instream, isHangUp } from './clamd.js';

export type ScanResult =
  { status: 'clean' } | { status: 'infected'; signature: string } | { status: 'unscanned'; cause: unknown };

const PING_TIMEOUT = 5000;
/** With its zero prefix, a window fits a MaxFileSize of 1M. */
const WINDOW_BYTES = 1_000_000;
const OVERLAP_BYTES = 64 * 1024;
const ZERO_PREFIX = Buffer.alloc(16);
const OVER_LIMIT = /^INSTREAM size limit exceeded|^stream: Heuristics\.Limits\.Exceeded/;

/** The windows share one buffer, so each is valid only until the next is read. */
async function* readWindows(file: FileHandle, overlap: number): AsyncIterable<Buffer> {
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

function parseSignature(reply: string): string | undefined {
  if (reply === 'stream: OK') return undefined;
  const signature = /^stream: (.+) FOUND$/.exec(reply)?.[1];
  if (signature === undefined || OVER_LIMIT.test(reply)) throw new Error(`clamd did not scan: ${reply}`);
  return signature;
}

/**
 * clamd replies OK, without scanning, to a file over its MaxFileSize and most MP3 and Ogg files. So after the whole
 * file, which hash and archive signatures need, every byte is sent again in small overlapping windows, each behind
 * zeros that hide its type. Only that second pass can make a file clean.
 */
@Injectable()
export class AntivirusService {
  constructor(private readonly settings: Settings) {}

  /** Rejects when clamd is unreachable. */
  async ping(): Promise<void> {
    const reply = await sendCommand(this.settings.CLAMAV_ADDRESS, [Buffer.from('zPING\0')], PING_TIMEOUT);
    if (reply !== 'PONG') throw new Error(`clamd answered a ping with: ${reply}`);
  }

  async scan(path: string): Promise<ScanResult> {
    const file = await open(path);
    try {
      const signature = (await this.scanWhole(file)) ?? (await this.scanWindows(file));
      return signature === undefined ? { status: 'clean' } : { status: 'infected', signature };
    } catch (cause) {
      return { status: 'unscanned', cause };
    } finally {
      await file.close();
    }
  }

  private async scanWhole(file: FileHandle): Promise<string | undefined> {
    try {
      const reply = await this.send(readWindows(file, 0));
      return OVER_LIMIT.test(reply) ? undefined : parseSignature(reply);
    } catch (error) {
      if (isHangUp(error)) return undefined;
      throw error;
    }
  }

  private async scanWindows(file: FileHandle): Promise<string | undefined> {
    for await (const window of readWindows(file, OVERLAP_BYTES)) {
      const signature = parseSignature(await this.send([ZERO_PREFIX, window]));
      if (signature !== undefined) return signature;
    }
    return undefined;
  }

  private send(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<string> {
    return sendCommand(this.settings.CLAMAV_ADDRESS, instream(chunks), this.settings.CLAMAV_TIMEOUT);
  }
}
