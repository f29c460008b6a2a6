import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { TestEnvironment } from 'jest-environment-node';

const CLOSING_TIME = 2000;
/** Jest's own output and its channel to a worker are pipes, and come and go between suites. */
const IGNORED = /^(PipeWrap|TTYWrap)$/;

/**
 * Has the harness release what a suite left running. It then names a suite that still holds a socket, timer or process,
 * where Jest only says that some worker did not exit.
 */
export default class Environment extends TestEnvironment {
  #end = new globalThis.AbortController();

  constructor(config, context) {
    super(config, context);
    this.testPath = context.testPath;
  }

  async setup() {
    await super.setup();
    setMaxListeners(Infinity, this.#end.signal);
    this.global.suiteEnd = this.#end.signal;
    this.resourcesBefore = process.getActiveResourcesInfo();
  }

  leftOpen() {
    const open = process.getActiveResourcesInfo().filter((resource) => !IGNORED.test(resource));
    for (const resource of this.resourcesBefore) if (open.includes(resource)) open.splice(open.indexOf(resource), 1);
    return open;
  }

  async teardown() {
    this.#end.abort();
    const deadline = Date.now() + CLOSING_TIME;
    while (this.leftOpen().length > 0 && Date.now() < deadline) await sleep(20);
    const open = this.leftOpen();
    if (open.length > 0) process.stderr.write(`LEFT OPEN by ${this.testPath}: ${open.join(', ')}\n`);
    await super.teardown();
  }
}
