import type { OutboxEvent } from './outbox-event.entity.js';

/** Returns the JSON for consumers and webhook receivers. With `readerId`, it holds only what that user may see. */
export function envelopeOf(event: OutboxEvent, readerId?: string): string {
  const data = (readerId === undefined ? undefined : event.views?.[readerId]) ?? event.data;
  return JSON.stringify({ id: event.id, type: event.type, timestamp: event.createdAt, data });
}
