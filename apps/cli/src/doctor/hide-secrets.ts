import { unescape } from 'node:querystring';
import type { Settings } from '#libs/platform/config';

const SECRET_SETTING = /SECRET|PASSWORD|TOKEN|KEY(?!_PREFIX)|DSN/;
const URL_PASSWORD = /(?<=:\/\/[^/:@]*:).+(?=@)|(?<=[?&]password=)[^&]+/g;

/** Other servers' replies are printed, and may repeat what they were sent. */
export function hideSecrets(text: string, settings: Settings): string {
  const secrets = Object.entries(settings).flatMap(([name, value]) => {
    if (typeof value !== 'string') return [];
    return SECRET_SETTING.test(name)
      ? [value]
      : (value.match(URL_PASSWORD) ?? []).flatMap((part) => [part, unescape(part)]);
  });
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
}
