import type { ThrottlerOptions } from '@nestjs/throttler';
import type { Settings } from '#libs/platform/config';

const HOUR = 3_600_000;
const EXPORTS_PER_HOUR = 10;
const API_KEYS_PER_HOUR = 30;

export type LimitName = 'api' | 'playback' | 'register' | 'login' | 'account' | 'mail' | 'export' | 'api_key';

export interface LimitRule extends ThrottlerOptions {
  limit: number;
  ttl: number;
  /** Completes "Too many ...". */
  counts: string;
}

export function limitRulesOf(settings: Settings): Record<LimitName, LimitRule> {
  const window = settings.RATE_LIMIT_WINDOW * 1000;
  const loginWindow = settings.AUTH_RATE_LIMIT_LOGIN_WINDOW * 60_000;
  const logins = settings.AUTH_RATE_LIMIT_LOGIN_ATTEMPTS;
  return {
    api: { limit: settings.RATE_LIMIT_LIMIT, ttl: window, counts: 'requests' },
    playback: { limit: settings.RATE_LIMIT_PLAYBACK_LIMIT, ttl: window, counts: 'playback requests' },
    register: { limit: settings.AUTH_RATE_LIMIT_REGISTRATIONS, ttl: HOUR, counts: 'registrations' },
    login: { limit: logins, ttl: loginWindow, counts: 'login attempts' },
    // Higher than the limit per address, so that one attacker's address cannot lock the owner out.
    account: { limit: logins * 2, ttl: loginWindow, counts: 'password attempts for this account' },
    mail: { limit: settings.AUTH_RATE_LIMIT_MAILS, ttl: HOUR, counts: 'requests for mail' },
    export: { limit: EXPORTS_PER_HOUR, ttl: HOUR, counts: 'exports' },
    // Each one sends a mail.
    api_key: { limit: API_KEYS_PER_HOUR, ttl: HOUR, counts: 'new API keys' },
  };
}
