import { Logger } from '@nestjs/common';
import { describeError, flushLogs, withTimeout } from '#libs/platform/observability';
import type { RunningService } from './listen.js';

const START_GRACE = 10_000;

/** Gives the exit code. A repeated signal is ignored: a terminal and npm both pass Ctrl-C on. */
function reasonToStop(): Promise<number> {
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
  const stopping = reasonToStop();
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
  const outcome = await run(start).catch((error: unknown) => describeError(error));
  await flushLogs();
  if (typeof outcome === 'number') process.exit(outcome);
  console.error(outcome.message);
  process.exit(1);
}
