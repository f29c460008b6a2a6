import { fileURLToPath } from 'node:url';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import express from 'express';

export const WEB_PATH = '/app';
export const WEB_FOLDER = fileURLToPath(new URL('../../../../web/', import.meta.url));

/** An asset's name holds a hash of its content, so it may be cached for good. */
export function serveWebAssets(app: NestExpressApplication): void {
  const files = express.static(`${WEB_FOLDER}assets`, { immutable: true, maxAge: '1y', index: false, redirect: false });
  app.use(`${WEB_PATH}/assets`, compression(), files);
}
