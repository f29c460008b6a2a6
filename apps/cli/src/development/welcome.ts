import { join, relative } from 'node:path';
import type { Environment } from '#libs/platform/config';
import type { Development } from './start-development.js';

function shorten(path: string): string {
  const nearby = relative(process.cwd(), path);
  return nearby.startsWith('..') ? path : nearby || '.';
}

async function describeAdmin({ settings, folder }: Development, given: Environment): Promise<string> {
  const generated = (await folder.secrets()).ADMIN_EMAIL;
  if (!generated) return `${settings.ADMIN_EMAIL}, from ADMIN_EMAIL and ADMIN_PASSWORD`;
  const whereToLook = `${generated}; its password is in ${shorten(folder.secretsFile)}`;
  if (!given.ADMIN_EMAIL) return whereToLook;
  return `${whereToLook}. ADMIN_EMAIL makes only the first admin: add yours with \`veza admin create\``;
}

export async function welcome(development: Development, given: Environment): Promise<string> {
  const { settings, folder, sandboxUrl } = development;
  const isCheckout = process.env.npm_package_name === 'veza';
  const demo = isCheckout ? 'npm run demo' : 'veza demo';
  const withArguments = isCheckout ? `${demo} --` : demo;
  const app = settings.WEB_ENABLE ? `  Web app     ${settings.PUBLIC_URL}/app/\n` : '';
  return `
Veza is running.

${app}  Swagger UI  ${settings.PUBLIC_URL}/swagger/index.html
  API         ${settings.PUBLIC_URL}/api/v1
  Admin       ${await describeAdmin(development, given)}
  Payments    ${sandboxUrl ? `the sandbox at ${sandboxUrl}; no real money moves` : 'Hyperswitch, at HYPERSWITCH_URL'}
  Mail        ${settings.SMTP_URL ? 'sent through SMTP_URL' : `written to ${shorten(join(folder.path, 'mail'))}`}
  Data        ${shorten(folder.path)}

Next, in another terminal, add sample music to browse, or sell a track and refund it:

  ${withArguments} --fill
  ${demo}
  ${withArguments} path/to/song.flac

Ctrl-C stops the server.
`;
}
