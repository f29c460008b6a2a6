import { createServer, type IncomingMessage, type Server } from 'node:http';
import { unescape } from 'node:querystring';
import { json, HttpError, sandboxError, type Reply, type Route } from './route.js';

const MAX_BODY_BYTES = 1024 * 1024;
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

function readBody(incoming: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      else reject(sandboxError(413, 'The body is larger than 1 MiB.'));
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}

/** The control routes take no key, so a page on another origin must not reach them through the developer's browser. */
function assertLocal({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOOPBACK_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`)) {
    throw sandboxError(403, 'The sandbox answers only at 127.0.0.1 or localhost, and only its own pages.');
  }
}

export function createSandboxServer(routes: Route[]): Server {
  const patterns = routes.map((route) => ({ route, pattern: new RegExp(`^${route.at.replace(':id', '([^/]+)')}$`) }));

  async function dispatch(incoming: IncomingMessage): Promise<Reply | 'reset'> {
    assertLocal(incoming);
    const [path = '', ...query] = (incoming.url ?? '').split('?');
    const address = `${incoming.method ?? ''} ${path}`;
    const body = await readBody(incoming);
    for (const { route, pattern } of patterns) {
      const match = pattern.exec(address);
      if (!match) continue;
      const id = unescape(match[1] ?? '');
      return route.handle({ id, path, query: new URLSearchParams(query.join('?')), headers: incoming.headers, body });
    }
    throw sandboxError(404, `The sandbox has no route ${address}.`);
  }

  return createServer({ keepAliveTimeout: 65_000 }, (incoming, response) => {
    void dispatch(incoming)
      .catch((error: unknown) =>
        error instanceof HttpError ? error.reply : json(500, { error: { message: String(error) } }),
      )
      .then((reply) => {
        if (reply === 'reset') incoming.socket.destroy();
        else
          response
            .writeHead(reply.status, { ...reply.headers, 'content-length': Buffer.byteLength(reply.body) })
            .end(reply.body);
      });
  });
}
