import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Request } from 'express';
import { LOCAL_ORIGINS, type Settings } from '#libs/platform/config';
import { RESPONSE_HEADERS } from '#libs/platform/http';

const PREFLIGHT_CACHE_SECONDS = 7200;

const RATE_LIMIT_HEADERS = ['X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset'];
const EXPOSED_HEADERS = [...Object.keys(RESPONSE_HEADERS), ...RATE_LIMIT_HEADERS].join(', ');

export function configureCors(app: NestExpressApplication, settings: Settings): void {
  const origins = settings.CORS_ALLOWED_ORIGINS ?? (settings.APP_ENV === 'development' ? [LOCAL_ORIGINS] : []);
  if (origins.length === 0) return;
  // Credentials are allowed only for origins that are listed by name.
  const allowsAnyOrigin = origins.some((origin) => origin === '*');
  const preflight = {
    origin: allowsAnyOrigin ? '*' : origins,
    credentials: !allowsAnyOrigin,
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: PREFLIGHT_CACHE_SECONDS,
  };
  // An OPTIONS request that is not a preflight goes on to its route.
  const ordinary = { ...preflight, preflightContinue: true };
  app.enableCors((request: Request, callback: (error: null, options: typeof preflight) => void) =>
    callback(null, request.headers['access-control-request-method'] ? preflight : ordinary),
  );
}
