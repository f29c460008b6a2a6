import { createHash } from 'node:crypto';
import type { Response } from 'express';

/** For `@Route({ returns })`. */
export const HTML_PAGE = { mediaType: 'text/html', schema: { type: 'string', example: '<!doctype html>' } } as const;

/** The Content-Security-Policy source that allows one inline script or style sheet. */
export function cspHash(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

/** Sends a private page that may load and run nothing but its first style sheet. */
export function sendPrintablePage(response: Response, page: string, { hasForm = false } = {}): void {
  // Read from the page, because a stored one has the style sheet of the release that wrote it.
  const style = /<style>(.*?)<\/style>/s.exec(page)?.[1] ?? '';
  const policy = [
    `default-src 'none'`,
    `style-src ${cspHash(style)}`,
    `base-uri 'none'`,
    `form-action ${hasForm ? `'self'` : `'none'`}`,
    `frame-ancestors 'none'`,
  ];
  response
    .set({ 'Content-Security-Policy': policy.join('; '), 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex' })
    .type('html')
    .send(page);
}
