import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../free-port.js';
import { clusterFlagOf, readPidFile } from './pid-file.js';
import type { Programs } from './programs.js';
import { runIn } from './run-as.js';

export interface Postmaster {
  port: number;
  stop(): Promise<void>;
}

/** The port was taken in the meantime, or the workers of a killed server have not ended yet. */
const TRANSIENT_ERROR = /could not bind|still in use/;
const ATTEMPTS = 20;

/** A shell that stops the server when its stdin closes, which happens however this process ends, even by kill -9. */
function startWatchdog(pid: number, copy = ''): ChildProcess {
  const script = 'read -r _; kill -INT "$1"; [ -z "$2" ] || rm -rf "$2"';
  return spawn('/bin/sh', ['-c', script, 'veza-watchdog', String(pid), copy], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}

async function launch(programs: Programs, cluster: string, log: string, flags: string[]): Promise<Postmaster | null> {
  const port = await freePort();
  const { path, options } = runIn(cluster);
  const listening = [`--port=${port}`, '--listen_addresses=127.0.0.1', '--unix_socket_directories='];
  const args = ['-D', path, await clusterFlagOf(cluster), ...listening, ...flags];
  const logFile = openSync(log, 'w', 0o600);
  const server = spawn(programs.postgres, args, { ...options, stdio: ['ignore', logFile, logFile] });
  closeSync(logFile);
  await once(server, 'spawn');
  const watchdog = startWatchdog(Number(server.pid), programs.copy);
  server.once('exit', () => watchdog.kill('SIGKILL'));
  const ended = Promise.all([once(server, 'exit'), once(watchdog, 'exit')]);
  const stop = async (): Promise<void> => {
    server.kill('SIGINT');
    await ended;
  };
  while (server.exitCode === null && server.signalCode === null) {
    if ((await readPidFile(cluster)).isReady) return { port, stop };
    await sleep(20);
  }
  return null;
}

export async function startPostmaster(
  programs: Programs,
  cluster: string,
  parameters: Record<string, string | number>,
): Promise<Postmaster> {
  const log = `${cluster}.log`;
  const flags = Object.entries(parameters).map(([name, value]) => `--${name}=${value}`);
  for (let attempt = 1; ; attempt++) {
    const postmaster = await launch(programs, cluster, log, flags);
    if (postmaster) return postmaster;
    const errorOutput = await readFile(log, 'utf8');
    if (attempt === ATTEMPTS || !TRANSIENT_ERROR.test(errorOutput)) {
      throw new Error(`The embedded database did not start:\n${errorOutput}`);
    }
    await sleep(250);
  }
}
