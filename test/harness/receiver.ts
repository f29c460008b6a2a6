import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { atSuiteEnd } from './suite-end.js';

export interface Received {
  path: string;
  headers: Record<string, string>;
  body: string;
  response: ServerResponse;
}

/** An HTTP server on loopback that keeps what it is sent. */
export class Receiver {
  readonly requests: Received[] = [];
  connections = 0;
  /** `silent` leaves requests without a response. */
  status: number | 'silent' = 200;
  headers: Record<string, string> = {};

  private readonly server = createServer((request, response) => {
    buffer(request).then(
      (bytes) => {
        const headers = request.headers as Record<string, string>;
        const body = (headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes).toString();
        this.requests.push({ path: request.url!, headers, body, response });
        if (this.status !== 'silent') response.writeHead(this.status, this.headers).end();
      },
      () => undefined,
    );
  }).on('connection', () => this.connections++);

  static async start(status: number | 'silent' = 200) {
    const receiver = new Receiver();
    receiver.status = status;
    await once(receiver.server.listen(0, '127.0.0.1'), 'listening');
    atSuiteEnd(() => receiver.stop());
    return receiver;
  }

  get port() {
    return (this.server.address() as AddressInfo).port;
  }

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  get events(): any[] {
    return this.requests.map((request) => JSON.parse(request.body));
  }

  stop() {
    this.server.close().closeAllConnections();
  }
}
