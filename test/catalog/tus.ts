import type { Client } from '../harness/client.js';

export const TUS = { 'tus-resumable': '1.0.0' };
export const TUS_BYTES = { ...TUS, 'content-type': 'application/offset+octet-stream' };

/** The protocol by hand, for the steps that a client library does not let a test choose. */
export class Tus {
  constructor(private readonly api: Client) {}

  tryCreate(size: number | string, metadata: Record<string, string> = {}) {
    const pairs = Object.entries(metadata).map(([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`);
    const headers = { ...TUS, 'upload-length': String(size), 'upload-metadata': pairs.join(',') };
    return this.api.post('/uploads', undefined, { headers });
  }

  /** Gives the upload's path, which any replica serves. */
  async create(size: number, metadata?: Record<string, string>) {
    const { status, headers, bytes } = await this.tryCreate(size, metadata);
    if (status !== 201) throw new Error(`The upload was refused: ${bytes.toString()}`);
    return headers.get('location')!.replace(/^.*\/api\/v1/, '');
  }

  append(path: string, offset: number, bytes: Buffer) {
    return this.api.call('PATCH', path, bytes, { headers: { ...TUS_BYTES, 'upload-offset': String(offset) } });
  }

  head(path: string) {
    return this.api.call('HEAD', path, undefined, { headers: TUS });
  }

  async offset(path: string) {
    return Number((await this.head(path)).headers.get('upload-offset'));
  }

  delete(path: string) {
    return this.api.delete(path, undefined, { headers: TUS });
  }
}
