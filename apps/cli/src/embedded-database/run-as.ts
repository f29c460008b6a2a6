import type { SpawnOptions } from 'node:child_process';
import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

/** PostgreSQL refuses to run as root. `nobody` is on every system, so no user has to be created. */
const NOBODY = 65_534;

/**
 * How to run a PostgreSQL program on `folder`, and the path by which that program reaches it. The process enters the
 * folder while it is still root, and /proc/self/cwd then leads there without passing through root's 0700 home.
 */
export function runIn(folder: string): { path: string; options: SpawnOptions } {
  // Detached, so that Ctrl-C reaches only the API, which drains before it stops the database.
  const options = { cwd: folder, detached: true, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  if (!isRoot) return { path: folder, options };
  const path = process.platform === 'linux' ? '/proc/self/cwd' : folder;
  return { path, options: { ...options, uid: NOBODY, gid: NOBODY } };
}

/** The folder itself changes owner last, so its owner shows whether an earlier call finished. */
export async function chownToServerUser(folder: string): Promise<void> {
  if (!isRoot || (await stat(folder)).uid === NOBODY) return;
  const paths = [...(await readdir(folder, { recursive: true })), '.'];
  for (const path of paths) await lchown(join(folder, path), NOBODY, NOBODY);
}
