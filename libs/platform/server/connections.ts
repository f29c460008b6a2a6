import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Settings } from '#libs/platform/config';

// Longer than the 60 s of the usual load balancers, which must be the side that closes an idle connection.
const KEEP_ALIVE_TIMEOUT = 65_000;
const IDLE_CHECK_INTERVAL = 50;
const FIRST_BYTE_GRACE = 1000;

/** Keeps the socket when the request is complete and the client has read all output: the delay is then the server's. */
function closeIfClientStalled(this: ServerResponse): void {
  const { complete, socket } = this.req;
  if (!complete || socket.writableLength > 0) socket.destroy();
}

/** Limits idle time and not duration, so that an upload or a stream may take as long as it keeps moving. */
export function limitStalledClients(server: Server, settings: Settings): void {
  server.requestTimeout = 0;
  server.headersTimeout = settings.CLIENT_IDLE_TIMEOUT;
  server.keepAliveTimeout = KEEP_ALIVE_TIMEOUT;
  // Node destroys a socket that times out, unless its current response listens for the timeout.
  server.setTimeout(settings.CLIENT_IDLE_TIMEOUT);
  server.prependListener('request', (_request, response) => response.on('timeout', closeIfClientStalled));
}

/** From now on each response tells its client to open a new connection, which the balancer sends elsewhere. */
export function endKeepAlive(server: Server): void {
  server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'));
}

/** The server's open connections, kept up to date. */
export function trackConnections(server: Server): ReadonlySet<Socket> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  return sockets;
}

/** Stops listening and waits for the requests in flight. Those that outlast `limit` are aborted. */
export async function closeConnections(server: Server, sockets: ReadonlySet<Socket>, limit: number): Promise<void> {
  // Browsers and balancers open connections in advance, and Node does not count such a connection as idle.
  const closingUnused = setTimeout(() => {
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }, FIRST_BYTE_GRACE);
  const closingIdle = setInterval(() => server.closeIdleConnections(), IDLE_CHECK_INTERVAL);
  const aborting = setTimeout(() => server.closeAllConnections(), limit);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(closingIdle);
  clearTimeout(closingUnused);
  clearTimeout(aborting);
}
