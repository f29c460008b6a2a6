import { Injectable } from '@nestjs/common';
import type { AdminAlert } from '#libs/marketplace/alerts';
import { holdsTransfers, type OrderChange, ReturnsService } from '#libs/marketplace/orders';
import { HyperswitchClient, type Lookup, type ProviderRefund } from '#libs/marketplace/providers';
import { Problem } from '#libs/platform/http';
import { RefundReconciler } from './refund-reconciler.js';
import { RefundStateMachine } from './refund-state-machine.js';
import { type LockedRefund, RefundsRepository } from './refunds.repository.js';

type Verdict = 'succeeded' | 'failed';
type Effect = (change: OrderChange, alert: AdminAlert) => Promise<void>;

/** Returns why the provider's record rules the verdict out, if it does. A refund pending there can still be paid. */
function conflictWith(verdict: Verdict, record: Lookup<ProviderRefund>, paymentId: string): string | undefined {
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
    private readonly stateMachine: RefundStateMachine,
    private readonly reconciler: RefundReconciler,
    private readonly returns: ReturnsService,
  ) {}

  async recheck({ subjectId }: AdminAlert): Promise<void> {
    const refund = await this.refunds.findByReference(subjectId);
    if (refund?.status === 'pending') await this.reconciler.check(refund);
  }

  /** Checks the verdict against the provider's record, and returns the change to run under the order's lock. */
  async prepareVerdict(id: string, verdict: Verdict): Promise<Effect> {
    const ours = await this.refunds.findByReference(id);
    if (!ours) throw Problem.notFound('refund');
    const record = await this.hyperswitch.getRefund(ours.hyperswitchRefundId ?? id);
    const conflict = conflictWith(verdict, record, ours.paymentId);
    if (conflict) throw new Problem(409, 'alert_outdated', `${conflict}. Settle it there, and recheck.`);
    return async (change, alert) => {
      const refund = await this.refunds.lock(change.tx, id);
      if (verdict === 'succeeded') await this.succeed(change, refund, alert);
      else await this.stateMachine.fail(change, refund, 'An admin found that it was not made');
    };
  }

  /** Accepts the provider's later status in place of the one that we booked. */
  async acceptContradiction(change: OrderChange, alert: AdminAlert): Promise<void> {
    const refund = await this.refunds.lock(change.tx, alert.subjectId);
    if (refund.status === 'failed') return this.succeed(change, refund, alert);
    // The sale stays reversed. The money is back with us, and is owed to the buyer until it is refunded another way.
    change.postAdjustment(`${refund.id}:bounced`, { amount: refund.amount, currency: change.order.currency });
  }

  async retryReturn(change: OrderChange, { kind }: AdminAlert): Promise<void> {
    if (holdsTransfers(change.order)) {
      throw new Problem(409, 'alert_outdated', `The order is ${change.order.status}. Retry when that has ended.`);
    }
    await this.returns.retry(change, kind);
  }

  /** The refund is booked as we asked for it, and the platform takes any difference from what the provider paid. */
  private async succeed(change: OrderChange, refund: LockedRefund, { details }: AdminAlert): Promise<void> {
    await this.stateMachine.succeed(change, refund);
    const asked = { amount: refund.amount, currency: change.order.currency };
    const { amount, currency } = { ...asked, ...details };
    if (amount === asked.amount && currency === asked.currency) return;
    change.postAdjustment(refund.id, asked, { amount: -amount, currency });
  }
}
