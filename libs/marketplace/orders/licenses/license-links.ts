import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import type { ProductFile } from '#libs/marketplace/products';
import { deriveKey, Settings } from '#libs/platform/config';
import { API_PREFIX } from '#libs/platform/http';
import type { DownloadView, SignedDownloadQuery } from './license.dto.js';

/** Signs the URL of one file of a licence. That of the original names no file, as in release 1.0.0. */
@Injectable()
export class LicenseLinks {
  private readonly signingKey: Buffer;

  constructor(private readonly settings: Settings) {
    this.signingKey = deriveKey(settings, 'license download');
  }

  /** `trackId` only narrows what the link opens, so it is not signed. An API key's link names the key, to end with it. */
  create(caller: Caller, id: string, file: ProductFile, trackId?: string): DownloadView {
    const expires = Date.now() + this.settings.DOWNLOAD_URL_LIFETIME;
    const keyId = caller.apiKeyScopes && caller.sessionId;
    const route = `${this.settings.PUBLIC_URL}${API_PREFIX}/marketplace/licenses/${id}/file`;
    const query = `${file === 'original' ? '' : `file=${file}&`}${trackId ? `track_id=${trackId}&` : ''}expires=${expires}`;
    const proof = `${keyId ? `key_id=${keyId}&` : ''}signature=${this.sign(id, file, expires, keyId)}`;
    return { file, url: `${route}?${query}&${proof}`, expires_at: new Date(expires) };
  }

  /** Returns the file that the link is for, or undefined if it is forged or has expired. */
  read(
    id: string,
    { file = 'original', expires = 0, signature = '', key_id }: SignedDownloadQuery,
  ): ProductFile | undefined {
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.sign(id, file, expires, key_id))];
    const isGenuine = given.length === expected.length && timingSafeEqual(given, expected);
    return isGenuine && expires > Date.now() ? file : undefined;
  }

  private sign(id: string, file: ProductFile, expires: number, keyId?: string): string {
    const claims = file === 'original' ? `${id}:${expires}` : `${id}:${expires}:${file}`;
    return createHmac('sha256', this.signingKey)
      .update(keyId ? `${claims}:${keyId}` : claims)
      .digest('base64url');
  }
}
