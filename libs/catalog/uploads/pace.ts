import type { IncomingMessage } from 'node:http';

const MIN_BYTES_PER_SECOND = 1024;

/** Cuts a request that only trickles, which could otherwise hold its slot for ever. Gives what ends the watch. */
export function requirePace(request: IncomingMessage, period: number): () => void {
  const { socket } = request;
  let seen = socket.bytesRead;
  const timer = setInterval(() => {
    const isWaitingForUs = request.complete || request.readableLength > 0;
    if (!isWaitingForUs && socket.bytesRead - seen < (MIN_BYTES_PER_SECOND * period) / 1000) socket.destroy();
    seen = socket.bytesRead;
  }, period);
  return () => clearInterval(timer);
}
