import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { ReconciliationSchedule, withProviderTimeout } from '#libs/marketplace/orders';
import { type StripeAccount, StripeClient } from '#libs/marketplace/providers';
import { Database } from '#libs/platform/database';
import { TransfersRepository } from '../transfers/transfers.repository.js';
import type { SellerAccount } from './seller-account.entity.js';
import { SellerAccountsRepository } from './seller-accounts.repository.js';

/** Stripe's event times are whole seconds, and its clock may differ from ours. */
const CLOCK_TOLERANCE = 2000;

/** Keeps track of which sellers Stripe can pay. */
@Injectable()
export class SellerAccountsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly stripe: StripeClient,
    private readonly accounts: SellerAccountsRepository,
    private readonly transfers: TransfersRepository,
    private readonly reconciliation: ReconciliationSchedule,
    private readonly audit: AuditService,
  ) {}

  onModuleInit(): void {
    if (!this.stripe.isConfigured || !this.reconciliation.isEnabled) return;
    this.reconciliation.sweep(
      'seller accounts',
      (limit) => this.accounts.claimDue(this.reconciliation.nextCheck, limit),
      async (account) => {
        await this.refresh(account);
      },
    );
  }

  /** Handles `account.updated`. If the event may be older than the stored state, the account is fetched instead. */
  async receive(state: StripeAccount, createdAt: Date): Promise<void> {
    const account = await this.accounts.findByStripeId(state.id);
    if (!account) return;
    const lead = createdAt.getTime() - (account.stateAt?.getTime() ?? 0);
    const mayBeStale = lead < CLOCK_TOLERANCE && state.canReceiveTransfers !== account.isReady;
    if (mayBeStale && (await withProviderTimeout(this.refresh(account))) === true) return;
    await this.apply(account.sellerId, state, createdAt);
  }

  /** Fetches the account from Stripe and stores its state. Returns false if it could not be fetched. */
  async refresh({ sellerId, stripeAccountId }: SellerAccount): Promise<boolean> {
    if (stripeAccountId === null) return false;
    const readAt = new Date();
    const lookup = await this.stripe.getAccount(stripeAccountId);
    if (lookup.outcome === 'found') await this.apply(sellerId, lookup.value, readAt);
    return lookup.outcome === 'found';
  }

  private apply(sellerId: string, { canReceiveTransfers: isReady }: StripeAccount, stateAt: Date): Promise<void> {
    return this.database.transaction(async (tx) => {
      const account = await this.accounts.lock(tx, sellerId);
      const secondOf = (time: Date | null): number => Math.floor((time?.getTime() ?? 0) / 1000);
      if (secondOf(stateAt) < secondOf(account.stateAt)) return;
      if (isReady === account.isReady) return this.accounts.update(tx, sellerId, { stateAt });
      const nextCheckAt = isReady ? null : this.reconciliation.firstCheck();
      await this.accounts.update(tx, sellerId, { isReady, stateAt, checks: 0, nextCheckAt });
      if (isReady) await this.transfers.resumeWaiting(tx, { sellerId });
      await this.audit.record(tx, {
        actorId: null,
        action: 'seller_account.updated',
        resourceType: 'seller_account',
        resourceId: sellerId,
        details: { is_ready: isReady },
      });
    });
  }
}
