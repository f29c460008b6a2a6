import { Injectable } from '@nestjs/common';
import type Stripe from 'stripe';
import { Settings } from '#libs/platform/config';
import type { Lookup, Outcome } from '../outcome.js';
import { REFERENCE, type StripeAccount, type StripeMovement, toAccount, toMovement } from './objects.js';
import { lookupOfFailure, outcomeOfFailure } from './outcome.js';
import { toStripeUnits } from './units.js';
import { readWebhook, type StripeEvent } from './webhook.js';

export interface TransferIdentity {
  /** Our own id. It is kept in the metadata, where it outlives the idempotency key. */
  reference: string;
  /** Without it, the transfer is searched for in every account. */
  accountId?: string;
  /** A label shared by few transfers, such as the order's id, which keeps the search for one short. */
  group: string;
}

export interface ReversalIdentity {
  reference: string;
  transferId: string;
}

interface Idempotent {
  /** Every request with one key must have the same values. */
  idempotencyKey: string;
}

/** In our minor units, which are not always Stripe's. */
interface Money {
  amount: number;
  currency: string;
}

const PAGE = { limit: 100 };

const listTransfers =
  ({ accountId, group }: TransferIdentity) =>
  (sdk: Stripe) =>
    sdk.transfers.list({ destination: accountId, transfer_group: group, ...PAGE });

/**
 * No method throws: every failure is returned as an `Outcome` or a `Lookup`.
 * After `not_done` the idempotency key is spent: Stripe replays the error, so a later attempt needs a new one.
 * After `unknown` the key must stay, and since Stripe may forget it after a day, look for the object first.
 */
@Injectable()
export class StripeClient {
  private sdk?: Promise<Stripe>;

  constructor(private readonly settings: Settings) {}

  get isConfigured(): boolean {
    return this.settings.STRIPE_SECRET_KEY !== undefined;
  }

  /** An Express-style account that can only receive transfers. */
  createAccount(
    seller: { reference: string; country?: string; isRecipient?: boolean } & Idempotent,
  ): Promise<Outcome<StripeAccount>> {
    const account: Stripe.AccountCreateParams = {
      country: seller.country,
      tos_acceptance: seller.isRecipient ? { service_agreement: 'recipient' } : undefined,
      controller: {
        stripe_dashboard: { type: 'express' },
        fees: { payer: 'application' },
        losses: { payments: 'application' },
      },
      capabilities: { transfers: { requested: true } },
      metadata: { [REFERENCE]: seller.reference },
    };
    return this.write(async (sdk) =>
      toAccount(await sdk.accounts.create(account, { idempotencyKey: seller.idempotencyKey })),
    );
  }

  /** The link works once. Stripe sends the seller to `refreshUrl` when it is used up or too old. */
  createOnboardingLink(link: {
    accountId: string;
    refreshUrl: string;
    returnUrl: string;
  }): Promise<Outcome<{ url: string; expiresAt: Date }>> {
    return this.write(async (sdk) => {
      const { url, expires_at: expiresAt } = await sdk.accountLinks.create({
        account: link.accountId,
        type: 'account_onboarding',
        refresh_url: link.refreshUrl,
        return_url: link.returnUrl,
      });
      return { url, expiresAt: new Date(expiresAt * 1000) };
    });
  }

  getAccount(id: string): Promise<Lookup<StripeAccount>> {
    return this.read(async (sdk) => toAccount(await sdk.accounts.retrieve(id)));
  }

  /** The platform's own account. */
  getPlatform(): Promise<Lookup<StripeAccount>> {
    return this.read(async (sdk) => toAccount(await sdk.accounts.retrieveCurrent()));
  }

  /** Paid from the platform's available balance: the buyer's money need not be at Stripe. */
  createTransfer(
    transfer: TransferIdentity & Idempotent & Money & { accountId: string },
  ): Promise<Outcome<StripeMovement>> {
    const values = {
      currency: transfer.currency.toLowerCase(),
      destination: transfer.accountId,
      transfer_group: transfer.group,
      metadata: { [REFERENCE]: transfer.reference },
    };
    return this.moveMoney(transfer, (sdk, amount) =>
      sdk.transfers.create({ amount, ...values }, { idempotencyKey: transfer.idempotencyKey }),
    );
  }

