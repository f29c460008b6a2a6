import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort } from './free-port.js';
import { atSuiteEnd } from './suite-end.js';

/** Stands in front of a local service, so that a test can take it away without touching it. */
export class TcpProxy {
  /** Sees each chunk from a client just before it is passed on. */
  onRequest?: (data: Buffer, client: Socket) => void;
  private readonly sockets = new Set<Socket>();
  private isSilent = false;
  private readonly server = createServer((client) => this.relay(client));

  private constructor(
    private readonly target: URL,
    readonly port: number,
  ) {}

  /** `serviceUrl` must name its port. */
  static async before(serviceUrl: string) {
    const proxy = new TcpProxy(new URL(serviceUrl), await freePort());
    await proxy.restore();
    atSuiteEnd(() => proxy.stop());
    return proxy;
  }

  /** The service's URL, pointed at the proxy. */
  get url() {
    return Object.assign(new URL(this.target), { hostname: '127.0.0.1', port: this.port }).href;
  }

  get openConnections() {
    return Math.ceil(this.sockets.size / 2);
  }

  cutConnections() {
    for (const socket of this.sockets) socket.destroy();
  }

  /** Cuts every connection and refuses new ones. */
  async stop() {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.cutConnections();
    await closed;
  }

  /** Keeps connections open and passes nothing. */
  hang() {
    this.isSilent = true;
  }

  async restore() {
    if (this.isSilent) this.cutConnections();
    this.isSilent = false;
    if (!this.server.listening) await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
  }

  private relay(client: Socket) {
    client.on('data', (data: Buffer) => this.onRequest?.(data, client));
    const service = connect(Number(this.target.port), this.target.hostname);
    for (const [from, to] of [
      [client, service],
      [service, client],
    ] as const) {
      this.sockets.add(from);
      from.setNoDelay().on('data', (data) => this.isSilent || to.write(data));
      from.on('error', () => to.destroy());
      from.on('close', () => {
        this.sockets.delete(from);
        to.end();
      });
    }
  }
}
