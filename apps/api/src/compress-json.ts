import { constants } from 'node:zlib';
import compression from 'compression';
import type { Request, RequestHandler, Response } from 'express';

/** Smaller responses fit in a packet or two anyway. */
const THRESHOLD_BYTES = 2048;

/**
 * The size of a compressed response can betray a secret in it (BREACH). Tokens and keys are issued only in responses
 * to writes, so only reads are compressed. Stored files keep their bytes, which their ranges and ETags refer to.
 */
function isCompressible(request: Request, response: Response): boolean {
  return (
    request.method === 'GET' &&
    String(response.getHeader('Content-Type')).startsWith('application/json') &&
    response.hasHeader('Content-Length') &&
    !response.hasHeader('Accept-Ranges') &&
    !response.hasHeader('Set-Cookie')
  );
}

/** Brotli or gzip at a low level: every response is compressed afresh, so time counts for more than the last bytes. */
export function compressJson(): RequestHandler {
  const compress = compression({
    filter: isCompressible,
    threshold: THRESHOLD_BYTES,
    level: 3,
    brotli: { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } },
  });
  // The middleware's `write` drops its callback, which the sender of stored files waits for. JSON is sent by `end`.
  return (request, response, next) => {
    const write = response.write.bind(response);
    compress(request, response, () => {
      response.write = write;
      next();
    });
  };
}
