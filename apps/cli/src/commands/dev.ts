import { findIgnoredSettings, readEnvironment } from '#libs/platform/config';
import { runService } from '#libs/platform/server';
import { startDevelopment } from '../development/start-development.js';
import { welcome } from '../development/welcome.js';

/** A closed terminal sends SIGHUP. npx forwards no signal, so under npx a changed parent pid means stop. */
function stopWithParent(): void {
  const stop = (): void => void process.kill(process.pid, 'SIGTERM');
  process.on('SIGHUP', stop);
  if (process.env.npm_command !== 'exec') return;
  const parent = process.ppid;
  setInterval(() => {
    if (process.ppid !== parent) stop();
  }, 500).unref();
}

export function dev(): Promise<never> {
  stopWithParent();
  return runService(async () => {
    const given = readEnvironment();
    for (const warning of findIgnoredSettings()) console.error(warning);
    const development = await startDevelopment(given);
    console.log(await welcome(development, given));
    return development;
  });
}
