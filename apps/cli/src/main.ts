#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import type { CreateAdminOptions } from './commands/create-admin.js';
import type { InitOptions } from './commands/init.js';

// It applies to modules loaded from here on, which is all that the commands import.
process.setSourceMapsEnabled(true);

const FAILURE = 1;
const WRONG_USAGE = 2;

const { version, description } = createRequire(import.meta.url)('veza/package.json') as {
  version: string;
  description: string;
};

// Each command imports its own code, so that --help is instant and `serve` loads nothing made for development.
const veza = new Command('veza')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText(
    'after',
    '\nSettings come from the environment, then .env.{APP_ENV}, then .env.\nExit codes: 0 done, 1 failed, 2 wrong usage.',
  );

veza
  .command('dev')
  .description('run everything on this machine: the API, an embedded database and the payment sandbox')
  .action(async () => {
    console.error('Starting Veza...');
    await (await import('./commands/dev.js')).dev();
  });

veza
  .command('demo')
  .description('sell a track, pay its seller and refund it, on the running `veza dev` or on a server of its own')
  .argument('[file]', 'an audio file; with none, a melody is synthesised')
  .option('--fill', 'instead, add a catalogue of samples to browse: synthesised music with generated covers')
  .action(async (file: string | undefined, { fill }: { fill?: boolean }, command: Command) => {
    if (fill && file !== undefined) command.error('error: --fill makes its own music, and takes no file');
    await (fill ? (await import('./commands/fill.js')).fill() : (await import('./commands/demo.js')).demo(file));
  });

veza
  .command('init')
  .description('write a production .env here, with fresh secrets and the recommended policies; overwrites nothing')
  .option('--public-url <url>', 'where clients reach the API')
  .option('--origins <list>', 'the origins of your front ends, as a comma list')
  .option('--database-url <url>', 'the PostgreSQL database')
  .option('--smtp-url <url>', 'the mail server')
  .option('--mail-from <sender>', 'the sender of mail')
  .action(async (options: InitOptions) => (await import('./commands/init.js')).init(options));

veza
  .command('doctor')
  .description('check the settings and every service that they name, and say how to mend what is wrong')
  .action(async () => (await import('./commands/doctor.js')).doctor());

veza
  .command('setting')
  .description("print one setting's value, even a secret, for use in a script")
  .argument('<name>', 'such as DATABASE_URL')
  .action(async (name: string) => (await import('./commands/print-setting.js')).printSetting(name));

veza
  .command('serve')
  .description('run the API; needs DATABASE_URL and JWT_SECRET, and APP_ENV=production on a real server')
  .action(async () => {
    const { serve } = await import('#libs/platform/server');
    await serve((await import('#apps/api')).startApi);
  });

veza
  .command('worker')
  .description('run jobs and schedules without the API; takes the same settings, APP_ENV included')
  .action(async () => {
    const { serve } = await import('#libs/platform/server');
    await serve((await import('#apps/worker')).startWorker);
  });

veza
  .command('migrate')
  .description('bring the database schema up to date')
  .action(async () => (await import('./commands/migrate.js')).migrate());

veza
  .command('admin')
  .description('manage admins')
  .command('create')
  .description('create an admin, or make an existing account one and replace its password')
  .requiredOption('--email <address>', "the admin's email address")
  .option('--username <name>', 'the username of a new account')
  .option('--password <password>', 'the password; with none, one is generated and printed')
  .addOption(new Option('--password-stdin', 'read the password from standard input').conflicts('password'))
  .action(async (options: CreateAdminOptions) => (await import('./commands/create-admin.js')).createAdmin(options));

veza
  .command('ledger')
  .description('check the books')
  .command('verify')
  .description('check postings, balances, orders, refunds, licences and transfers against each other')
  .action(async () => (await import('./commands/verify-ledger.js')).verifyLedger());

veza
  .command('tax')
  .description('manage tax rates')
  .command('seed')
  .description("add the standard VAT rates of the EU and the UK; leaves an admin's rates alone")
  .action(async () => (await import('./commands/seed-tax-rates.js')).seedTaxRates());

try {
  await veza.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = FAILURE;
  }
}
