import { once } from 'node:events';
import { rm, stat } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An id that stays the same when the folder is moved, and differs for a copy. */
export async function identityOf(folder: string): Promise<string> {
  const { dev, ino } = await stat(folder, { bigint: true });
  return `veza-${dev}-${ino}`;
}

async function socketOf(folder: string): Promise<string> {
  const name = await identityOf(folder);
  return process.platform === 'linux' ? `\0${name}` : join(tmpdir(), `${name}.sock`);
}

export async function isLocked(folder: string): Promise<boolean> {
  try {
    const socket = connect(await socketOf(folder));
    await once(socket, 'connect');
    socket.destroy();
    return true;
  } catch {
    return false;
  }
}

/**
 * Returns the function that unlocks, or undefined while another process holds the folder. The lock is a listening
 * socket, because the system closes it when its process dies, where a pid file would be left behind.
 */
export async function lockFolder(folder: string): Promise<(() => void) | undefined> {
  const path = await socketOf(folder);
  if (!path.startsWith('\0') && !(await isLocked(folder))) await rm(path, { force: true });
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(path), 'listening');
    return () => void server.close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}
