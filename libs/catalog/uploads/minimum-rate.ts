import type { IncomingMessage } from 'node:http';

const MIN_BYTES_PER_SECOND = 1024;

/** Closes a request that is too slow and could hold its slot for ever. Returns a function that stops the check. */
export function enforceMinimumRate(request: IncomingMessage, period: number): () => void {
  const { socket } = request;
  let seen = socket.bytesRead;
  const timer = setInterval(() => {
    const isWaitingForServer = request.complete || request.readableLength > 0;
    if (!isWaitingForServer && socket.bytesRead - seen < (MIN_BYTES_PER_SECOND * period) / 1000) socket.destroy();
    seen = socket.bytesRead;
  }, period);
  return () => clearInterval(timer);
}
