// Runs the server and restarts it after each edit, while the database keeps running.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { clearTimeout, setTimeout } from 'node:timers';
import { DataFolder } from '../../dist/apps/cli/src/development/data-folder.js';
import { checkGivenSettings, isDeployed } from '../../dist/apps/cli/src/development/environment.js';
import { startEmbeddedDatabase } from '../../dist/apps/cli/src/embedded-database/index.js';
import { readEnvironment } from '../../dist/libs/platform/config/index.js';
import { watchSources } from './compiler.js';

/** An open stream or a long job must not hold up an edit. Jobs that are cut off run again. */
const DRAIN_LIMIT = 1000;

class Server {
  #child;
  #next;
  #hasStarted = false;

  constructor(environment) {
    this.environment = environment;
  }

  /** Forks the process for the next start, unless one is waiting. */
  #prepare() {
    if (this.#next?.child.connected) return this.#next;
    const child = fork(new URL('server.js', import.meta.url), { env: this.environment });
    return (this.#next = { child, loaded: once(child, 'message') });
  }

  start() {
    const { child, loaded } = this.#prepare();
    [this.#child, this.#next] = [child, undefined];
    const order = { isRestart: this.#hasStarted, inspect: process.argv.includes('--inspect') };
    // A process that has died is reported by its exit.
    void loaded.then(() => child.send(order, () => undefined));
    child.on('message', (message) => {
      if (message !== 'started') return;
      this.#hasStarted = true;
      this.#prepare();
    });
    child.once('exit', () => {
      if (this.#child !== child) return;
      this.#child = undefined;
      console.error('The server has stopped. The next edit starts it again.');
    });
  }

  async stop() {
    const child = this.#child;
    this.#child = undefined;
    if (!child) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), DRAIN_LIMIT);
    child.kill('SIGTERM');
    await once(child, 'exit');
    clearTimeout(timer);
  }
}

async function startDatabase(given) {
  if (isDeployed(given)) throw new Error(`APP_ENV is ${given.APP_ENV}, and this command is for development.`);
  checkGivenSettings(given);
  if (given.DATABASE_URL) return undefined;
  const folder = new DataFolder(given);
  await folder.create();
  return startEmbeddedDatabase({ folder: folder.database, onProgress: console.error });
}

const database = await startDatabase(readEnvironment()).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
const server = new Server({ ...process.env, ...(database && { DATABASE_URL: database.url }) });
// Restarts and the final stop take turns.
let queue = Promise.resolve();
const enqueue = (step) => (queue = queue.then(() => server.stop()).then(step));

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () =>
    enqueue(async () => {
      await database?.stop();
      process.exit(0);
    }),
  );
}

server.start();
watchSources(() => enqueue(() => server.start()));
console.error('Watching for edits. Types are not checked here: that is `npm run typecheck`.');
