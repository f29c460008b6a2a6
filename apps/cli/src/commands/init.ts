import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Definition, DEFINITIONS, type Environment, renderEnvFile } from '#libs/platform/config';

export interface InitOptions {
  publicUrl?: string;
  origins?: string;
  databaseUrl?: string;
  smtpUrl?: string;
  mailFrom?: string;
}

const HEAD = `# Veza's production settings, written by \`veza init\`. Check them with \`veza doctor\`.
# This file holds secrets: keep it private, and back it up. A blank value counts as unset.`;

/** One Debian host, with deploy/systemd and deploy/nginx. */
const LAYOUT = {
  APP_ENV: 'production',
  APP_HOST: '127.0.0.1',
  TRUST_PROXY: '1',
  DATA_DIR: '/var/lib/veza',
  UPLOAD_DIR: '/var/lib/veza/uploads',
  CLAMAV_ADDRESS: '/var/run/clamav/clamd.ctl',
};

function fromOptions(options: InitOptions): Record<string, string> {
  const values = {
    PUBLIC_URL: options.publicUrl ?? '',
    CORS_ALLOWED_ORIGINS: options.origins ?? '',
    DATABASE_URL: options.databaseUrl ?? '',
    SMTP_URL: options.smtpUrl ?? '',
    MAIL_FROM: options.mailFrom ?? '',
  };
  for (const [name, value] of Object.entries(values)) {
    const { error } = DEFINITIONS[name as keyof typeof values].format.safeParse(value);
    if (value && error) throw new Error(`${name} ${error.issues[0]?.message}. Nothing was written.`);
  }
  return values;
}

function fromDefinitions(): Environment {
  return Object.fromEntries(
    Object.entries<Definition>(DEFINITIONS).map(([name, { generated, recommended }]) => [
      name,
      generated ? randomBytes(32).toString('hex') : recommended?.value,
    ]),
  );
}

export async function init(options: InitOptions): Promise<void> {
  const existing = ['.env', '.env.production'].find((file) => existsSync(file));
  if (existing) throw new Error(`${resolve(existing)} exists, so nothing was written. \`veza doctor\` checks it.`);
  // A new ENCRYPTION_SECRET would take over from that JWT_SECRET, and what it encrypted would no longer open.
  if (process.env.JWT_SECRET) throw new Error('JWT_SECRET is set in the environment already, so nothing was written.');
  const given = fromOptions(options);
  await writeFile('.env', renderEnvFile(HEAD, { ...fromDefinitions(), ...LAYOUT, ...given }), {
    flag: 'wx',
    mode: 0o600,
  });
  const blank = Object.keys(given).filter((name) => !given[name]);
  console.log(`Wrote ${resolve('.env')}, with fresh secrets and the recommended policies.`);
  if (blank.length > 0) console.log(`Fill in ${blank.join(', ')}.`);
  console.log('To charge VAT, set TAX_MODE=inclusive and the OPERATOR_ settings, and run `veza tax seed`.');
  console.log('Add the HYPERSWITCH_ and STRIPE_ settings to sell, then run `veza doctor`.');
}
