import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { SUBSONIC_PATH } from '#libs/community/subsonic';
import { LOCAL_ORIGINS, type Settings } from '#libs/platform/config';
import { RESPONSE_HEADERS } from '#libs/platform/http';

const PREFLIGHT_CACHE_SECONDS = 7200;

const RATE_LIMIT_HEADERS = ['X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset'];
const EXPOSED_HEADERS = [...Object.keys(RESPONSE_HEADERS), ...RATE_LIMIT_HEADERS].join(', ');

/** Subsonic players on the web live on any origin. Their requests carry no cookie and need no preflight. */
function allowAnyOrigin(_request: Request, response: Response, next: NextFunction): void {
  response.setHeader('Access-Control-Allow-Origin', '*');
  next();
}

export function configureCors(app: NestExpressApplication, settings: Settings): void {
  app.use(SUBSONIC_PATH, allowAnyOrigin);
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
