import http from 'node:http';
import https from 'node:https';
import { describeError } from '#libs/platform/observability';

export type Exchange =
  | { kind: 'response'; status: number; body: unknown }
  /** No connection was made, so the provider has seen nothing. */
  | { kind: 'unsent'; message: string }
  /** The request may have arrived. `onReusedSocket` marks a reset that may be the server closing an idle socket. */
  | { kind: 'lost'; message: string; onReusedSocket: boolean };

const MAX_RESPONSE_BYTES = 4 * 1024 * 1024;

// Under the five seconds after which servers commonly close an idle connection: losing that race is an unknown outcome.
const IDLE_SOCKET_TIMEOUT = 4000;

function parseJson(chunks: Buffer[]): unknown {
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** JSON over kept-alive connections. It never throws and never retries a request. */
export class HyperswitchTransport {
  private readonly protocol;
  private readonly agent;

  constructor(
    private readonly baseUrl: string,
    private readonly apiKey: string,
    private readonly timeout: number,
  ) {
    this.protocol = new URL(baseUrl).protocol === 'https:' ? https : http;
    this.agent = new this.protocol.Agent({ keepAlive: true, timeout: IDLE_SOCKET_TIMEOUT });
  }

  send(method: 'GET' | 'POST', path: string, body?: object): Promise<Exchange> {
    return new Promise<Exchange>((resolve) => {
      const request = this.protocol.request(this.baseUrl + path, {
        method,
        agent: this.agent,
        headers: { 'api-key': this.apiKey, accept: 'application/json', 'content-type': 'application/json' },
      });
      let isConnected = false;
      const fail = (message: string, onReusedSocket = false): void => {
        clearTimeout(timer);
        resolve(isConnected ? { kind: 'lost', message, onReusedSocket } : { kind: 'unsent', message });
        request.destroy();
      };
      const timer = setTimeout(() => fail(`no answer within ${this.timeout} ms`), this.timeout);
      request.once('socket', (socket) => {
        if (request.reusedSocket) isConnected = true;
        else socket.once(this.protocol === https ? 'secureConnect' : 'connect', () => (isConnected = true));
      });
      request.on('error', (error) => fail(describeError(error).message, request.reusedSocket));
      request.once('response', (response) => {
        const chunks: Buffer[] = [];
        let size = 0;
        response.on('error', () => fail('the answer was cut short'));
        response.on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          size += chunk.length;
          if (size > MAX_RESPONSE_BYTES) fail('the answer is too large');
        });
        response.once('end', () => {
          clearTimeout(timer);
          resolve({ kind: 'response', status: response.statusCode ?? 0, body: parseJson(chunks) });
        });
      });
      request.end(body && JSON.stringify(body));
      // Node throws before it connects when the key cannot go in a header.
    }).catch((error: unknown) => ({ kind: 'unsent', message: describeError(error).message }));
  }

  close(): void {
    this.agent.destroy();
  }
}
