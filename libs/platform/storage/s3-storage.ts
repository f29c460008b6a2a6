import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { paginateListObjectsV2, S3 } from '@aws-sdk/client-s3';
import { type Settings, SettingsError } from '#libs/platform/config';
import { type ByteRange, Storage } from './storage.js';

const MAX_PUT_BYTES = 5 * 1024 ** 3;
const PUT_ATTEMPTS = 3;
const RETRY_PAUSE = 200;
const PING_TIMEOUT = 5000;
// Each listener holds a connection, so the SDK's pool of 50 would make the next one wait.
const AGENT = { keepAlive: true, maxSockets: Infinity };

async function md5Of(path: string): Promise<string> {
  const hash = createHash('md5');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('base64');
}

export class S3Storage extends Storage {
  private readonly client: S3;

  constructor(
    private readonly bucket: string,
    settings: Settings,
  ) {
    super();
    if (settings.MAX_UPLOAD_BYTES > MAX_PUT_BYTES) {
      throw new SettingsError(['MAX_UPLOAD_BYTES must be at most 5GiB with S3_BUCKET, the most that S3 takes at once']);
    }
    const { S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = settings;
    this.client = new S3({
      endpoint: settings.S3_ENDPOINT,
      region: settings.S3_REGION,
      forcePathStyle: settings.S3_FORCE_PATH_STYLE,
      credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined,
      // Many S3-compatible services do not understand the trailing checksums that the SDK adds by default.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: { connectionTimeout: 5000, socketTimeout: 120_000, httpAgent: AGENT, httpsAgent: AGENT },
    });
  }

  /** One streamed request, where a multipart upload would hold its parts in memory. The SDK cannot retry a stream. */
  async put(key: string, path: string): Promise<void> {
    const { size } = await stat(path);
    // With the digest the service rejects bytes corrupted in transit. A bucket with Object Lock requires it.
    const object = { Bucket: this.bucket, Key: key, ContentLength: size, ContentMD5: await md5Of(path) };
    for (let attempt = 1; ; attempt++) {
      const unreadable = new AbortController();
      // The SDK does not listen for its body's errors.
      const body = createReadStream(path).on('error', (error) => unreadable.abort(error));
      try {
        await this.client.putObject({ ...object, Body: body }, { abortSignal: unreadable.signal });
        break;
      } catch (error) {
        if (attempt === PUT_ATTEMPTS) throw error;
      } finally {
        body.destroy();
      }
      await sleep(RETRY_PAUSE * attempt);
    }
    await rm(path);
  }

  async *read(key: string, { start, end }: ByteRange): AsyncIterable<Buffer> {
    const { Body, ContentLength = 0 } = await this.client.getObject({
      Bucket: this.bucket,
      Key: key,
      Range: `bytes=${start}-${end}`,
    });
    const body = Body as Readable;
    let missing = end + 1 - start;
    // A service may ignore Range and return the whole file, which is usable when the range starts at 0.
    if (ContentLength < missing || (ContentLength > missing && start > 0)) {
      body.destroy();
      throw new Error(`The storage did not give bytes ${start} to ${end} of ${key}`);
    }
    for await (const chunk of body as AsyncIterable<Buffer>) {
      yield chunk.subarray(0, missing);
      missing -= chunk.length;
      if (missing <= 0 && ContentLength > end + 1 - start) return;
    }
  }

  async localPath(key: string, copyPath: string): Promise<string> {
    const { Body } = await this.client.getObject({ Bucket: this.bucket, Key: key });
    await pipeline(Body as Readable, createWriteStream(copyPath));
    return copyPath;
  }

  async remove(key: string): Promise<void> {
    for await (const page of paginateListObjectsV2({ client: this.client }, { Bucket: this.bucket, Prefix: key })) {
      // One at a time: the request that deletes many needs a checksum on which the services disagree.
      for (const { Key } of page.Contents ?? []) {
        if (Key === key || Key?.startsWith(`${key}/`)) await this.client.deleteObject({ Bucket: this.bucket, Key });
      }
    }
  }

  async ping(): Promise<void> {
    await this.client.headBucket({ Bucket: this.bucket }, { abortSignal: AbortSignal.timeout(PING_TIMEOUT) });
  }

  onApplicationShutdown(): void {
    this.client.destroy();
  }
}
