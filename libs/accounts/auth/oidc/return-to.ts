import { LOCAL_ORIGINS, type Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';

/** It travels in a cookie, and browsers drop one of over 4 KiB. */
export const MAX_RETURN_TO_LENGTH = 1000;

type Origins = Pick<Settings, 'PUBLIC_URL' | 'CORS_ALLOWED_ORIGINS' | 'APP_ENV'>;

/** A `*` among the allowed origins does not count: it would make this an open redirect. */
function isTrusted(origin: string, { PUBLIC_URL, CORS_ALLOWED_ORIGINS, APP_ENV }: Origins): boolean {
  if (origin === new URL(PUBLIC_URL).origin) return true;
  return CORS_ALLOWED_ORIGINS?.includes(origin) ?? (APP_ENV === 'development' && LOCAL_ORIGINS.test(origin));
}

/** Returns the whole URL as a browser reads it. A path is taken to be on the API's own origin. */
export function resolveReturnTo(text: string, settings: Origins): string {
  const url = URL.parse(text, settings.PUBLIC_URL);
  if (!url || !/^https?:$/.test(url.protocol) || !isTrusted(url.origin, settings)) {
    throw Problem.invalid({ field: 'return_to', message: "must be on this server's origin or an allowed one" });
  }
  if (url.href.length > MAX_RETURN_TO_LENGTH) {
    throw Problem.invalid({
      field: 'return_to',
      message: `must have at most ${MAX_RETURN_TO_LENGTH} characters once encoded`,
    });
  }
  return url.href;
}
