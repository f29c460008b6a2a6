import type { Request } from 'express';

const LINGER = 30_000;
const AUDIO_BODY = /^(multipart\/form-data|application\/offset\+octet-stream)/i;

/**
 * Closing a socket with unread bytes resets it, and the client loses the refusal; a browser does not even look for
 * one until it has sent everything. So what still comes is thrown away, for a while.
 */
export function discardRefusedAudio(request: Request): void {
  if (!AUDIO_BODY.test(request.headers['content-type'] ?? '')) return;
  const { socket, res: response } = request;
  request.unpipe().resume();
  if (request.complete || request.destroyed || !response || response.headersSent) return;
  // Node would close at the end of the answer for a client that asked for no further requests.
  const wantsClose = !response.shouldKeepAlive;
  response.setHeader('Connection', 'keep-alive');
  const timer = setTimeout(() => socket.destroy(), LINGER).unref();
  request.once('end', () => {
    clearTimeout(timer);
    if (!wantsClose) return;
    if (response.writableFinished) socket.end();
    else response.once('finish', () => socket.end());
  });
}
