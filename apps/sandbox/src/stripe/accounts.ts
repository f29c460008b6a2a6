import type { StoredSettings } from '../state/stored-settings.js';
import type { Journal } from '../state/journal.js';
import { newId } from '../state/new-id.js';
import { Table } from '../state/table.js';
import type { Outbox } from '../webhooks/outbox.js';
import { noSuch, stripeError } from './errors.js';
import { type Form, readMetadata, required, unixTime } from './form.js';
import type { Platform, ServiceAgreement } from './platform.js';

export const CAPABILITY_STATES = ['active', 'inactive', 'pending'] as const;

type CapabilityState = (typeof CAPABILITY_STATES)[number];

export interface Account {
  id: string;
  object: 'account';
  email: string | null;
  country: string;
  tos_acceptance?: { service_agreement: ServiceAgreement };
  capabilities: { transfers?: CapabilityState };
  payouts_enabled: boolean;
  details_submitted: boolean;
  requirements: { currently_due: string[] };
  metadata: Record<string, string>;
  created: number;
}

export interface AccountLink {
  account: string;
  refresh_url: string;
  return_url: string;
  expires_at: number;
}

const LINK_SECONDS = 300;
const REQUIREMENTS = ['external_account', 'tos_acceptance.date'];

function webUrl(form: Form, name: string): string {
  const url = required(form, name);
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return new URL(url).href;
  throw stripeError(400, 'url_invalid', `The parameter ${name} must be an http or https URL`);
}

export class Accounts {
  readonly table: Table<Account>;
  readonly links: Table<AccountLink>;

  constructor(
    journal: Journal,
    private readonly outbox: Outbox,
    private readonly storedSettings: StoredSettings,
    private readonly platform: Platform,
  ) {
    this.table = new Table(journal, 'accounts');
    this.links = new Table(journal, 'account_links');
  }

  create(form: Form): Account {
    const country = form.country ?? this.platform.state.country;
    const agreement = form['tos_acceptance[service_agreement]'] === 'recipient' ? 'recipient' : 'full';
    this.platform.assertMayCreate(country, agreement);
    const id = newId('acct');
    return this.table.put(id, {
      id,
      object: 'account',
      email: form.email ?? null,
      country,
      tos_acceptance: { service_agreement: agreement },
      capabilities: form['capabilities[transfers][requested]'] === 'true' ? { transfers: 'inactive' } : {},
      payouts_enabled: false,
      details_submitted: false,
      requirements: { currently_due: REQUIREMENTS },
      metadata: readMetadata(form),
      created: unixTime(),
    });
  }

  getOrThrow(id: string, statusIfMissing?: number): Account {
    const account = this.table.get(id);
    if (!account) throw noSuch('account', id, statusIfMissing);
    return account;
  }

  createLink(form: Form): object {
    if (required(form, 'type') !== 'account_onboarding') {
      throw stripeError(400, undefined, 'An account with the Express dashboard takes only account_onboarding links');
    }
    const token = newId('link');
    const { expires_at: expiresAt } = this.links.put(token, {
      account: this.getOrThrow(required(form, 'account'), 400).id,
      refresh_url: webUrl(form, 'refresh_url'),
      return_url: webUrl(form, 'return_url'),
      expires_at: unixTime() + LINK_SECONDS,
    });
    const url = `${this.storedSettings.url}/connect/setup/${token}`;
    return { object: 'account_link', url, created: unixTime(), expires_at: expiresAt };
  }

  /** Simulates Stripe's review of the seller's details. A capability that was never requested stays absent. */
  review(id: string, transfers: CapabilityState): Account {
    const before = this.getOrThrow(id);
    const account = this.table.put(id, {
      ...before,
      capabilities: before.capabilities.transfers ? { transfers } : {},
      payouts_enabled: transfers === 'active',
      details_submitted: true,
      requirements: { currently_due: transfers === 'inactive' ? REQUIREMENTS : [] },
    });
    const head = { id: newId('evt'), type: 'account.updated' };
    const event = {
      ...head,
      object: 'event',
      account: id,
      created: unixTime(),
      livemode: false,
      data: { object: account },
    };
    this.outbox.enqueue({
      ...head,
      provider: 'stripe',
      about: this.relatedIds(id),
      body: JSON.stringify(event, null, 2),
    });
    return account;
  }

  relatedIds(id: string): string[] {
    return [id, ...Object.values(this.table.get(id)?.metadata ?? {})];
  }
}
