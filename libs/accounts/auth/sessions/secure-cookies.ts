import type { Settings } from '#libs/platform/config';

/** Browsers drop a `SameSite=None` cookie that is not `Secure`. */
export function needsSecureCookies({ isDeployed, SESSION_COOKIE_SAME_SITE, PUBLIC_URL }: Settings): boolean {
  return isDeployed || SESSION_COOKIE_SAME_SITE === 'none' || new URL(PUBLIC_URL).protocol === 'https:';
}
