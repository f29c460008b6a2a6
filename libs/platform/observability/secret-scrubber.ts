import type { Settings } from '#libs/platform/config';
import { hideCredentials } from './describe-error.js';

const SECRET_SETTING = /SECRET|PASSWORD|TOKEN|KEY/;
const JWT = /eyJ[\w-]+\.[\w-]+\.[\w-]*/g;
const API_KEY = /veza_[0-9a-f]{32}/g;
const EMAIL_ADDRESS = /[\w.+-]{1,64}@[\w-]+(\.[\w-]+)+/g;

/** Returns a function that removes this installation's secrets, tokens and email addresses from a text. */
export function secretScrubber(settings: Settings): (text: string) => string {
  const secrets = Object.entries(settings).flatMap(([name, value]) =>
    SECRET_SETTING.test(name) && typeof value === 'string' ? [value] : [],
  );
  return (text) =>
    secrets
      .reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), hideCredentials(text))
      .replace(JWT, '[hidden]')
      .replace(API_KEY, '[hidden]')
      .replace(EMAIL_ADDRESS, '[hidden]');
}
