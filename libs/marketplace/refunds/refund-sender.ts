import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { OrderLockService } from '#libs/marketplace/orders';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { RefundStateMachine } from './refund-state-machine.js';
import { type RefundWithPayment, RefundsRepository } from './refunds.repository.js';

export const isReturn = ({ origin }: RefundWithPayment): boolean => origin === 'duplicate' || origin === 'automatic';

/** Phase 2: asks Hyperswitch for a refund that is committed as pending. No transaction is open during the call. */
@Injectable()
export class RefundSender {
  constructor(
    private readonly settings: Settings,
    private readonly hyperswitch: HyperswitchClient,
    private readonly refunds: RefundsRepository,
    private readonly orderLock: OrderLockService,
    private readonly stateMachine: RefundStateMachine,
    private readonly alerts: AlertsService,
  ) {}

  /** Returns the provider's error message when the refund has definitely failed. */
  send(refund: RefundWithPayment): Promise<string | undefined> {
    return this.callProvider(refund, 0, () => true);
  }

  /** Uses the same reference, so the provider makes the refund once at most. */
  async resend(refund: RefundWithPayment): Promise<string | undefined> {
    if (!(await this.refunds.countResend(refund.id))) return undefined;
    // The refund of a return has no request behind it: the reconciler's attempt is the first.
    const isFirstAttempt = isReturn(refund) && refund.repeats === 0;
    const mayBeInFlight =
      !isFirstAttempt && Date.now() < refund.createdAt.getTime() + this.settings.HYPERSWITCH_TIMEOUT;
    // An unreachable or busy provider says nothing about the earlier attempts, and the first may still be in flight.
    return this.callProvider(refund, refund.repeats + 1, (isRetryable) => !isRetryable && !mayBeInFlight);
  }

  /** Alerts an admin, if the refund is still pending. */
  raiseUnresolved({ id, orderId }: RefundWithPayment, cause: string): Promise<void> {
    return this.orderLock.run(orderId, async ({ tx }) => {
      if ((await this.refunds.lock(tx, id)).status !== 'pending') return;
      if (await this.alerts.isOpen(tx, id, 'refund_mismatch')) return;
      const summary = `The outcome of the refund is not known: ${cause}`;
      await this.alerts.raise(tx, { kind: 'refund_unresolved', subjectId: id, orderId, summary });
    });
  }

  private async callProvider(
    refund: RefundWithPayment,
    repeats: number,
    isErrorFinal: (isRetryable: boolean) => boolean,
  ): Promise<string | undefined> {
    const { id, paymentId, amount } = refund;
    const reason = refund.origin === 'duplicate' ? 'duplicate' : 'requested_by_customer';
    const result = await this.hyperswitch.createRefund({ id, paymentId, amount, reason });
    if (result.outcome === 'done') {
      // Even `succeeded` changes no status: the webhook or the provider's record settles a refund.
      await this.refunds.setProviderId(id, result.value.id);
      return undefined;
    }
    const isRejected = result.outcome === 'not_done' && isErrorFinal(result.retryable);
    if (isRejected && (await this.fail(refund, repeats, result.message))) return result.message;
    await this.raiseUnresolved(refund, result.message);
    return undefined;
  }

  private fail({ id, orderId }: RefundWithPayment, repeats: number, message: string): Promise<boolean> {
    return this.orderLock.run(orderId, async (change) => {
      const refund = await this.refunds.lock(change.tx, id);
      if (refund.status !== 'pending') return refund.status === 'failed';
      // Another attempt has started since this one, or has been accepted.
      if (refund.repeats !== repeats || refund.hyperswitchRefundId !== null) return false;
      await this.stateMachine.fail(change, refund, message);
      // The cause may be a dashboard refund or a dispute that we have not heard of.
      change.schedulePaymentCheck();
      return true;
    });
  }
}
