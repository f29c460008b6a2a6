import { migrate as applyMigrations } from '#libs/platform/database';
import { withSettings } from './with-settings.js';

export async function migrate(): Promise<void> {
  const applied = await withSettings((settings) => applyMigrations(settings, console.error));
  for (const name of applied) console.log(`Applied ${name}`);
  console.log('The schema is up to date.');
}
