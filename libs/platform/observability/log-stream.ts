import { destination, type DestinationStream } from 'pino';
import type { Settings } from '#libs/platform/config';
import { withTimeout } from './with-timeout.js';

const FLUSH_TIMEOUT = 2000;

let jsonOutput: ReturnType<typeof destination> | undefined;

/** Waits until every line so far has been written. Call it before the process exits. */
export async function flushLogs(): Promise<void> {
  const output = jsonOutput;
  if (!output) return;
  await withTimeout(FLUSH_TIMEOUT, new Promise((resolve) => output.flush(resolve))).catch(() => undefined);
}

export async function openLogStream(settings: Settings): Promise<DestinationStream> {
  // With no `minLength`, `flush` would not wait for a write in progress.
  if (settings.APP_ENV !== 'development') return (jsonOutput ??= destination({ sync: false, minLength: 1 }));
  const { default: pretty } = await import('pino-pretty');
  return pretty({ singleLine: true, ignore: 'pid,hostname,context', translateTime: 'SYS:HH:MM:ss', sync: true });
}
