import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type OrderChange, OrderHooks, ReconciliationSchedule } from '#libs/marketplace/orders';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { allThatRemains } from './refund-plan.js';
import { RefundSender } from './refund-sender.js';
import { RefundSettlementService } from './refund-settlement.service.js';
import { RefundStateMachine } from './refund-state-machine.js';
import { type RefundRecord, RefundsRepository } from './refunds.repository.js';

const CHECKS_BEFORE_ALERT = 2;

/** Drives the pending refunds that no request is driving: their webhook or process is lost, or we opened them. */
@Injectable()
export class RefundReconciler implements OnModuleInit {
  private wake?: () => void;

  constructor(
    private readonly reconciliation: ReconciliationSchedule,
    private readonly hyperswitch: HyperswitchClient,
    private readonly refunds: RefundsRepository,
    private readonly hooks: OrderHooks,
    private readonly moves: RefundStateMachine,
    private readonly sender: RefundSender,
    private readonly settlement: RefundSettlementService,
  ) {}

  onModuleInit(): void {
    const { firstWait, nextCheck } = this.reconciliation;
    this.wake = this.reconciliation.sweep(
      'refunds',
      (limit) => this.refunds.claimDue(new Date(Date.now() - firstWait), nextCheck, limit),
      (refund) => this.step(refund),
    );
    this.hooks.onDuplicates.push((change) => this.returnDuplicates(change));
  }

  /** Opens the refund of what the buyer paid for products that they held already. The next sweep sends it. */
  async returnDuplicates(change: OrderChange): Promise<void> {
    const plan = allThatRemains(change.items.filter(({ isDuplicate }) => isDuplicate));
    if (plan.amount === 0) return;
    await this.moves.open(change, { ...plan, id: randomUUID(), origin: 'duplicate', nextCheckAt: new Date(0) });
    change.tx.afterCommit(() => this.wake?.());
  }

  /** Feeds the provider's record to phase 3, or repeats phase 2 when there is none. */
  async check(refund: RefundRecord): Promise<void> {
    const lookup = await this.hyperswitch.getRefund(refund.hyperswitchRefundId ?? refund.id);
    if (lookup.outcome === 'missing') {
      await this.sender.sendAgain(refund);
      return;
    }
    if (lookup.outcome === 'found') {
      await this.refunds.saveProviderId(refund.id, lookup.value.id);
      if (lookup.value.status !== 'pending') return this.settlement.receive(lookup.value);
    }
    if (refund.checks < CHECKS_BEFORE_ALERT) return;
    await this.sender.flag(refund, lookup.outcome === 'found' ? 'it is still pending at Hyperswitch' : lookup.message);
  }

  private async step(refund: RefundRecord): Promise<void> {
    const isUnsent = refund.origin === 'duplicate' && refund.hyperswitchRefundId === null;
    if (isUnsent) await this.sender.sendAgain(refund);
    else if (this.reconciliation.isEnabled) await this.check(refund);
    else await this.sender.flag(refund, 'no webhook has come, and REFUND_RECONCILE_AFTER is off');
  }
}
