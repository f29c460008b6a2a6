import { z } from 'zod';
import type { Journal } from '../state/journal.js';
import { Table } from '../state/table.js';
import { invalidParameter, stripeError } from './errors.js';

export const platformSchema = z.strictObject({
  country: z
    .string()
    .regex(/^[A-Z]{2}$/)
    .default('US'),
  /** The dashboard's "Accounts v1 support", which is off for a new platform. */
  accounts_v1: z.boolean().default(true),
});

type PlatformState = z.infer<typeof platformSchema>;

export type ServiceAgreement = 'full' | 'recipient';

const TRANSFER_REGION =
  /US|CA|GB|CH|IS|LI|NO|AT|BE|BG|CY|CZ|DE|DK|EE|ES|FI|FR|GR|HR|HU|IE|IT|LT|LU|LV|MT|NL|PL|PT|RO|SE|SI|SK/;

/** A sample: Stripe's own list is longer, and changes. */
const UNSUPPORTED = ['CU', 'IR', 'KP', 'SY', 'ZZ'];

/** The operator's own Stripe account, which decides what its connected accounts may be. */
export class Platform {
  private readonly table: Table<PlatformState>;

  constructor(journal: Journal) {
    this.table = new Table(journal, 'platform');
  }

  get state(): PlatformState {
    return this.table.get('current') ?? platformSchema.parse({});
  }

  set(state: PlatformState): PlatformState {
    return this.table.put('current', state);
  }

  toResponse(): object {
    return { id: 'acct_platform', object: 'account', country: this.state.country, details_submitted: true };
  }

  assertMayCreate(country: string, agreement: ServiceAgreement): void {
    if (!this.state.accounts_v1) {
      const message = 'Create connected accounts with POST /v2/core/accounts, or enable Accounts v1 support.';
      throw stripeError(400, undefined, message);
    }
    if (UNSUPPORTED.includes(country)) throw invalidParameter('country', `${country} is not supported`);
    if (agreement === 'recipient' && country === this.state.country) {
      throw invalidParameter('tos_acceptance[service_agreement]', 'The recipient agreement is for other countries');
    }
  }

  canTransferTo(country: string, agreement: ServiceAgreement | undefined): boolean {
    const home = this.state.country;
    return (
      agreement === 'recipient' || country === home || (TRANSFER_REGION.test(country) && TRANSFER_REGION.test(home))
    );
  }
}
