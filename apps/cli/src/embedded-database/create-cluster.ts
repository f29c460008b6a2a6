import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chownToServerUser, runIn } from './run-as.js';

export const USER = 'veza';

/** With no locale, initdb makes a cluster in which lower('É') is 'É'. The last choice needs no system locale. */
const LOCALES = [
  ['--locale=C.UTF-8'],
  ['--locale=en_US.UTF-8'],
  ['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
];

/** Returns initdb's error output if it fails. */
async function tryInitdb(initdb: string, folder: string, locale: string[]): Promise<string | undefined> {
  const { path, options } = runIn(folder);
  const flags = [`--pgdata=${path}`, '--encoding=UTF8', `--username=${USER}`, '--auth=scram-sha-256'];
  const child = spawn(initdb, [...flags, '--pwfile=../password', ...locale], {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let errorOutput = '';
  child.stderr.on('data', (text: Buffer) => (errorOutput += text.toString()));
  const [code] = (await once(child, 'close')) as [number | null];
  return code === 0 ? undefined : errorOutput;
}

/** Builds the cluster in a staging folder and renames it, so an interrupted first start leaves no partial cluster. */
export async function createCluster(initdb: string, cluster: string, password: string): Promise<void> {
  const staging = `${cluster}.new`;
  const draft = join(staging, 'cluster');
  await rm(staging, { recursive: true, force: true, maxRetries: 5 });
  await mkdir(draft, { recursive: true, mode: 0o700 });
  await writeFile(join(staging, 'password'), password, { mode: 0o600 });
  await chownToServerUser(staging);
  let errorOutput;
  for (const locale of LOCALES) {
    errorOutput = await tryInitdb(initdb, draft, locale);
    if (errorOutput === undefined) break;
  }
  if (errorOutput !== undefined) throw new Error(`The embedded database could not be created:\n${errorOutput}`);
  await rename(draft, cluster);
  await rm(staging, { recursive: true });
}
