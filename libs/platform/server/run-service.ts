import { Logger } from '@nestjs/common';
import { describeError, flushLogs, withTimeout } from '#libs/platform/observability';
import type { RunningService } from './listen.js';

const START_GRACE = 10_000;

/** Resolves to the exit code. A repeated signal is ignored, because a terminal and npm both forward Ctrl-C. */
function waitForStop(): Promise<number> {
  return new Promise((resolve) => {
    process.on('SIGTERM', () => resolve(0)).on('SIGINT', () => resolve(0));
    process.on('uncaughtException', (err) => {
      // Printed as well, because the logger is off until the application is built.
      const { stack, message } = describeError(err);
      console.error(stack ?? message);
      new Logger('Server').error({ err }, 'An uncaught error stops the process');
      resolve(1);
    });
  });
}

async function run(start: () => Promise<RunningService>): Promise<number> {
  const stopping = waitForStop();
  const starting = start();
  await Promise.race([starting, stopping]);
  const service = await withTimeout(START_GRACE, starting).catch((cause: unknown) => {
    throw new Error('Stopped before the start was complete', { cause });
  });
  const exitCode = await stopping;
  await service.stop();
  return exitCode;
}

/** Runs a service until SIGTERM or SIGINT, then ends the process. A failure is one message and exit code 1. */
export async function runService(start: () => Promise<RunningService>): Promise<never> {
  const result = await run(start).catch((error: unknown) => describeError(error));
  await flushLogs();
  if (typeof result === 'number') process.exit(result);
  console.error(result.message);
  process.exit(1);
}
