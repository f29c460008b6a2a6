import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Request } from 'express';
import type { Settings } from '#libs/platform/config';

const LOCAL_PAGES = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;
const PREFLIGHT_CACHE_SECONDS = 7200;

const EXPOSED_HEADERS = [
  'X-Request-Id, Retry-After, X-RateLimit-Limit, X-RateLimit-Remaining, X-RateLimit-Reset',
  'Accept-Ranges, Content-Range, Content-Disposition, ETag, Location, Veza-Track-Id',
  'Tus-Resumable, Tus-Version, Tus-Extension, Tus-Max-Size, Upload-Offset, Upload-Length, Upload-Expires',
].join(', ');

export function allowCrossOriginCalls(app: NestExpressApplication, settings: Settings): void {
  const origins = settings.CORS_ALLOWED_ORIGINS ?? (settings.APP_ENV === 'development' ? [LOCAL_PAGES] : []);
  if (origins.length === 0) return;
  // Cookies go only to origins that are named.
  const isForAnyone = origins.some((origin) => origin === '*');
  const preflight = {
    origin: isForAnyone ? '*' : origins,
    credentials: !isForAnyone,
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: PREFLIGHT_CACHE_SECONDS,
  };
  // An OPTIONS request that is no preflight belongs to its route.
  const ordinary = { ...preflight, preflightContinue: true };
  app.enableCors((request: Request, use: (error: null, options: typeof preflight) => void) =>
    use(null, request.headers['access-control-request-method'] ? preflight : ordinary),
  );
}
