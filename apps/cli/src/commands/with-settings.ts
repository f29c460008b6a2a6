import { findIgnoredSettings, loadSettings, readEnvironment, type Settings } from '#libs/platform/config';
import { DataFolder } from '../development/data-folder.js';
import { developmentEnvironment, isDeployed } from '../development/environment.js';
import { findEmbeddedDatabase, startEmbeddedDatabase } from '../embedded-database/index.js';

/** Runs `work` with the configured settings, or with those of `veza dev`, whose database it starts if need be. */
export async function withSettings<Result>(work: (settings: Settings) => Promise<Result>): Promise<Result> {
  const given = { ...readEnvironment(), WORKER_ENABLE: 'false', LOG_LEVEL: 'error' };
  for (const warning of findIgnoredSettings()) console.error(warning);
  const folder = new DataFolder(given);
  if (isDeployed(given) || !folder.hasBeenUsed) return work(loadSettings(given));
  const environment = await developmentEnvironment(given, folder);
  environment.DATABASE_URL ??= await findEmbeddedDatabase(folder.database);
  if (environment.DATABASE_URL) return work(loadSettings(environment));
  const database = await startEmbeddedDatabase({ folder: folder.database, onProgress: console.error });
  try {
    return await work(loadSettings({ ...environment, DATABASE_URL: database.url }));
  } finally {
    await database.stop();
  }
}
