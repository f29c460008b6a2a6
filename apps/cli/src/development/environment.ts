import { join } from 'node:path';
import { type Environment, loadSettings, type Settings } from '#libs/platform/config';
import type { DataFolder } from './data-folder.js';

export function isDeployed(environment: Environment): boolean {
  return /^(staging|production)$/i.test(environment.APP_ENV ?? '');
}

export function hasOwnStripe(given: Environment): boolean {
  return Boolean(given.STRIPE_SECRET_KEY ?? given.STRIPE_URL);
}

export function usesOnlySandbox(given: Environment): boolean {
  return !given.HYPERSWITCH_URL && !hasOwnStripe(given);
}

/** The development defaults and the generated secrets, overridden by the given settings. */
export async function developmentEnvironment(given: Environment, folder: DataFolder): Promise<Environment> {
  const defaults = { APP_HOST: '127.0.0.1', UPLOAD_DIR: join(folder.path, 'uploads') };
  // Nobody who tries a payout on the sandbox wants to wait out the refund window.
  const payouts = usesOnlySandbox(given) ? { SELLER_TRANSFER_DELAY: '0' } : {};
  return { ...defaults, ...payouts, ...(await folder.secrets()), ...given };
}

/** Validates the settings before anything is created, with placeholders for those that are generated later. */
export function checkGivenSettings(given: Environment): Settings {
  return loadSettings({ APP_HOST: '127.0.0.1', DATABASE_URL: 'postgres://', JWT_SECRET: '-'.repeat(32), ...given });
}

/** The server's URL from this machine, which may differ from PUBLIC_URL. */
export function localUrl({ APP_HOST: host = '0.0.0.0', APP_PORT: port }: Settings): string {
  if (host === '0.0.0.0' || host === '::') return `http://127.0.0.1:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
