import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { destination, type DestinationStream } from 'pino';
import type { Settings } from '#libs/platform/config';
import { withTimeout } from './with-timeout.js';

const FLUSH_TIMEOUT = 2000;
const GATHERING_TIME = 20;

let bufferedOutput: ReturnType<typeof destination> | undefined;
let gathered = '';

function writeGathered(): void {
  bufferedOutput?.write(gathered);
  gathered = '';
}

function writeGatheredAtExit(): void {
  try {
    writeSync(process.stdout.fd, gathered);
  } catch {
    // Nobody is left to tell that the output is closed or full.
  }
}

/** Each write wakes a thread, which costs a busy process more than the lines do. */
function gatherLine(line: string): void {
  if (gathered === '') setTimeout(writeGathered, GATHERING_TIME);
  gathered += line;
}

/** Waits until every line so far has been written. Call it before the process ends. */
export async function flushLogs(): Promise<void> {
  if (!bufferedOutput) return;
  const drained = once(bufferedOutput, 'drain');
  // Also with nothing gathered: an idle stream announces nothing until it is written to.
  writeGathered();
  await withTimeout(FLUSH_TIMEOUT, drained).catch(() => undefined);
}

function openJsonStream(): DestinationStream {
  if (!bufferedOutput) {
    bufferedOutput = destination({ sync: false });
    process.once('exit', writeGatheredAtExit);
  }
  return { write: gatherLine };
}

export async function openLogStream(settings: Settings): Promise<DestinationStream> {
  if (settings.APP_ENV !== 'development') return openJsonStream();
  const { default: pretty } = await import('pino-pretty');
  return pretty({ singleLine: true, ignore: 'pid,hostname,context', translateTime: 'SYS:HH:MM:ss', sync: true });
}
