// Installs the packed tarball outside the checkout, as a user would, and runs the demo from it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));
const { version } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));

const CONSUMER = `import { createVezaClient } from 'veza/client';
const { error } = await createVezaClient({ baseUrl: 'http://veza.invalid' }).GET('/api/v1/auth/me', {
  fetch: () => Promise.resolve(Response.json({ code: 'unauthorized' }, { status: 401 })),
});
console.log(error?.code);
// @ts-expect-error The types know that there is no such route.
export const wrong = () => createVezaClient({ baseUrl: '' }).GET('/nowhere');
`;

const began = Date.now();
const scratch = mkdtempSync(join(tmpdir(), 'veza-package-'));

function step(title) {
  console.log(`${title} (${Math.round((Date.now() - began) / 1000)} s)`);
}

function run(program, args, options) {
  return execFileSync(program, args, { cwd: scratch, encoding: 'utf8', stdio: ['ignore', 'pipe', 2], ...options });
}

function expectOutput(output, text) {
  if (!output.includes(text)) throw new Error(`Expected "${text}" in this output:\n${output}`);
}

/** `--prefix` overrides the checkout, which `npm run` passes on as the project folder. */
function install(folder, name) {
  run('npm', ['install', name, '--prefix', folder, '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error']);
}

function checkClient() {
  writeFileSync(join(scratch, 'consumer.mts'), CONSUMER);
  const compiler = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  run(process.execPath, [compiler, '--strict', '--module', 'nodenext', '--skipLibCheck', 'consumer.mts']);
  expectOutput(run(process.execPath, ['consumer.mjs']), 'unauthorized');
}

/** This Node comes first on PATH, where the installed command looks for one. The caller's settings are left out. */
function checkDemo() {
  const cwd = mkdtempSync(join(scratch, 'demo-'));
  const env = {
    PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
    CLAMAV_ADDRESS: join(cwd, 'no-clamd.sock'),
  };
  const veza = (...args) => run(join(scratch, 'node_modules/.bin/veza'), args, { cwd, env, timeout: 300_000 });
  expectOutput(veza('--version'), version);
  expectOutput(veza('demo'), 'Sold, delivered and refunded');
}

try {
  step('Packing');
  run('npm', ['pack', '--pack-destination', scratch, '--loglevel=error'], { cwd: CHECKOUT });
  const [tarball] = readdirSync(scratch);
  step(`Installing ${tarball}`);
  install(scratch, join(scratch, tarball));
  statSync(join(scratch, 'node_modules/veza/dist/apps/cli/src/main.js.map'));
  statSync(join(scratch, 'node_modules/veza/dist/web/index.html'));
  step('Compiling and running a program against veza/client');
  checkClient();
  step(`Running veza demo on Node ${process.version}`);
  checkDemo();
  step('The package works');
} catch (error) {
  console.error([error.stdout, error.message].filter(Boolean).join('\n'));
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
