import { z } from 'zod';
import type { CallFault, Operation, WebhookFault } from './fault.js';
import { SeededRandom } from './seeded-random.js';

export const chaosSchema = z.strictObject({
  seed: z.union([z.string(), z.number()]).default(1),
  /** The share of calls and webhooks that get a fault; 0 turns chaos off. */
  rate: z.number().min(0).max(1),
  /** The longest delay, in milliseconds. */
  max_delay: z.int().min(0).max(600_000).default(2000),
});

const PROCESSOR_DECLINE = { status: 'failed', error_code: 'card_closed', error_message: 'The card is closed' } as const;
const STRIPE_DECLINE = { error: { status: 400, code: 'balance_insufficient', message: 'The balance is too low' } };

/** Random faults for the calls and webhooks that no scripted fault matches. */
export class Chaos {
  private random = new SeededRandom('');
  private rate = 0;
  private maxDelay = 0;

  set({ seed, rate, max_delay: maxDelay }: z.output<typeof chaosSchema>): void {
    this.random = new SeededRandom(String(seed));
    this.rate = rate;
    this.maxDelay = maxDelay;
  }

  forCall(operation: Operation): CallFault | undefined {
    if (!this.shouldFail()) return undefined;
    const applied = this.random.chance(0.5);
    const wait = this.random.between(0, this.maxDelay);
    return this.random.pick<CallFault>([
      { reset: true, applied },
      { error: { status: this.random.pick([502, 504]) }, applied },
      { error: { status: 500 }, applied },
      { error: { status: 429 } },
      { lag: wait },
      { delay: wait },
      ...this.faultsSpecificTo(operation, applied),
    ]);
  }

  /** An event is dropped only when Veza can poll for its object, or find it in a list. */
  forWebhook(canBePolled: boolean): WebhookFault | undefined {
    if (!this.shouldFail()) return undefined;
    const delay = this.random.between(0, this.maxDelay);
    const copies = this.random.between(2, 5);
    return this.random.pick<WebhookFault>([{ delay }, { copies }, { delay, copies }, { drop: canBePolled, delay }]);
  }

  private shouldFail(): boolean {
    return this.rate > 0 && this.random.chance(this.rate);
  }

  private faultsSpecificTo(operation: Operation, moved: boolean): CallFault[] {
    if (operation === 'create_transfer' || operation === 'create_reversal') return [STRIPE_DECLINE, STRIPE_DECLINE];
    const locked = { error: { status: 422, code: 'HE_00' } };
    if (operation === 'create_payment') return [locked, { webhook_first: true }];
    if (operation !== 'create_refund') return [];
    return [
      locked,
      { webhook_first: true },
      { refund: { status: 'succeeded' } },
      { refund: PROCESSOR_DECLINE },
      { settles_as: PROCESSOR_DECLINE },
      { refund: { status: 'failed', error_code: this.random.pick(['TIMEOUT', '503']), money_moved: moved } },
      { refund: { status: 'review' }, settles_as: moved ? { status: 'succeeded' } : PROCESSOR_DECLINE },
    ];
  }
}
