import { execFile } from 'node:child_process';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { identityOf } from '../folder-lock.js';

const PID_FILE = 'postmaster.pid';

export async function readPidFile(cluster: string): Promise<{ pid: number; port: number; isReady: boolean }> {
  const lines = (await readFile(join(cluster, PID_FILE), 'utf8').catch(() => '')).split('\n');
  return { pid: Number(lines[0]), port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' };
}

/** A flag on the server's command line, which tells it from another process that has reused its pid. */
export async function clusterFlagOf(cluster: string): Promise<string> {
  return `--cluster_name=${await identityOf(cluster)}.`;
}

async function commandLineOf(pid: number): Promise<string> {
  if (process.platform === 'linux') return readFile(`/proc/${pid}/cmdline`, 'utf8');
  return (await promisify(execFile)('ps', ['-ww', '-o', 'command=', '-p', String(pid)])).stdout;
}

/** Stops the server that a killed process left running. Call it only while holding the folder's lock. */
export async function stopOrphan(cluster: string): Promise<void> {
  const { pid } = await readPidFile(cluster);
  const flag = await clusterFlagOf(cluster);
  while (pid > 0 && (await commandLineOf(pid).catch(() => '')).includes(flag)) {
    try {
      process.kill(pid, 'SIGINT');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
    await sleep(100);
  }
  await rm(join(cluster, PID_FILE), { force: true });
}
