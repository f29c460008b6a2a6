import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { atSuiteEnd } from './suite-end.js';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * These processes end before V8's optimising compilers and parallel collector have paid for themselves, and resolving
 * the real path of every module would be an eighth of their start.
 */
const SHORT_LIVED = [
  '--no-opt',
  '--no-maglev',
  '--single-threaded-gc',
  '--min-semi-space-size=32',
  '--initial-old-space-size=192',
  '--preserve-symlinks',
];

export type Environment = Record<string, string | undefined>;

const { NODE_COMPILE_CACHE, PATH, TEST_COVERAGE_DIR } = process.env;

/** Node's arguments for a child process. Under `npm run test:cov` they load the recorder of coverage. */
export const COVERAGE_ARGS = TEST_COVERAGE_DIR
  ? [`--import=${new URL('record-coverage.js', import.meta.url).href}`]
  : [];
export const BASE_ENVIRONMENT: Environment = { NODE_COMPILE_CACHE, PATH, TEST_COVERAGE_DIR };

/** A built program of this project, given only the environment that the test names. */
export class Child {
  output = '';
  hasExited = false;
  readonly exited: Promise<number | null>;
  private readonly process;

  constructor(script: string, args: string[], options: { env: Environment; cwd: string }) {
    this.process = spawn(
      process.execPath,
      [...SHORT_LIVED, ...COVERAGE_ARGS, `${PROJECT_ROOT}dist/${script}`, ...args],
      {
        cwd: options.cwd,
        env: { ...BASE_ENVIRONMENT, ...options.env },
        stdio: ['ignore', 'pipe', 'pipe'],
      },
    );
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    }
    this.exited = new Promise((resolve) => this.process.once('close', resolve));
    void this.exited.then(() => (this.hasExited = true));
    atSuiteEnd(() => this.stop('SIGKILL'));
  }

  get pid() {
    return this.process.pid!;
  }

  /** The JSON log lines so far. */
  get logs(): any[] {
    const lines = this.output.split('\n').slice(0, -1);
    return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.process.kill(signal);
    return this.exited;
  }

  /** Ends the process at once, when a suite is done with it. */
  async dispose() {
    if (!TEST_COVERAGE_DIR) return this.stop('SIGKILL');
    const timer = setTimeout(() => this.process.kill('SIGKILL'), 20_000);
    return this.stop('SIGUSR2').finally(() => clearTimeout(timer));
  }

  /** Waits until `url` returns any response. */
  async answering(url: string) {
    while (
      !(await fetch(url).then(
        (response) => response.arrayBuffer(),
        () => false,
      ))
    ) {
      if (this.hasExited) throw new Error(`The process ended before it answered:\n${this.output}`);
      await sleep(50);
    }
  }
}
