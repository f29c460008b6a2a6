import type { NetConnectOpts } from 'node:net';
import { isHangUp, sendCommand } from './clamd.js';

const REFUSAL_WAIT = 2000;

/**
 * Whether `bytes` is within StreamMaxLength, which no command reports. clamd refuses a chunk as soon as it reads its
 * length, and otherwise waits for the data, so nothing large is sent.
 */
export async function acceptsStreamOf(address: NetConnectOpts, bytes: number): Promise<boolean> {
  const lengthAndFirstByte = Buffer.alloc(5);
  lengthAndFirstByte.writeUInt32BE(bytes);
  return sendCommand(address, [Buffer.from('zINSTREAM\0'), lengthAndFirstByte], REFUSAL_WAIT).then(
    (reply) => !reply.includes('size limit exceeded'),
    (error: unknown) => !isHangUp(error),
  );
}
