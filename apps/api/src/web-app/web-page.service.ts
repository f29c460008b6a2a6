import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { LOCAL_ORIGINS, Settings } from '#libs/platform/config';
import { html } from '#libs/platform/html';
import { Problem } from '#libs/platform/http';
import { PagePreviewService } from './page-preview.service.js';
import { previewTags } from './preview-tags.js';
import { WEB_FOLDER, WEB_PATH } from './web-assets.js';

/** `blob:` is for HLS, which plays through Media Source, and for a picture before its upload. */
const policyWith = (nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' blob:",
    "media-src 'self' blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');

/** Such as 127.0.0.1 for localhost. The links of audio and pictures name PUBLIC_URL, which the policy would refuse. */
function isOtherLocalName(host: string | undefined, publicUrl: string): boolean {
  const asked = `http://${host}`;
  if (asked === publicUrl || !LOCAL_ORIGINS.test(asked) || !LOCAL_ORIGINS.test(publicUrl)) return false;
  return asked.split(':').at(-1) === publicUrl.split(':').at(-1);
}

/** Every screen is the one built page, with a head of its own. */
@Injectable()
export class WebPageService {
  constructor(
    private readonly settings: Settings,
    private readonly previews: PagePreviewService,
  ) {}

  async send({ path, originalUrl, headers }: Request, response: Response): Promise<void> {
    if (!this.settings.WEB_ENABLE || path.startsWith(`${WEB_PATH}/assets/`)) {
      throw new Problem(404, 'route_not_found', 'There is no such GET route. See /swagger/index.html.');
    }
    if (isOtherLocalName(headers.host, this.settings.PUBLIC_URL)) {
      response.redirect(307, this.settings.PUBLIC_URL + originalUrl);
      return;
    }
    const base = new URL(`${this.settings.PUBLIC_URL}${WEB_PATH}/`).pathname;
    const nonce = randomBytes(16).toString('base64');
    const preview = await this.previews.find(path.slice(WEB_PATH.length));
    const tags = preview ? previewTags(preview, this.settings.PUBLIC_URL + path) : html`<title>Veza</title>`;
    const head = html`<base href="${base}" />${tags}`;
    const page = (await readFile(`${WEB_FOLDER}index.html`, 'utf8'))
      .replaceAll('NONCE_PLACEHOLDER', nonce)
      .replace('<!--page-head-->', () => head.toString());
    response.set({ 'Content-Security-Policy': policyWith(nonce), 'Cache-Control': 'no-store' }).send(page);
  }
}
