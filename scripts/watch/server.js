// The process that `npm run start:dev` replaces after each edit. It is `veza dev`, with the welcome shown only once.
import { startDevelopment } from '../../dist/apps/cli/src/development/start-development.js';
import { welcome } from '../../dist/apps/cli/src/development/welcome.js';
import { readEnvironment } from '../../dist/libs/platform/config/index.js';
import { runService } from '../../dist/libs/platform/server/index.js';

// The watcher was killed.
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));

await runService(async () => {
  const given = readEnvironment();
  const development = await startDevelopment(given);
  console.log(process.argv.includes('--restart') ? 'Restarted.' : await welcome(development, given));
  process.send('started');
  return development;
});
