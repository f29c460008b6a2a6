import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { renderEnvFile } from './env-template.js';
import { findIgnoredSettings, loadSettings, readEnvironment } from './load-settings.js';

const folder = mkdtempSync(join(tmpdir(), 'veza-settings-'));
afterAll(() => rmSync(folder, { recursive: true }));

function warningsFor(text: string, environment = {}) {
  writeFileSync(join(folder, '.env'), text);
  return findIgnoredSettings(environment, folder);
}

test.each([
  ['creator_signup', 'CREATOR_SIGNUP'],
  ['PLATFORM_FEE_BP', 'PLATFORM_FEE_BPS'],
  ['refund-window', 'REFUND_WINDOW'],
  ['VEZA_SMTP_URL', 'SMTP_URL'],
  ['DATABSAE_URL', 'DATABASE_URL'],
])('%s is reported as %s, in a file and in the environment', (written, meant) => {
  const warning = `${written} is not a setting and is ignored. Did you mean ${meant}?`;
  expect(warningsFor(`# Mine\r\n${written}=hunter2`)).toEqual([`.env line 2: ${warning}`]);
  expect(warningsFor('', { [written]: 'hunter2' })).toEqual([warning]);
});

test('any other line without effect is reported, and no variable of another program', () => {
  const others = { PATH: '/bin', NODE_ENV: 'production', REDIS_PORT: '1', RABBITMQ_PORT: '1', VEZA_API_PORT: '1' };
  expect(warningsFor('COLOUR=red\nAPP_PORT=1\nAPP_PORT=2\nSMTP_URL=\nSMTP_URL=smtp://a', others)).toEqual([
    '.env line 1: COLOUR is not a setting and is ignored.',
    '.env line 2: APP_PORT is ignored, because line 3 sets it again.',
  ]);
});

test('a required setting that is misspelt is named in the refusal', () => {
  expect(() => loadSettings({ database_url: 'postgres://db/veza' })).toThrow('Did you mean DATABASE_URL?');
});

test.each(['Veza <a@example.com>', `"O'Neil #1" <a@example.com>`])('%s is read back as it was written', (MAIL_FROM) => {
  expect(warningsFor(renderEnvFile('# Head', { MAIL_FROM }))).toEqual([]);
  expect(readEnvironment({}, folder)).toEqual({ MAIL_FROM });
});
