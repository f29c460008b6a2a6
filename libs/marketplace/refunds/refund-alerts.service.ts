import { Injectable } from '@nestjs/common';
import type { AdminAlert } from '#libs/marketplace/alerts';
import type { OrderChange } from '#libs/marketplace/orders';
import { HyperswitchClient, type Lookup, type ProviderRefund } from '#libs/marketplace/providers';
import { Problem } from '#libs/platform/http';
import { RefundReconciler } from './refund-reconciler.js';
import { RefundStateMachine } from './refund-state-machine.js';
import { type LockedRefund, RefundsRepository } from './refunds.repository.js';

type Verdict = 'succeeded' | 'failed';
type Effect = (change: OrderChange, alert: AdminAlert) => Promise<void>;

/** What in the provider's record rules the verdict out. A refund that is pending there can still be paid. */
function objectionTo(verdict: Verdict, record: Lookup<ProviderRefund>, paymentId: string): string | undefined {
  if (record.outcome === 'unknown') return `Hyperswitch could not be read (${record.message})`;
  if (record.outcome === 'missing') return verdict === 'succeeded' ? 'Hyperswitch has no such refund' : undefined;
  const { status } = record.value;
  const ruledOut = verdict === 'succeeded' ? ['failed'] : ['succeeded', 'pending'];
  const isOurs = (record.value.paymentId ?? paymentId) === paymentId;
  return isOurs && ruledOut.includes(status) ? `Hyperswitch has the refund as ${status}` : undefined;
}

/** What an admin can do about the alerts on refunds. */
@Injectable()
export class RefundAlertsService {
  constructor(
    private readonly hyperswitch: HyperswitchClient,
    private readonly refunds: RefundsRepository,
    private readonly moves: RefundStateMachine,
    private readonly reconciler: RefundReconciler,
  ) {}

  async recheck({ subjectId }: AdminAlert): Promise<void> {
    const refund = await this.refunds.find(subjectId);
    if (refund?.status === 'pending') await this.reconciler.check(refund);
  }

  /** The admin decides only what the provider's record leaves open. */
  async prepareOutcome(id: string, verdict: Verdict): Promise<Effect> {
    const ours = await this.refunds.find(id);
    if (!ours) throw Problem.notFound('refund');
    const record = await this.hyperswitch.getRefund(ours.hyperswitchRefundId ?? id);
    const objection = objectionTo(verdict, record, ours.paymentId);
    if (objection) throw new Problem(409, 'alert_outdated', `${objection}. Settle it there, and recheck.`);
    return async (change, alert) => {
      const refund = await this.refunds.lock(change.tx, id);
      if (verdict === 'succeeded') await this.succeed(change, refund, alert);
      else await this.moves.fail(change, refund, 'An admin found that it was not made');
    };
  }

  /** Takes the provider's later word over ours. */
  async acceptContradiction(change: OrderChange, alert: AdminAlert): Promise<void> {
    const refund = await this.refunds.lock(change.tx, alert.subjectId);
    if (refund.status === 'failed') return this.succeed(change, refund, alert);
    // The sale stays undone. The money is back with us, and is the buyer's until it is refunded another way.
    change.postAdjustment(`${refund.id}:bounced`, { amount: refund.amount, currency: change.order.currency });
  }

  async retryDuplicates(change: OrderChange): Promise<void> {
    if (change.order.status !== 'completed') {
      throw new Problem(409, 'alert_outdated', `The order is ${change.order.status}. Retry when it is completed.`);
    }
    await this.reconciler.returnDuplicates(change);
  }

  /** The refund is booked as we asked for it, and the platform takes any difference from what the provider paid. */
  private async succeed(change: OrderChange, refund: LockedRefund, { details }: AdminAlert): Promise<void> {
    await this.moves.succeed(change, refund);
    const asked = { amount: refund.amount, currency: change.order.currency };
    const { amount, currency } = { ...asked, ...details };
    if (amount === asked.amount && currency === asked.currency) return;
    change.postAdjustment(refund.id, asked, { amount: -amount, currency });
  }
}
