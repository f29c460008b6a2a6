import type { OutboxEvent } from './outbox-event.entity.js';

/** The JSON that consumers and webhook receivers get. With `readerId`, as that user may see it. */
export function envelopeOf(event: OutboxEvent, readerId?: string): string {
  const data = (readerId === undefined ? undefined : event.views?.[readerId]) ?? event.data;
  return JSON.stringify({ id: event.id, type: event.type, timestamp: event.createdAt, data });
}
