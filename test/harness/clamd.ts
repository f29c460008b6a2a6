import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { programPath } from './services.js';
import { atSuiteEnd } from './suite-end.js';

/** Harmless text, which this clamd takes for malware wherever it is in a file. */
export const TEST_MALWARE = Buffer.from('VEZA-TEST-MALWARE-MARKER');

interface Options {
  /** Lines of clamd.conf. */
  config?: string[];
  /** Further signature files, by name. */
  signatures?: Record<string, string>;
  /** Where to listen, for a server that was started before it. */
  socket?: string;
}

/** A real clamd that knows only the test signature. Use it inside `describeWith('clamd', ...)`. */
export async function startClamd({ config = [], signatures = {}, socket }: Options = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'veza-clamd-'));
  const address = socket ?? join(folder, 'clamd.sock');
  const files = {
    ...signatures,
    'test.ndb': `Test.Marker:0:*:${TEST_MALWARE.toString('hex')}`,
    'clamd.conf': ['Foreground yes', `DatabaseDirectory ${folder}`, `LocalSocket ${address}`, ...config].join('\n'),
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), `${text}\n`);
  const server = spawn(programPath('clamd')!, ['-c', join(folder, 'clamd.conf')], { stdio: 'ignore' });
  atSuiteEnd(() => server.kill('SIGKILL'));
  const exited = once(server, 'close');
  await eventually(() => once(connect(address).end('zPING\0'), 'data'));
  return {
    address,
    async stop() {
      server.kill('SIGKILL');
      await exited;
      await rm(address, { force: true });
      await rm(folder, { recursive: true, force: true });
    },
  };
}
