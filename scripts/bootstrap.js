// Installs and builds what is missing or out of date. It runs before the dependencies exist, so it imports none.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clearInterval, setInterval } from 'node:timers';
import { fileURLToPath } from 'node:url';

const SOURCE_FOLDERS = ['apps', 'libs', 'migrations', 'client', 'bench'];
const BUILD_SETTINGS = ['tsconfig.json', 'tsconfig.build.json', 'tsconfig.client.json', 'package-lock.json'];
const COMPILER = 'node_modules/typescript/bin/tsc';
const BUNDLER = 'node_modules/vite/bin/vite.js';
const WEB_APP = join('apps', 'web');
const STAMP = 'dist/.sources-hash';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function filesIn(folder) {
  return existsSync(folder) ? readdirSync(folder, { recursive: true }).map((file) => join(folder, file)) : [];
}

/** All output goes to stderr, which leaves stdout to the command that follows. */
async function run(program, args) {
  const child = spawn(program, args, { stdio: ['ignore', 2, 2] });
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error('the messages above say why');
}

async function withProgress(activity, work) {
  const began = Date.now();
  const seconds = () => Math.round((Date.now() - began) / 1000);
  console.error(`${activity}...`);
  const ticker = setInterval(() => console.error(`  still working (${seconds()} s)`), 10_000);
  try {
    await work();
  } catch (error) {
    console.error(`${activity} failed: ${error.message}.`);
    process.exit(1);
  }
  clearInterval(ticker);
  console.error(`  done in ${seconds()} s`);
}

/** Compares versions, not file times, which every checkout and copy changes. npm writes its record last. */
function isInstalled() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = readJson('node_modules/.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || (path in installed ? installed[path].version === version : optional || devOptional),
  );
}

function needsInstall(isPrepare) {
  const folder = lstatSync('node_modules', { throwIfNoEntry: false });
  if (!folder) return true;
  // A linked folder belongs to another checkout, and `prepare` follows an install that npm has just made.
  return !folder.isSymbolicLink() && !isPrepare && !isInstalled();
}

function install() {
  // The last two override flags inherited from an enclosing `npm install --global` or `npm pack --dry-run`.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--global=false', '--dry-run=false'];
  return run('npm', ['ci', '--loglevel=error', ...flags]);
}

function hashOfSources() {
  const sources = SOURCE_FOLDERS.flatMap(filesIn).filter((file) =>
    (file.startsWith(WEB_APP) ? /\.\w+$/ : /(?<!\.spec)\.ts$/).test(file),
  );
  const hash = createHash('sha256');
  for (const file of [...BUILD_SETTINGS, ...sources.sort()]) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Migrations are found by listing their folder, so the output of a deleted one must not stay. */
function removeStaleOutput() {
  for (const output of filesIn('dist')) {
    const name = /^dist.(?!web)(.+)\.(js|js\.map|d\.ts)$/.exec(output)?.[1];
    if (name && !existsSync(`${name}.ts`)) rmSync(output);
  }
}

/** Checking types is left to `npm run typecheck`: it would double the wait. */
async function build(hash) {
  rmSync(STAMP, { force: true });
  removeStaleOutput();
  const projects = ['tsconfig.build.json', 'tsconfig.client.json'];
  await Promise.all([
    ...projects.map((project) => run(process.execPath, [COMPILER, '-p', project, '--noCheck'])),
    run(process.execPath, [BUNDLER, 'build', WEB_APP, '--logLevel', 'error']),
  ]);
  writeFileSync(STAMP, hash);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Veza needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const isPrepare = process.env.npm_lifecycle_event === 'prepare';
if (needsInstall(isPrepare)) await withProgress('Installing the dependencies', install);

const isProductionInstall = isPrepare && !existsSync(COMPILER);
if (!isProductionInstall && !process.argv.includes('--no-build')) {
  const hash = hashOfSources();
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) await withProgress('Building', () => build(hash));
}
