import type { Request } from 'express';

const MAX_DRAIN_TIME = 30_000;
const AUDIO_BODY = /^(multipart\/form-data|application\/offset\+octet-stream)/i;

function wantsConnectionClosed({ headers: { connection = '' }, httpVersion }: Request): boolean {
  return httpVersion === '1.0' ? !/\bkeep-alive\b/i.test(connection) : /\bclose\b/i.test(connection);
}

/**
 * Reads and drops the rest of a rejected upload, for a limited time. Closing a socket with unread bytes resets it, and
 * the client loses the error response; a browser does not read the response until it has sent everything.
 */
export function discardRejectedUpload(request: Request): void {
  if (!AUDIO_BODY.test(request.headers['content-type'] ?? '')) return;
  const { socket, res: response } = request;
  request.unpipe().resume();
  if (request.complete || request.destroyed || !response || response.headersSent) return;
  // For a client that asked for it, Node would close right after the response. Close after the request's end instead.
  response.setHeader('Connection', 'keep-alive');
  const timer = setTimeout(() => socket.destroy(), MAX_DRAIN_TIME).unref();
  request.once('end', () => {
    clearTimeout(timer);
    if (!wantsConnectionClosed(request)) return;
    if (response.writableFinished) socket.end();
    else response.once('finish', () => socket.end());
  });
}
