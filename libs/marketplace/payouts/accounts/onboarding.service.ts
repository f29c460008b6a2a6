import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { ReconciliationSchedule } from '#libs/marketplace/orders';
import { needsRecipientAgreement, type Outcome, StripeClient } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { OnboardingInput, OnboardingView } from '../sellers.dto.js';
import { SellerAccountsRepository } from './seller-accounts.repository.js';
import { SellerAccountsService } from './seller-accounts.service.js';

/** Requests in one period create one Stripe account. With a fixed key, Stripe would replay an error for a day. */
const IDEMPOTENCY_KEY_PERIOD = 600_000;
const RETRY_DELAY = 500;

const providerError = (): Problem =>
  new Problem(502, 'payout_provider_error', 'Stripe could not start the onboarding. Try again later.');

function problemOf(code: string | undefined): Problem {
  if (code === 'country_unsupported') {
    return Problem.invalid({ field: 'country', message: 'must be one in which Stripe can pay you from this platform' });
  }
  if (code !== 'accounts_v1_disabled') return providerError();
  const detail = `Stripe refuses to create accounts for this platform. Its operator must switch on "Accounts v1 support" in Stripe's dashboard, which takes effect here within ten minutes.`;
  return new Problem(503, 'payouts_unavailable', detail);
}

@Injectable()
export class OnboardingService {
  private readonly logger = new Logger(OnboardingService.name);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly stripe: StripeClient,
    private readonly accounts: SellerAccountsRepository,
    private readonly accountsService: SellerAccountsService,
    private readonly reconciliation: ReconciliationSchedule,
    private readonly audit: AuditService,
  ) {}

  async start(sellerId: string, input: OnboardingInput): Promise<OnboardingView> {
    if (!this.stripe.isConfigured) {
      throw new Problem(503, 'payouts_unavailable', 'Payouts are not set up: STRIPE_SECRET_KEY is unset.');
    }
    const known = await this.accounts.find(sellerId);
    if (known && !known.isReady) await this.accountsService.refresh(known);
    const accountId = await this.ensureAccount(sellerId, input.country, known?.stripeAccountId ?? null);
    const returnUrl = input.return_url ?? this.settings.PUBLIC_URL;
    const link = { accountId, returnUrl, refreshUrl: input.refresh_url ?? returnUrl };
    const { url, expiresAt } = this.unwrap(await this.stripe.createOnboardingLink(link));
    return { url, expires_at: expiresAt };
  }

  /** Stripe cannot move an account to another country or agreement, so one that was never filled in is replaced. */
  private async ensureAccount(
    sellerId: string,
    country: string | undefined,
    currentId: string | null,
  ): Promise<string> {
    if (currentId === null) return this.createAccount(sellerId, country, null);
    if (country === undefined) return currentId;
    const lookup = await this.stripe.getAccount(currentId);
    if (lookup.outcome !== 'found') throw providerError();
    const { detailsSubmitted, isRecipient } = lookup.value;
    if (lookup.value.country === country) {
      const isKept = detailsSubmitted || isRecipient || !(await this.isAbroad(country));
      return isKept ? currentId : this.createAccount(sellerId, country, currentId);
    }
    if (!detailsSubmitted) return this.createAccount(sellerId, country, currentId);
    const message = `must be ${lookup.value.country ?? 'left out'}: the account's details are submitted already`;
    throw Problem.invalid({ field: 'country', message });
  }

  private async isAbroad(country: string | undefined): Promise<boolean> {
    if (country === undefined) return false;
    const platform = await this.stripe.getPlatform();
    if (platform.outcome !== 'found' || platform.value.country === null) throw providerError();
    return needsRecipientAgreement(platform.value.country, country);
  }

  /** If two requests race, the account stored first wins. The other stays empty and unused. */
  private async createAccount(sellerId: string, country: string | undefined, replaces: string | null): Promise<string> {
    const idempotencyKey = [
      'account',
      sellerId,
      country,
      replaces,
      Math.floor(Date.now() / IDEMPOTENCY_KEY_PERIOD),
    ].join(':');
    const request = { reference: sellerId, country, isRecipient: await this.isAbroad(country), idempotencyKey };
    let result = await this.stripe.createAccount(request);
    if (result.outcome === 'unknown') {
      // After a double click, the first request may still be using the idempotency key.
      await sleep(RETRY_DELAY);
      result = await this.stripe.createAccount(request);
    }
    const { id, canReceiveTransfers } = this.unwrap(result);
    return this.database.transaction(async (tx) => {
      const { stripeAccountId } = await this.accounts.lock(tx, sellerId);
      if (stripeAccountId !== null && stripeAccountId !== replaces) return stripeAccountId;
      const nextCheckAt = canReceiveTransfers ? new Date() : this.reconciliation.firstCheck();
      await this.accounts.update(tx, sellerId, { stripeAccountId: id, nextCheckAt });
      await this.audit.record(tx, {
        actorId: sellerId,
        action: 'seller_account.created',
        resourceType: 'seller_account',
        resourceId: sellerId,
        details: { stripe_account_id: id },
      });
      return id;
    });
  }

  private unwrap<Value>(result: Outcome<Value>): Value {
    if (result.outcome === 'done') return result.value;
    this.logger.warn({ outcome: result.outcome, cause: result.message }, 'onboarding not started');
    throw problemOf(result.outcome === 'not_done' ? result.code : undefined);
  }
}
