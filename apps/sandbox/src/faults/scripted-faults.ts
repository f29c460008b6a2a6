import { sandboxError } from '../http/route.js';
import { newId } from '../state/new-id.js';
import type { CallFault, Fault, Operation, WebhookFault } from './fault.js';

/** A fault that matched a call or an event. With `hold`, the call or event waits for `released`. */
export type Matched<Kind> = Kind & { released?: () => Promise<void> };

interface Entry {
  fault: Fault;
  caught: unknown[];
  held: (() => void)[];
}

/** The faults that tests have asked for. They are not kept across restarts. */
export class ScriptedFaults {
  private readonly entries = new Map<string, Entry>();

  add(fault: Fault): string {
    const id = newId('fault');
    this.entries.set(id, { fault, caught: [], held: [] });
    return id;
  }

  /** The calls or events that the fault has caught, and how many of them wait for its release. */
  report(id: string): { caught: unknown[]; held: number } {
    const { caught, held } = this.getOrThrow(id);
    return { caught, held: held.length };
  }

  /** Removes the fault and resumes the calls and events that it holds. */
  release(id: string): void {
    const { held } = this.getOrThrow(id);
    this.entries.delete(id);
    for (const resume of held) resume();
  }

  forCall(call: { operation: Operation; about: string[] }): Matched<CallFault> | undefined {
    return this.match(call, (fault) => (fault.on === call.operation ? fault : undefined));
  }

  forWebhook(event: { type: string; about: string[] }): Matched<WebhookFault> | undefined {
    return this.match(event, (fault) =>
      fault.on === 'webhook' && (fault.event_type ?? event.type) === event.type ? fault : undefined,
    );
  }

  private match<Kind extends Fault>(
    subject: { about: string[] },
    select: (fault: Fault) => Kind | undefined,
  ): Matched<Kind> | undefined {
    for (const [id, { caught, held, fault: candidate }] of this.entries) {
      const fault = select(candidate);
      if (!fault || caught.length === (fault.times ?? 1)) continue;
      if (fault.about !== undefined && !subject.about.includes(fault.about)) continue;
      caught.push(subject);
      const released = (): Promise<void> =>
        new Promise((resume) => (this.entries.has(id) ? void held.push(resume) : resume()));
      return { ...fault, released };
    }
    return undefined;
  }

  private getOrThrow(id: string): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw sandboxError(404, `There is no fault ${id}; it may have been released.`);
    return entry;
  }
}
