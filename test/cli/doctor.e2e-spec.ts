import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { SMTPServer } from 'smtp-server';
import { type Definition, DEFINITIONS } from '#libs/platform/config';
import type { Environment } from '../harness/child.js';
import { startClamd } from '../harness/clamd.js';
import { freePort } from '../harness/free-port.js';
import { startPgBouncer } from '../harness/pgbouncer.js';
import { startS3 } from '../harness/s3.js';
import { startWithSandbox } from '../harness/sandbox.js';
import { describeWith, RABBITMQ_URL, REDIS_URL } from '../harness/services.js';
import { TAX_ON } from '../harness/shop.js';
import { atSuiteEnd } from '../harness/suite-end.js';

const SECRET = 'hunter2-hunter2';
const RECOMMENDED = Object.fromEntries(
  Object.entries<Definition>(DEFINITIONS)
    .map(([name, { recommended }]) => [name, recommended?.value])
    .filter(([, value]) => value),
);

describeWith(['clamd', 'ffmpeg', 'redis', 'rabbitmq', 'pgbouncer'], 'veza doctor', () => {
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ password }, _session, done) =>
      password === 'right' ? done(null, { user: 'veza' }) : done(new Error(`${password} is wrong`)),
  }).on('error', () => undefined);
  let site: Awaited<ReturnType<typeof startWithSandbox>>;
  let s3: Awaited<ReturnType<typeof startS3>>;
  let sound: Environment;
  let smtpPort: number;

  async function clamdWith(streamMaxLength: string) {
    const clamd = await startClamd({ config: [`StreamMaxLength ${streamMaxLength}`] });
    atSuiteEnd(() => clamd.stop());
    return clamd.address;
  }

  beforeAll(async () => {
    [site, s3, smtpPort] = await Promise.all([startWithSandbox(), startS3(), freePort()]);
    await once(smtp.listen(smtpPort, '127.0.0.1'), 'listening');
    sound = {
      ...RECOMMENDED,
      ...s3.env,
      REDIS_URL,
      RABBITMQ_URL,
      PATH: process.env.PATH,
      PUBLIC_URL: site.veza.url,
      UPLOAD_DIR: join(site.veza.folder, 'not', 'yet'),
      MAX_UPLOAD_BYTES: '30MiB',
      CLAMAV_ADDRESS: await clamdWith('30M'),
      SMTP_URL: `smtp://veza:right@127.0.0.1:${smtpPort}`,
      MAIL_FROM: 'Veza <no-reply@example.com>',
      METRICS_TOKEN: SECRET,
      SELLER_TRANSFER_DELAY: '14d',
    };
  });
  afterAll(async () => {
    await Promise.all([site.stop(), s3.stop(), new Promise<void>((resolve) => smtp.close(resolve))]);
  });

  async function doctor(env: Environment) {
    const child = site.veza.spawn('apps/cli/src/main.js', ['doctor'], { ...sound, ...env });
    const code = await child.exited;
    const { output } = child;
    expect(output).not.toContain(SECRET);
    expect(output.match(/^ +To mend: \S/gm)?.length).toBe(output.match(/^(fault|warning) /gm)?.length);
    return { code, output: output.replace(/ +/g, ' ') };
  }

  async function expectFindings(env: Environment, lines: string[]) {
    const { code, output } = await doctor(env);
    for (const line of lines) expect(output).toMatch(new RegExp(`^${line}`, 'm'));
    expect(code).toBe(1);
  }

  test('passes a sound installation, and leaves nothing behind', async () => {
    const { database } = site.veza;
    await database.query("INSERT INTO tax_rates VALUES ('DE', '2021-07-01', 1900, true)");
    const { code, output } = await doctor(TAX_ON).finally(() => database.query('DELETE FROM tax_rates'));
    expect(output.match(/^(fault|warning|not set|Faults:) .*/gm)).toEqual([
      expect.stringContaining('test mode'),
      'Faults: 0. Warnings: 1.',
    ]);
    expect(output.match(/^ok /gm)).toHaveLength(13);
    expect([code, await s3.keys(), existsSync(sound.UPLOAD_DIR!)]).toEqual([0, [], false]);
  });

  test('reports every service that is away, in one run', async () => {
    const closed = `127.0.0.1:${await freePort()}`;
    await writeFile(join(site.veza.folder, 'file'), '');
    await expectFindings(
      {
        DATABASE_URL: `postgres://veza:${SECRET}@${closed}/veza`,
        SMTP_URL: `smtp://veza:${SECRET}@${closed}`,
        REDIS_URL: `redis://:${SECRET}@${closed}`,
        RABBITMQ_URL: `amqp://veza:${SECRET}@${closed}`,
        ...Object.fromEntries(
          ['S3_ENDPOINT', 'HYPERSWITCH_URL', 'STRIPE_URL', 'PUBLIC_URL'].map((name) => [name, `http://${closed}`]),
        ),
        CLAMAV_ADDRESS: closed,
        UPLOAD_DIR: 'file/uploads',
        FFMPEG_PATH: './no-ffmpeg',
      },
      [
        ...['database', 's3', 'clamd', 'mail', 'hyperswitch', 'stripe', 'redis', 'rabbitmq'].map(
          (name) => `fault ${name} .*ECONNREFUSED`,
        ),
        'fault disk .*is not a folder',
        'fault ffmpeg .*ENOENT',
        'warning public url .*ECONNREFUSED',
      ],
    );
  });

  test('reports wrong keys, low limits, a pooler and permissive policies in production', async () => {
    const pooler = await startPgBouncer(site.veza.database.url, { pool_mode: 'transaction' });
    await expectFindings(
      {
        APP_ENV: 'production',
        DISABLE_RATE_LIMIT_FOR_TESTS: 'false',
        CORS_ALLOWED_ORIGINS: '*',
        PLATFORM_FEE_BP: '1500',
        DATABASE_URL: pooler.url,
        PATH: '',
        CLAMAV_ADDRESS: await clamdWith('25M'),
        SMTP_URL: `smtp://veza:${SECRET}@127.0.0.1:${smtpPort}`,
        MAIL_FROM: undefined,
        HYPERSWITCH_API_KEY: SECRET,
        STRIPE_SECRET_KEY: `sk_test_${SECRET}`,
        STRIPE_WEBHOOK_SECRET: undefined,
        DEFAULT_DOWNLOADABLE: undefined,
        METRICS_TOKEN: undefined,
        SELLER_TRANSFER_DELAY: '1d',
        REFUND_RECONCILE_AFTER: 'off',
        ...TAX_ON,
      },
      [
        'warning settings .*PLATFORM_FEE_BPS',
        'fault database .*\n To mend: Set DB_POOL_MODE=transaction',
        'fault ffmpeg .*2018',
        'warning clamd .*StreamMaxLength.*\n.* 30M',
        'fault mail .*535',
        'fault mail MAIL_FROM',
        'fault hyperswitch .*refuses the key',
        'fault stripe .*refuses the key',
        'fault stripe .*webhooks',
        'warning stripe .*test key',
        'fault tax .*untaxed.*\n.*veza tax seed',
        'fault public url .*this machine only',
        'fault public url .*not https',
        ...['DEFAULT_DOWNLOADABLE=false', 'METRICS_TOKEN', 'CORS_', 'SELLER_TRANSFER_DELAY', 'REFUND_RECONCILE'].map(
          (name) => `warning policies .*\n.*${name}`,
        ),
      ],
    ).finally(() => pooler.stop());
  });

  test("reports another role's database with the locale C, and URLs that lead to the wrong server", async () => {
    const { database } = site.veza;
    const name = `${database.name}_c`;
    const url = Object.assign(new URL(database.url), { pathname: name });
    await database.query(`CREATE ROLE ${name} LOGIN PASSWORD '${SECRET}'`);
    await database.query(`CREATE DATABASE ${name} LOCALE 'C' TEMPLATE template0`);
    try {
      const { default: pg } = await import('pg');
      const owner = new pg.Client(url.href);
      await owner.connect();
      await owner.query('CREATE TABLE migrations (name text)').finally(() => owner.end());
      await expectFindings(
        {
          DATABASE_URL: Object.assign(url, { username: name, password: SECRET }).href,
          CLAMAV_ADDRESS: await clamdWith('100K'),
          S3_BUCKET: undefined,
          S3_ENDPOINT: undefined,
          MAX_UPLOAD_BYTES: '4000TB',
          SMTP_URL: undefined,
          PUBLIC_URL: site.sandbox.url,
          HYPERSWITCH_URL: site.veza.url,
        },
        [
          'fault database .*may not create',
          'fault database Another role owns 1',
          'warning database .*locale',
          'warning database Migrations are pending',
          'warning disk .*MiB free',
          'not set s3',
          'fault clamd .*\n.*StreamMaxLength',
          'warning mail .*reaches nobody',
          "fault hyperswitch .*not Hyperswitch's",
          'fault public url Something other than Veza',
        ],
      );
    } finally {
      await database.query(`DROP DATABASE ${name} WITH (FORCE)`);
      await database.query(`DROP ROLE ${name}`);
    }
  });
});
