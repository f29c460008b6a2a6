import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PaymentsService, ReconciliationSchedule } from '#libs/marketplace/orders';
import { StripeClient } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { SellerAccountsRepository } from '../accounts/seller-accounts.repository.js';
import { HoldsRepository } from '../holds/holds.repository.js';
import type { SellerTransfer } from './seller-transfer.entity.js';
import { StripeTransferGateway } from './stripe-transfer-gateway.js';
import { amountOwed } from './transfer-amounts.js';
import { TransferLockService } from './transfer-lock.service.js';
import { TransferStateMachine } from './transfer-state-machine.js';
import { TransfersRepository } from './transfers.repository.js';

/**
 * Sends due transfers and reversals. The lease only saves work: two workers on one row make the same committed
 * request under the same key, and its outcome is booked once.
 */
@Injectable()
export class TransferWorker implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly stripe: StripeClient,
    private readonly transfers: TransfersRepository,
    private readonly accounts: SellerAccountsRepository,
    private readonly holds: HoldsRepository,
    private readonly lock: TransferLockService,
    private readonly payments: PaymentsService,
    private readonly reconciliation: ReconciliationSchedule,
    private readonly gateway: StripeTransferGateway,
    private readonly stateMachine: TransferStateMachine,
  ) {}

  onModuleInit(): void {
    if (!this.stripe.isConfigured) return;
    this.reconciliation.sweep(
      'transfers',
      (limit) => this.transfers.claimDue(limit, new Date(Date.now() + this.settings.STRIPE_TIMEOUT)),
      (transfer) => this.process(transfer),
    );
  }

  private async process(claimed: SellerTransfer): Promise<void> {
    const { id, orderId } = claimed;
    // The last chance to learn cheaply of a dispute, a dashboard refund or a voided payment whose webhook was lost.
    const needsCheck = orderId !== null && this.reconciliation.isEnabled;
    const lookup = needsCheck && (await this.isAboutToPay(claimed)) ? await this.payments.sync(orderId) : undefined;
    if (lookup?.outcome === 'found' && !['succeeded', 'pending'].includes(lookup.value.status)) {
      return this.lock.run(orderId, (change) => this.stateMachine.hold(change, id, lookup.value.providerStatus));
    }
    const operation = await this.lock.run(orderId, (change) => {
      // A Hyperswitch outage does not delay sellers. If the later check finds a problem, the transfer is reversed.
      if (lookup?.outcome === 'unknown') change.schedulePaymentCheck?.();
      return this.stateMachine.begin(change, claimed, lookup !== undefined || !needsCheck);
    });
    if (!operation) return;
    const result = await this.gateway.perform(operation);
    await this.lock.run(orderId, (change) => this.stateMachine.finish(change, operation.transfer, result));
  }

  private async isAboutToPay(transfer: SellerTransfer): Promise<boolean> {
    if (transfer.operation !== null || amountOwed(transfer) <= 0) return false;
    if (transfer.isHeld && (await this.holds.findCause(transfer.id))) return false;
    return (await this.accounts.find(transfer.sellerId))?.isReady ?? false;
  }
}
