import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { startApi } from '#apps/api';
import { startSandbox } from '#apps/sandbox';
import { type Environment, loadSettings, type Settings } from '#libs/platform/config';
import type { RunningService } from '#libs/platform/server';
import { startEmbeddedDatabase } from '../embedded-database/index.js';
import { DataFolder } from './data-folder.js';
import {
  checkGivenSettings,
  developmentEnvironment,
  hasOwnStripe,
  isDeployed,
  localUrl,
  usesOnlySandbox,
} from './environment.js';

export interface Development extends RunningService {
  settings: Settings;
  folder: DataFolder;
  /** Undefined when HYPERSWITCH_URL was given. */
  sandboxUrl?: string;
}

async function assertPortIsFree({ APP_HOST: host, APP_PORT: port }: Settings): Promise<void> {
  const probe = createServer();
  await once(probe.listen({ host, port }), 'listening').catch((cause: unknown) => {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE') throw new Error(`Cannot listen: ${message}. Check APP_PORT and APP_HOST.`, { cause });
    throw new Error(`Port ${port} is taken by another program. Stop it, or set APP_PORT to a free port.`, { cause });
  });
  await once(probe.close(), 'close');
}

/** A given Stripe key belongs to the real Stripe, or to the given STRIPE_URL, and never goes to the sandbox. */
function sandboxSettingsFor(given: Environment, offered: object): Environment {
  const entries = Object.entries(offered) as [string, string][];
  return Object.fromEntries(entries.filter(([name]) => !(hasOwnStripe(given) && name.startsWith('STRIPE_'))));
}

/** Starts the API, and supplies what is not configured: a database, secrets, an admin and the payment sandbox. */
export async function startDevelopment(given: Environment): Promise<Development> {
  if (isDeployed(given)) {
    throw new Error(`APP_ENV is ${given.APP_ENV}, and this command is for development and test. Run \`veza serve\`.`);
  }
  const planned = checkGivenSettings(given);
  const folder = new DataFolder(given);
  const unlock = await folder.claim({ url: localUrl(planned), usesOnlySandbox: usesOnlySandbox(given) });
  const started: RunningService[] = [];
  const stop = async (): Promise<void> => {
    const latest = started.pop();
    if (latest) await latest.stop().finally(stop);
    else unlock();
  };
  try {
    await assertPortIsFree(planned);
    await folder.completeSecrets(given);
    const environment = await developmentEnvironment(given, folder);
    if (!given.DATABASE_URL) {
      const database = await startEmbeddedDatabase({ folder: folder.database, onProgress: console.error });
      started.push(database);
      environment.DATABASE_URL = database.url;
    }
    let sandboxUrl;
    if (!given.HYPERSWITCH_URL) {
      const sandbox = await startSandbox({ folder: join(folder.path, 'sandbox'), vezaUrls: [localUrl(planned)] });
      started.push(sandbox);
      Object.assign(environment, sandboxSettingsFor(given, sandbox.settings));
      sandboxUrl = sandbox.url;
    }
    const settings = loadSettings(environment);
    started.push(await startApi(settings));
    return { settings, folder, sandboxUrl, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
