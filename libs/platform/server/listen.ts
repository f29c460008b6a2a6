import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Settings } from '#libs/platform/config';
import { describeError, withTimeout } from '#libs/platform/observability';
import { closeConnections, endKeepAlive, limitStalledClients, trackConnections } from './connections.js';
import { ShutdownState } from './shutdown-state.js';

export interface RunningService {
  /** Finishes the requests and jobs in flight, then closes every connection. */
  stop(): Promise<void>;
}

const logger = new Logger('Server');

/** Nest would stop the job queue before the server, so the requests are drained before `app.close()`. */
async function drain(app: NestExpressApplication, sockets: ReadonlySet<Socket>, settings: Settings): Promise<void> {
  const server = app.getHttpServer();
  logger.log('Draining');
  app.get(ShutdownState).begin();
  endKeepAlive(server);
  await sleep(settings.SHUTDOWN_DELAY);
  const closed = closeConnections(server, sockets, settings.SHUTDOWN_TIMEOUT / 2).then(() => app.close());
  await withTimeout(settings.SHUTDOWN_TIMEOUT, closed).catch((cause: unknown) => {
    throw new Error(`Draining did not finish (see SHUTDOWN_TIMEOUT): ${describeError(cause).message}`, { cause });
  });
  logger.log('Stopped');
}

export async function listen(app: NestExpressApplication, settings: Settings): Promise<RunningService> {
  const { APP_HOST: host, APP_PORT: port } = settings;
  const server = app.getHttpServer();
  limitStalledClients(server, settings);
  const sockets = trackConnections(server);
  await app.init();
  try {
    await once(server.listen({ host, port }), 'listening');
  } catch (cause) {
    await app.close();
    const { code, message } = describeError(cause);
    const reason = code === 'EADDRINUSE' ? 'another program has it' : message;
    throw new Error(`Cannot listen on port ${port}: ${reason}. Check APP_PORT and APP_HOST.`, { cause });
  }
  logger.log(`Listening on port ${port}`);
  return { stop: () => drain(app, sockets, settings) };
}
