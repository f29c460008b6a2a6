import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { DEFINITIONS, findIgnoredSettings, loadSettings, readEnvironment } from '#libs/platform/config';
import { Child } from '../harness/child.js';

const root = mkdtempSync(join(tmpdir(), 'veza-init-'));
afterAll(() => rmSync(root, { recursive: true }));
const newFolder = () => mkdtempSync(join(root, 'site-'));

async function init(cwd: string, args: string[] = [], env = {}) {
  const child = new Child('apps/cli/src/main.js', ['init', ...args], { env, cwd });
  return { code: await child.exited, output: child.output };
}

test('it writes a private, complete production file with fresh secrets and the recommended policies', async () => {
  const [folder, other] = [newFolder(), newFolder()];
  const { code, output } = await init(folder, [
    ...['--public-url', 'https://api.example.com', '--origins', 'https://app.example.com'],
    ...['--database-url', 'postgres:///veza?host=/var/run/postgresql'],
    ...['--smtp-url', 'smtp://localhost:25', '--mail-from', 'Veza <no-reply@example.com>'],
  ]);
  expect(code).toBe(0);
  expect(statSync(join(folder, '.env')).mode & 0o777).toBe(0o600);
  expect(readFileSync(join(folder, '.env'), 'utf8').match(/(?<=^#?)\w+(?==)/gm)).toEqual(Object.keys(DEFINITIONS));
  expect(findIgnoredSettings({}, folder)).toEqual([]);
  expect(loadSettings(readEnvironment({}, folder))).toMatchObject({
    APP_ENV: 'production',
    DATABASE_URL: 'postgres:///veza?host=/var/run/postgresql',
    MAIL_FROM: 'Veza <no-reply@example.com>',
    DEFAULT_DOWNLOADABLE: false,
  });

  expect((await init(other)).output).toContain('Fill in PUBLIC_URL, CORS_ALLOWED_ORIGINS, DATABASE_URL');
  const secrets = [folder, other].flatMap((site) => {
    const { JWT_SECRET, ENCRYPTION_SECRET, CHAT_JWT_SECRET, METRICS_TOKEN } = readEnvironment({}, site);
    return [JWT_SECRET, ENCRYPTION_SECRET, CHAT_JWT_SECRET, METRICS_TOKEN];
  });
  expect([...new Set(secrets)]).toEqual(Array(8).fill(expect.stringMatching(/^[\da-f]{64}$/)));
  expect(output).not.toMatch(/[\da-f]{64}/);
});

test.each(['.env', '.env.production'])('it leaves a folder with %s as it is', async (file) => {
  const folder = newFolder();
  writeFileSync(join(folder, file), 'JWT_SECRET=mine');
  expect(await init(folder)).toEqual({ code: 1, output: expect.stringContaining(`${file} exists`) });
  expect([readdirSync(folder), readFileSync(join(folder, file), 'utf8')]).toEqual([[file], 'JWT_SECRET=mine']);
});

test.each([
  [['--public-url', 'api.example.com'], {}, 'PUBLIC_URL must be a URL'],
  [[], { JWT_SECRET: 'mine' }, 'JWT_SECRET is set'],
])('with %j and %j it writes nothing', async (args, env, reason) => {
  const folder = newFolder();
  expect(await init(folder, args, env)).toEqual({ code: 1, output: expect.stringContaining(reason) });
  expect(readdirSync(folder)).toEqual([]);
});
