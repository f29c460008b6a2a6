import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { isLocked, lockFolder } from '../folder-lock.js';
import { createCluster, USER } from './create-cluster.js';
import { readPidFile, stopOrphan } from './pid-file.js';
import { startPostmaster } from './postmaster.js';
import { preparePrograms, type Programs } from './programs.js';
import { chownToServerUser } from './run-as.js';

export interface EmbeddedDatabaseOptions {
  /** Holds the data, the generated password and the log. It is created when missing. */
  folder: string;
  /** PostgreSQL's own settings, such as { fsync: 'off' }. */
  parameters?: Record<string, string | number>;
  onProgress?: (message: string) => void;
}

export interface EmbeddedDatabase {
  /** Connects as a superuser. */
  url: string;
  stop(): Promise<void>;
}

const clusterIn = (folder: string): string => resolve(folder, 'cluster');
const passwordIn = (folder: string): string => join(folder, 'password');

async function urlOf(folder: string, port: number): Promise<string> {
  return `postgres://${USER}:${(await readFile(passwordIn(folder), 'utf8')).trim()}@127.0.0.1:${port}/postgres`;
}

async function prepareCluster(programs: Programs, { folder, onProgress }: EmbeddedDatabaseOptions): Promise<void> {
  const cluster = clusterIn(folder);
  if (existsSync(cluster)) {
    await stopOrphan(cluster);
    // A copied or restored folder has lost the owner and the mode that PostgreSQL requires.
    await chmod(cluster, 0o700);
    return chownToServerUser(cluster);
  }
  onProgress?.('Creating the database...');
  const password = randomBytes(24).toString('hex');
  await writeFile(passwordIn(folder), password, { mode: 0o600, flush: true });
  await createCluster(programs.initdb, cluster, password);
}

/** Starts PostgreSQL on a free loopback port. */
export async function startEmbeddedDatabase(options: EmbeddedDatabaseOptions): Promise<EmbeddedDatabase> {
  const { folder, parameters = {} } = options;
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const unlock = await lockFolder(folder);
  if (!unlock) throw new Error(`Another Veza process is using the database in ${folder}. Let it finish, or stop it.`);
  let programs: Programs | undefined;
  const release = async (): Promise<void> => {
    if (programs?.copy) await rm(programs.copy, { recursive: true, force: true });
    unlock();
  };
  try {
    programs = await preparePrograms();
    await prepareCluster(programs, options);
    const postmaster = await startPostmaster(programs, clusterIn(folder), parameters);
    return { url: await urlOf(folder, postmaster.port), stop: () => postmaster.stop().then(release) };
  } catch (error) {
    await release();
    throw error;
  }
}

/** The URL of the database that another process runs in this folder, if one does. */
export async function findEmbeddedDatabase(folder: string): Promise<string | undefined> {
  const { port, isReady } = await readPidFile(clusterIn(folder));
  return isReady && (await isLocked(folder)) ? urlOf(folder, port) : undefined;
}