  findTransfer(identity: TransferIdentity): Promise<Lookup<StripeMovement>> {
    return this.find(identity.reference, listTransfers(identity), toMovement);
  }

  /** Returns the transfer's id and its total reversed amount, including reversals made in the dashboard. */
  findReversedTotal(identity: TransferIdentity): Promise<Lookup<StripeMovement>> {
    return this.find(identity.reference, listTransfers(identity), ({ id, amount_reversed: amount, currency }) =>
      toMovement({ id, amount, currency }),
    );
  }

  createReversal(reversal: ReversalIdentity & Idempotent & Money): Promise<Outcome<StripeMovement>> {
    const { transferId, reference, idempotencyKey } = reversal;
    const metadata = { [REFERENCE]: reference };
    return this.moveMoney(reversal, (sdk, amount) =>
      sdk.transfers.createReversal(transferId, { amount, metadata }, { idempotencyKey }),
    );
  }

  findReversal({ reference, transferId }: ReversalIdentity): Promise<Lookup<StripeMovement>> {
    return this.find(reference, (sdk) => sdk.transfers.listReversals(transferId, PAGE), toMovement);
  }

  /** `signature` is the Stripe-Signature header. Every event is `unsigned` while no secret is set. */
  async readWebhook(rawBody: Buffer, signature: string | undefined): Promise<StripeEvent> {
    const secret = this.settings.STRIPE_WEBHOOK_SECRET;
    return secret && signature ? readWebhook(rawBody, signature, secret) : { kind: 'unsigned' };
  }

  /** Every amount sent to Stripe passes through here, to be converted to Stripe's units. */
  private async moveMoney(
    { amount, currency }: Money,
    call: (sdk: Stripe, units: number) => Promise<Stripe.Transfer | Stripe.TransferReversal>,
  ): Promise<Outcome<StripeMovement>> {
    const units = toStripeUnits(amount, currency);
    if (units !== undefined) return this.write(async (sdk) => toMovement(await call(sdk, units)));
    const message = `Stripe was not asked, because the unit in which it counts ${currency} is not known`;
    return { outcome: 'not_done', code: 'unknown_currency_unit', message };
  }

  /** Stripe has no search by metadata; iterating a list fetches page after page. */
  private find<Found extends Stripe.Transfer | Stripe.TransferReversal>(
    reference: string,
    list: (sdk: Stripe) => AsyncIterable<Found>,
    convert: (found: Found) => StripeMovement,
  ): Promise<Lookup<StripeMovement>> {
    return this.read(async (sdk) => {
      for await (const object of list(sdk)) if (object.metadata?.[REFERENCE] === reference) return convert(object);
      return undefined;
    });
  }

  private async read<Value>(call: (sdk: Stripe) => Promise<Value | undefined>): Promise<Lookup<Value>> {
    try {
      const value = await call(await (this.sdk ??= this.loadSdk()));
      return value === undefined ? { outcome: 'missing' } : { outcome: 'found', value };
    } catch (error) {
      return lookupOfFailure(error);
    }
  }

  private async write<Value>(call: (sdk: Stripe) => Promise<Value>): Promise<Outcome<Value>> {
    try {
      return { outcome: 'done', value: await call(await (this.sdk ??= this.loadSdk())) };
    } catch (error) {
      return outcomeOfFailure(error);
    }
  }

  private async loadSdk(): Promise<Stripe> {
    const key = this.settings.STRIPE_SECRET_KEY;
    if (key === undefined) throw new Error('STRIPE_SECRET_KEY is not set');
    const { default: Sdk } = await import('stripe');
    const url = new URL(this.settings.STRIPE_URL);
    const isSecure = url.protocol === 'https:';
    return new Sdk(key, {
      protocol: isSecure ? 'https' : 'http',
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: url.port || (isSecure ? 443 : 80),
      timeout: this.settings.STRIPE_TIMEOUT,
      // The caller retries, after it has recorded the attempt.
      maxNetworkRetries: 0,
      telemetry: false,
    });
  }
}
