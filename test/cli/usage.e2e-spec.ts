import { readdir, readFile } from 'node:fs/promises';
import { describe, expect, it } from '@jest/globals';
import { PROJECT_ROOT } from '../harness/child.js';
import { useWorkspace } from './workspace.js';

const workspace = useWorkspace();

describe('veza', () => {
  it('lists its commands and exit codes under --help', async () => {
    const { code, stdout, stderr } = await workspace.run(['--help']);
    expect([code, stderr]).toEqual([0, '']);
    const commands = [...stdout.split('Commands:')[1]!.matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name);
    expect(commands).toEqual([
      'dev',
      'demo',
      'init',
      'doctor',
      'setting',
      'serve',
      'worker',
      'migrate',
      'admin',
      'ledger',
      'tax',
      'help',
    ]);
    expect(stdout).toContain('0 done, 1 failed, 2 wrong usage');
    expect(stdout).toContain('APP_ENV=production');
  });

  it('explains one command without running it', async () => {
    const outcome = await workspace.run(['demo', '--help']);
    expect(outcome).toEqual({ code: 0, stdout: expect.stringContaining('veza demo [options] [file]'), stderr: '' });
  });

  it("prints the package's version and nothing else", async () => {
    const { version } = JSON.parse(await readFile(`${PROJECT_ROOT}package.json`, 'utf8'));
    expect(await workspace.run(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each([
    ['', 'Usage: veza'],
    ['serv', 'Did you mean serve?'],
    ['dev --fast', "unknown option '--fast'"],
    ['demo one.wav two.wav', 'too many arguments'],
    ['demo --fill one.wav', 'takes no file'],
    ['ledger', 'Usage: veza ledger'],
    ['admin create', "'--email <address>' not specified"],
    ['admin create --email a@example.com --password x --password-stdin', 'cannot be used with'],
  ])('exits with 2 for the wrong usage "veza %s"', async (line, message) => {
    const outcome = await workspace.run(line.split(' ').filter(Boolean));
    expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it.each([
    ['demo missing.flac', {}, /missing\.flac: there is no such file/],
    ['demo .', {}, /is not a file/],
    ['demo', { APP_ENV: 'production' }, /the demo is for development and test/],
    ['demo', { STRIPE_URL: 'http://stripe.invalid' }, /never a real provider/],
    ['dev', { APP_ENV: 'staging' }, /Run `veza serve`/],
    ['serve', {}, /DATABASE_URL is required[^]*JWT_SECRET is required/],
    ['migrate', {}, /DATABASE_URL is required/],
  ])('exits with 1, names the cause and creates nothing for "veza %s" with %j', async (line, env, message) => {
    const { code, stdout, stderr } = await workspace.run(line.split(' '), env);
    expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(await readdir(workspace.folder)).toEqual([]);
  });

  it('lists every faulty setting at once, and prints no value', async () => {
    const env = { APP_ENV: 'production', JWT_SECRET: 'too-short', DATABASE_URL: 'mysql://veza:hunter2@db.invalid' };
    const { code, stderr } = await workspace.run(['serve'], { ...env, CSRF_DISABLED: 'TRUE' });
    expect(code).toBe(1);
    for (const name of ['JWT_SECRET', 'DATABASE_URL', 'CORS_ALLOWED_ORIGINS', 'CSRF_DISABLED']) {
      expect(stderr).toContain(name);
    }
    expect(stderr).not.toMatch(/too-short|hunter2/);
  });
});
