import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../harness/child.js';
import { runNode } from './workspace.js';

const ADVISORY = { id: 1, title: 'Too loud', url: 'https://example.com/1', severity: 'high', vulnerable_versions: '*' };
const PACKAGE = { name: 'tone', versions: { '1.0.0': { name: 'tone', version: '1.0.0' } } };

let audit: { status: number; body: object };
const registry = createServer((request, response) => {
  const { status, body } = request.url!.includes('/security/') ? audit : { status: 200, body: PACKAGE };
  request.resume();
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

let cwd: string;
beforeAll(async () => {
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  cwd = await mkdtemp(join(tmpdir(), 'veza-audit-'));
  const manifest = { name: 'project', dependencies: { tone: '1.0.0' } };
  const packages = { '': manifest, 'node_modules/tone': { version: '1.0.0' } };
  await writeFile(join(cwd, 'package.json'), JSON.stringify(manifest));
  await writeFile(join(cwd, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages }));
});
afterAll(async () => {
  registry.close().closeAllConnections();
  await rm(cwd, { recursive: true, force: true });
});

test.each([
  { status: 200, body: {}, code: 0, says: 'no known vulnerability' },
  { status: 200, body: { tone: [ADVISORY] }, code: 1, says: 'Too loud' },
  { status: 404, body: {}, code: 0, says: 'offers no audit' },
  { status: 500, body: {}, code: 1, says: 'The audit failed' },
])('the audit says "$says" and exits with $code', async ({ status, body, code, says }) => {
  audit = { status, body };
  const env = {
    HOME: cwd,
    npm_config_registry: `http://127.0.0.1:${(registry.address() as AddressInfo).port}`,
    npm_config_update_notifier: 'false',
    npm_config_fetch_retries: '0',
  };
  const result = await runNode([`${PROJECT_ROOT}scripts/audit.js`], { cwd, env });
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(says)]);
});
