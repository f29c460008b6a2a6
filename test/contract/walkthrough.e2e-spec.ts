import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { mkdir, mkdtemp, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { transformFile } from '@swc/core';
import { synthesiseWav } from '../harness/audio.js';
import { type Child, PROJECT_ROOT } from '../harness/child.js';
import { describeWith } from '../harness/services.js';
import { Veza } from '../harness/veza.js';
import { RELEASES } from './compatibility/releases.js';

const PAGES = [{ version: 'today', folder: join(PROJECT_ROOT, 'docs') }, ...RELEASES];
const EXAMPLE_OUTPUT = "Second light [ 'ambient', 'piano' ]\n";

function blocks(folder: string, language: string) {
  const page = readFileSync(join(folder, 'walkthrough.md'), 'utf8');
  return [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map((match) => match[1]).join('');
}

describeWith(['curl', 'jq'], 'the walk-through, against the server of `npm start`', () => {
  let veza: Veza;
  let server: Child;
  let url: string;
  let file: string;
  beforeAll(async () => {
    veza = await Veza.prepare({ APP_ENV: undefined, DISABLE_RATE_LIMIT_FOR_TESTS: undefined });
    url = `http://127.0.0.1:${veza.env.APP_PORT}`;
    server = veza.spawn('apps/cli/src/main.js', ['dev']);
    await server.answering(`${url}/healthz`);
    file = join(veza.folder, 'my song, take 2.wav');
    await writeFile(file, synthesiseWav());
  });
  afterAll(() => veza.stop());

  /** Inside a package named veza, `veza/client` resolves as it does for those who install it. */
  async function runExample(pageFolder: string, packageFolder: string) {
    const args = ['--input-type=module', '--eval', blocks(pageFolder, 'js')];
    const options = { cwd: packageFolder, env: { VEZA: url, FILE: file } };
    return (await promisify(execFile)(process.execPath, args, options)).stdout;
  }

  async function packageOfClient(release: string) {
    const folder = await mkdtemp(join(veza.folder, 'client-'));
    const { code } = await transformFile(join(release, 'client/index.ts'), { jsc: { target: 'es2022' } });
    await writeFile(join(folder, 'client.js'), code);
    const manifest = { name: 'veza', type: 'module', exports: { './client': './client.js' } };
    await writeFile(join(folder, 'package.json'), JSON.stringify(manifest));
    await mkdir(join(folder, 'node_modules'));
    await symlink(join(PROJECT_ROOT, 'node_modules/openapi-fetch'), join(folder, 'node_modules/openapi-fetch'));
    return folder;
  }

  test.each(PAGES)(
    'prints what the page of $version shows',
    async ({ folder }) => {
      const args = ['--norc', '-euo', 'pipefail', '-c', blocks(folder, 'sh')];
      const { stdout, stderr } = await promisify(execFile)('bash', args, {
        cwd: veza.folder,
        env: { PATH: process.env.PATH, API: `${url}/api/v1`, FILE: file },
      });
      expect(stderr).toBe('');
      expect(stdout).toBe(blocks(folder, 'text'));
      expect(stdout).toContain('revoked');
      expect(server.output).not.toContain('Set APP_ENV');
      expect(await runExample(folder, PROJECT_ROOT)).toBe(EXAMPLE_OUTPUT);
    },
    180_000,
  );

  test.each(RELEASES)('runs the example of $version with the client of that release', async ({ folder }) => {
    expect(await runExample(folder, await packageOfClient(folder))).toBe(EXAMPLE_OUTPUT);
  });
});
