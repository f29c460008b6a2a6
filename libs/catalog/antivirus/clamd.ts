import { connect, type NetConnectOpts, type Socket } from 'node:net';

const CONNECT_TIMEOUT = 5000;
const MAX_REPLY_LENGTH = 4096;

type Message = Iterable<Buffer> | AsyncIterable<Buffer>;

async function write(socket: Socket, message: Message): Promise<void> {
  for await (const bytes of message) {
    if (await new Promise((resolve) => socket.write(bytes, resolve))) return;
  }
}

/** Returns the reply to one command, sent on its own connection. clamd may reply and close before it is all sent. */
export async function sendCommand(address: NetConnectOpts, message: Message, timeout: number): Promise<string> {
  const socket = connect(address).setNoDelay().setEncoding('utf8').setTimeout(Math.min(CONNECT_TIMEOUT, timeout));
  let writing: Promise<void> | undefined;
  try {
    return await new Promise<string>((resolve, reject) => {
      let reply = '';
      socket.once('connect', () => {
        socket.setTimeout(timeout);
        writing = write(socket, message).catch(reject);
      });
      socket.on('data', (text: string) => {
        reply += text;
        if (reply.includes('\0')) resolve(reply.slice(0, reply.indexOf('\0')));
        else if (reply.length > MAX_REPLY_LENGTH) reject(new Error('The reply is not from clamd'));
      });
      socket.on('error', reject);
      socket.once('timeout', () => reject(new Error('clamd did not reply in time')));
      socket.once('close', () => reject(new Error('clamd hung up without a reply')));
    });
  } finally {
    socket.destroy();
    await writing;
  }
}

export async function* instream(chunks: Message): AsyncIterable<Buffer> {
  yield Buffer.from('zINSTREAM\0');
  for await (const chunk of chunks) {
    // An empty chunk would end the stream, and clamd would pass what it had seen so far.
    if (chunk.length === 0) continue;
    const length = Buffer.alloc(4);
    length.writeUInt32BE(chunk.length);
    yield length;
    yield chunk;
  }
  yield Buffer.alloc(4);
}

/** Whether clamd dropped a connection that it had accepted, as it does with a stream over StreamMaxLength. */
export function isHangUp(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code ?? '');
}
