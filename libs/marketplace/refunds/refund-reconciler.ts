import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  type OrderChange,
  OrderHooks,
  type OrderItem,
  ReconciliationSchedule,
  returnReasonOf,
} from '#libs/marketplace/orders';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { limitToPaid, planFullRefund } from './refund-plan.js';
import { isReturn, RefundSender } from './refund-sender.js';
import { RefundSettlementService } from './refund-settlement.service.js';
import { RefundStateMachine } from './refund-state-machine.js';
import { type RefundWithPayment, RefundsRepository } from './refunds.repository.js';

const CHECKS_BEFORE_ALERT = 2;

/** Finishes pending refunds whose webhook or process was lost, and sends the refunds of returns. */
@Injectable()
export class RefundReconciler implements OnModuleInit {
  private wakeSweep?: () => void;

  constructor(
    private readonly schedule: ReconciliationSchedule,
    private readonly hyperswitch: HyperswitchClient,
    private readonly refunds: RefundsRepository,
    private readonly hooks: OrderHooks,
    private readonly stateMachine: RefundStateMachine,
    private readonly sender: RefundSender,
    private readonly settlement: RefundSettlementService,
  ) {}

  onModuleInit(): void {
    const { firstWait, nextCheck } = this.schedule;
    this.wakeSweep = this.schedule.sweep(
      'refunds',
      (limit) => this.refunds.claimDue(new Date(Date.now() - firstWait), nextCheck, limit),
      (refund) => this.reconcile(refund),
    );
    this.hooks.onReturnsDue.push((change, items) => this.openReturn(change, items));
  }

  /** Opens the refund of items that cannot be honoured. The next sweep sends it. */
  private async openReturn(change: OrderChange, items: OrderItem[]): Promise<void> {
    const plan = limitToPaid(planFullRefund(items), change.order, change.items);
    if (plan.amount === 0) return;
    const origin = items.every((item) => returnReasonOf(item) === 'already_owned') ? 'duplicate' : 'automatic';
    await this.stateMachine.open(change, { ...plan, id: randomUUID(), origin, nextCheckAt: new Date(0) });
    change.tx.afterCommit(() => this.wakeSweep?.());
  }

  /** Feeds the provider's record to phase 3, or repeats phase 2 when there is none. */
  async check(refund: RefundWithPayment): Promise<void> {
    const lookup = await this.hyperswitch.getRefund(refund.hyperswitchRefundId ?? refund.id);
    if (lookup.outcome === 'missing') {
      await this.sender.resend(refund);
      return;
    }
    if (lookup.outcome === 'found') {
      await this.refunds.setProviderId(refund.id, lookup.value.id);
      if (lookup.value.status !== 'pending') return this.settlement.receive(lookup.value);
    }
    if (refund.checks < CHECKS_BEFORE_ALERT) return;
    await this.sender.raiseUnresolved(
      refund,
      lookup.outcome === 'found' ? 'it is still pending at Hyperswitch' : lookup.message,
    );
  }

  private async reconcile(refund: RefundWithPayment): Promise<void> {
    const isUnsent = isReturn(refund) && refund.hyperswitchRefundId === null;
    if (isUnsent) await this.sender.resend(refund);
    else if (this.schedule.isEnabled) await this.check(refund);
    else await this.sender.raiseUnresolved(refund, 'no webhook has come, and REFUND_RECONCILE_AFTER is off');
  }
}
