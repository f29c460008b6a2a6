import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { type Environment, loadSettings, readEnvironment } from '#libs/platform/config';
import { PROJECT_ROOT } from '../harness/child.js';

const SECRET = 'pâté#and$HOME=32 characters or more';
const REQUIRED = { DATABASE_URL: 'postgres://db.invalid/veza', JWT_SECRET: SECRET };
const WRITTEN = { APP_PORT: '9090', ...REQUIRED, CLAMAV_REQUIRED: 'true', HANDLER_TIMEOUT: '1m30s' };
const MEANT = { ...REQUIRED, APP_PORT: 9090, CLAMAV_REQUIRED: true, HANDLER_TIMEOUT: 90_000 };

function lines(write: (name: string, value: string) => string) {
  return Object.entries(WRITTEN)
    .map(([name, value]) => `${write(name, value)}\n`)
    .join('');
}

const CLEAN = lines((name, value) => `${name}=${value}`);

function settingsFrom(files: Record<string, string | Buffer>, environment: Environment = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'veza-env-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return loadSettings(readEnvironment(environment, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('a .env file', () => {
  it.each<[string, string | Buffer]>([
    ['nothing unusual', CLEAN],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16 and a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 and no mark', Buffer.from(CLEAN, 'utf16le')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line break', CLEAN.trimEnd()],
    ['double quotes', lines((name, value) => `${name}="${value}"`)],
    ['single quotes', lines((name, value) => `${name}='${value}'`)],
    ['export', lines((name, value) => `export ${name}=${value}`)],
    ['trailing comments', lines((name, value) => `${name}=${value} # it's "so"`)],
    ['comments after quotes', lines((name, value) => `${name}="${value}"  # it's "so"`)],
    ['spaces and tabs all around', lines((name, value) => ` \t${name} = ${value} \t`)],
    ['blank lines and comments', lines((name, value) => `\n  # ${name}=old\n${name}=${value}`)],
    ['a setting written twice', `APP_PORT=1\n${CLEAN}`],
    ['blank values', `${CLEAN}REDIS_URL=\nSMTP_URL=""\nSENTRY_DSN= # later\n`],
    ...['TRUE', 'True', '1', 'yes', 'on'].map((on): [string, string] => [`${on} for true`, CLEAN.replace('true', on)]),
  ])('with %s gives the settings that were meant', (_, content) => {
    const settings = settingsFrom({ '.env': content });
    expect(settings).toMatchObject(MEANT);
    expect(settings).toEqual(loadSettings(WRITTEN));
  });

  it.each<[string, string | Buffer, string]>([
    ['no equals sign', `${CLEAN}LOG_LEVEL: debug`, '.env line 6 is not of the form NAME=value'],
    ['an open quote', CLEAN.replace('9090', '"9090'), '.env line 1 opens a quote'],
    ['a legacy code page', Buffer.from(CLEAN, 'latin1'), '.env line 3 is not UTF-8'],
    ['a switch that is neither on nor off', CLEAN.replace('true', 'maybe'), 'CLAMAV_REQUIRED must be true or false'],
    ['a duration with no unit', CLEAN.replace('1m30s', '90'), 'HANDLER_TIMEOUT must be a duration'],
    ['an unknown currency', `${CLEAN}PRODUCT_CURRENCIES=EUR,EURO\n`, 'PRODUCT_CURRENCIES must be a comma list'],
  ])('with %s is refused by line or name, quoting no value', (_, content, message) => {
    expect(() => settingsFrom({ '.env': content })).toThrow(message);
    expect(() => settingsFrom({ '.env': content })).not.toThrow(/characters or more|maybe|debug/);
  });

  it('yields to .env.{APP_ENV}, which yields to the environment', () => {
    const files = { '.env': `${CLEAN}APP_ENV=Test\nDB_POOL_SIZE=1`, '.env.test': 'DB_POOL_SIZE=2\nAPP_PORT=2' };
    const expected = { HANDLER_TIMEOUT: 90_000, DB_POOL_SIZE: 2, APP_PORT: 3 };
    expect(settingsFrom(files, { APP_PORT: '3' })).toMatchObject(expected);
  });

  it('made of the template with every line uncommented gives the defaults', () => {
    const uncommented = readFileSync(`${PROJECT_ROOT}.env.template`, 'utf8').replace(/^#(?=[A-Z])/gm, '');
    expect(uncommented).toMatch(/^APP_PORT=8080$/m);
    expect(settingsFrom({ '.env': uncommented }, REQUIRED)).toEqual(loadSettings(REQUIRED));
  });
});
