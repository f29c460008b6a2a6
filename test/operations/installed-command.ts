import { chmod, mkdir, symlink } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { PROJECT_ROOT } from '../harness/child.js';

/** Links `veza` into a folder as a global install does, and gives a PATH that has it. */
export async function installCommand(folder: string) {
  const [bin, program] = [join(folder, 'bin'), `${PROJECT_ROOT}dist/apps/cli/src/main.js`];
  await mkdir(bin);
  await chmod(program, 0o755);
  await symlink(program, join(bin, 'veza'));
  return `${bin}${delimiter}${process.env.PATH}`;
}

export function asEnvFile(env: Record<string, string | undefined>) {
  const given = Object.entries(env).filter(([name, value]) => value && !['PATH', 'NODE_OPTIONS'].includes(name));
  return given.map(([name, value]) => `${name}=${value}\n`).join('');
}
