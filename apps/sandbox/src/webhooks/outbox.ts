import type { Chaos } from '../faults/chaos.js';
import type { WebhookFault } from '../faults/fault.js';
import type { Matched, ScriptedFaults } from '../faults/scripted-faults.js';
import { sandboxError } from '../http/route.js';
import type { Journal } from '../state/journal.js';
import { Table } from '../state/table.js';
import type { Timers } from '../timers.js';
import type { WebhookSender, Provider } from './webhook-sender.js';

export interface WebhookEvent {
  id: string;
  provider: Provider;
  type: string;
  /** The ids that the event is about, its own object first. */
  about: string[];
  /** Every attempt sends these same bytes, however stale. */
  body: string;
}

type FinalState = 'delivered' | 'dropped' | 'abandoned';

export type ReportedEvent = WebhookEvent & { state: FinalState | 'pending' };

// Hyperswitch's sixteen retries, in minutes. Here a minute lasts a quarter of a second, so they end after six minutes.
const RETRY_MINUTES = [1, 5, 5, 10, 10, 10, 10, 10, 60, 60, 60, 60, 60, 360, 360, 360];
const MINUTE = 250;

const isAccepted = (status: number): boolean => status >= 200 && status < 300;

/** Keeps every event, and sends it until it is accepted. */
export class Outbox {
  onDelivered?: (event: WebhookEvent) => void;
  private readonly events: Table<WebhookEvent>;
  private readonly states: Table<FinalState>;
  private readonly starting = new Map<WebhookEvent, Promise<unknown>>();

  constructor(
    journal: Journal,
    private readonly webhookSender: WebhookSender,
    private readonly scriptedFaults: ScriptedFaults,
    private readonly chaos: Chaos,
    private readonly timers: Timers,
  ) {
    this.events = new Table(journal, 'events', (event) => event.about[0] ?? '');
    this.states = new Table(journal, 'event_states');
  }

  /** Resends the events that the last run left undelivered. */
  resume(): void {
    for (const event of this.events.all()) if (!this.states.get(event.id)) void this.deliver(event, {});
  }

  hasEvent(objectId: string, type: string): boolean {
    return this.events.findByParent(objectId).some((event) => event.type === type);
  }

  enqueue(event: WebhookEvent, { canBePolled = false } = {}): void {
    this.events.put(event.id, event);
    void this.deliver(event, this.scriptedFaults.forWebhook(event) ?? this.chaos.forWebhook(canBePolled) ?? {});
  }

  /** Waits until the events about an object have each been sent once. */
  async waitForFirstAttempts(objectId: string): Promise<void> {
    await Promise.all([...this.starting].flatMap(([event, sent]) => (event.about[0] === objectId ? [sent] : [])));
  }

  all(): ReportedEvent[] {
    return this.events.all().map((event) => ({ ...event, state: this.states.get(event.id) ?? 'pending' }));
  }

  /** Sends copies of an event now, whatever its state, and returns the response statuses. */
  redeliver(id: string, copies: number): Promise<number[]> {
    const event = this.events.get(id);
    if (!event) throw sandboxError(404, `There is no event ${id}.`);
    return this.send(event, copies);
  }

  private async deliver(event: WebhookEvent, fault: Matched<WebhookFault>): Promise<void> {
    if (fault.drop) return void this.states.put(event.id, 'dropped');
    const first = this.sendFirst(event, fault);
    this.starting.set(event, first);
    await first;
    this.starting.delete(event);
    for (const minutes of RETRY_MINUTES) {
      if (this.states.get(event.id)) return;
      await this.timers.sleep(minutes * MINUTE);
      await this.send(event, 1);
    }
    if (!this.states.get(event.id)) this.states.put(event.id, 'abandoned');
  }

  private async sendFirst(event: WebhookEvent, fault: Matched<WebhookFault>): Promise<void> {
    // Awaits even with no fault, so that the journal is flushed before the event is sent.
    await (fault.hold ? fault.released?.() : Promise.resolve());
    if (fault.delay) await this.timers.sleep(fault.delay);
    await this.send(event, fault.copies ?? 1);
  }

  private async send(event: WebhookEvent, copies: number): Promise<number[]> {
    const { id, provider, body } = event;
    const statuses = await Promise.all(Array.from({ length: copies }, () => this.webhookSender.post(provider, body)));
    if (statuses.some(isAccepted)) {
      this.states.put(id, 'delivered');
      this.onDelivered?.(event);
    }
    return statuses;
  }
}
