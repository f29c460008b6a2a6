// The process that `npm run start:dev` replaces after each edit: `veza dev`, with the welcome shown only once. Most of
// a start goes to loading dependencies, so it loads those ahead, and Veza's own code when the watcher says so.
import { once } from 'node:events';
import inspector from 'node:inspector';
import { readFileSync } from 'node:fs';

/** Veza loads these only when they are configured or first used. */
const LOADED_ON_DEMAND = /^(@aws-sdk|@datadog|@sentry|amqp|ioredis|music-metadata|nodemailer|stripe)/;

const order = once(process, 'message');
// The watcher was killed.
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
for (const name of Object.keys(dependencies).filter((name) => !LOADED_ON_DEMAND.test(name))) {
  // Some packages have no main entry. A real failure shows when Veza imports the package.
  await import(name).catch(() => undefined);
}
process.send('loaded');

const [{ isRestart, inspect }] = await order;
if (inspect) inspector.open();
process.setSourceMapsEnabled(true);
const { startDevelopment } = await import('../../dist/apps/cli/src/development/start-development.js');
const { welcome } = await import('../../dist/apps/cli/src/development/welcome.js');
const { readEnvironment } = await import('../../dist/libs/platform/config/index.js');
const { runService } = await import('../../dist/libs/platform/server/index.js');

await runService(async () => {
  const given = readEnvironment();
  const development = await startDevelopment(given);
  console.log(isRestart ? 'Restarted.' : await welcome(development, given));
  process.send('started');
  return development;
});
