import { spawn } from 'node:child_process';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { freePort } from './free-port.js';
import { atSuiteEnd } from './suite-end.js';

const BUCKET = 'veza';
const PROGRAM = createRequire(import.meta.url).resolve('s3rver/bin/s3rver.js');

/** A local S3 server with one bucket. Pass `env` to Veza.start. */
export async function startS3() {
  const folder = await mkdtemp(join(tmpdir(), 'veza-s3-'));
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const options = ['--silent', '-d', folder, '-a', '127.0.0.1', '-p', String(port), '--configure-bucket', BUCKET];
  const server = spawn(process.execPath, [PROGRAM, ...options], { stdio: 'ignore' });
  atSuiteEnd(() => server.kill('SIGKILL'));
  const exited = new Promise((resolve) => server.once('close', resolve));
  await eventually(async () => (await fetch(endpoint)).arrayBuffer());
  return {
    port,
    env: { S3_BUCKET: BUCKET, S3_ENDPOINT: endpoint, S3_ACCESS_KEY_ID: 'S3RVER', S3_SECRET_ACCESS_KEY: 'S3RVER' },
    async keys() {
      const names = await readdir(join(folder, BUCKET), { recursive: true });
      return names.flatMap((name) => /^(.+)\._S3rver_object$/.exec(name)?.[1] ?? []).sort();
    },
    async stop() {
      server.kill('SIGKILL');
      await exited;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
