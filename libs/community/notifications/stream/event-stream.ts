import type { Response } from 'express';

const HEARTBEAT_INTERVAL = 15_000;
const RECONNECT_DELAY = 2000;

/** One response in the format of server-sent events. Nest's `@Sse` would queue without limit for a slow reader. */
export class EventStream {
  private readonly heartbeat: NodeJS.Timeout;

  constructor(private readonly response: Response) {
    response.writeHead(200, {
      'Content-Type': 'text/event-stream; charset=utf-8',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    response.write(`retry: ${RECONNECT_DELAY}\n\n`);
    this.heartbeat = setInterval(() => this.isReady && response.write(':\n\n'), HEARTBEAT_INTERVAL);
    response.once('close', () => clearInterval(this.heartbeat));
  }

  /** False while the reader is behind. If it stays so, CLIENT_IDLE_TIMEOUT closes the connection. */
  get isReady(): boolean {
    return this.isOpen && !this.response.writableNeedDrain;
  }

  private get isOpen(): boolean {
    return !this.response.writableEnded && !this.response.destroyed;
  }

  send(id: number, event: string, data: object): void {
    if (this.isOpen) this.response.write(`id: ${id}\nevent: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  }

  /** Does not wait for a reader who is behind: they resume from the last event that they got whole. */
  end(): void {
    this.response.end();
    if (this.response.writableLength > 0) this.response.destroy();
  }
}
