import { newId } from '../state/new-id.js';
import type { Outbox } from '../webhooks/outbox.js';

export const MERCHANT_ID = 'veza_sandbox';

interface EventDetails {
  type: string;
  /** The object's id first. */
  about: [string, ...string[]];
  content: { type: 'payment_details' | 'refund_details' | 'dispute_details'; object: object };
  canBePolled: boolean;
}

/** Hyperswitch sends one event per object and type, so none for a second failure or a reopened dispute. */
export function emitEvent(outbox: Outbox, { type, about, content, canBePolled }: EventDetails): void {
  if (outbox.hasEvent(about[0], type)) return;
  const id = newId('evt');
  const envelope = { merchant_id: MERCHANT_ID, event_id: id, event_type: type, content, timestamp: new Date() };
  outbox.enqueue({ id, provider: 'hyperswitch', type, about, body: JSON.stringify(envelope) }, { canBePolled });
}
