import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { deriveKey, Settings } from '#libs/platform/config';
import { API_PREFIX } from '#libs/platform/http';
import type { Picture } from './picture.entity.js';

/** Builds the URLs of pictures. An `<img>` sends no token, so a private URL has a grant that opens its one picture. */
@Injectable()
export class PictureLinks {
  readonly baseUrl: string;
  private readonly key: Buffer;

  constructor(settings: Settings) {
    this.baseUrl = `${settings.PUBLIC_URL.replace(/\/+$/, '')}${API_PREFIX}`;
    this.key = deriveKey(settings, 'picture grants');
  }

  publicUrl({ id, path }: Pick<Picture, 'id' | 'path'>): string {
    return `${this.baseUrl}${path}?v=${id}`;
  }

  privateUrl(picture: Pick<Picture, 'id' | 'path'>): string {
    return `${this.publicUrl(picture)}&grant=${this.grantFor(picture.id)}`;
  }

  isGranted(pictureId: string, grant = ''): boolean {
    const [given, expected] = [Buffer.from(grant), Buffer.from(this.grantFor(pictureId))];
    return given.length === expected.length && timingSafeEqual(given, expected);
  }

  private grantFor(pictureId: string): string {
    return createHmac('sha256', this.key).update(pictureId).digest('base64url');
  }
}
