import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { OrderLockService } from '#libs/marketplace/orders';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { RefundStateMachine } from './refund-state-machine.js';
import { type RefundRecord, RefundsRepository } from './refunds.repository.js';

/** Phase 2: asks Hyperswitch for a refund that is committed as pending. No transaction is open during the call. */
@Injectable()
export class RefundSender {
  constructor(
    private readonly settings: Settings,
    private readonly hyperswitch: HyperswitchClient,
    private readonly refunds: RefundsRepository,
    private readonly changes: OrderLockService,
    private readonly moves: RefundStateMachine,
    private readonly alerts: AlertsService,
  ) {}

  /** Gives the cause when the refund has definitely failed. */
  send(refund: RefundRecord): Promise<string | undefined> {
    return this.ask(refund, 0, () => true);
  }

  /** Under the same reference, so the provider makes it once at most. */
  async sendAgain(refund: RefundRecord): Promise<string | undefined> {
    if (!(await this.refunds.beginRepeat(refund.id))) return undefined;
    // Nobody sends the refund of a duplicate before the first sweep does.
    const isFirstTry = refund.origin === 'duplicate' && refund.repeats === 0;
    const mayOvertake = !isFirstTry && Date.now() < refund.createdAt.getTime() + this.settings.HYPERSWITCH_TIMEOUT;
    // A provider that is away or busy has said nothing about the earlier tries.
    return this.ask(refund, refund.repeats + 1, (isRetryable) => !isRetryable && !mayOvertake);
  }

  /** Lists a refund for an admin while it is pending. */
  flag({ id, orderId }: RefundRecord, cause: string): Promise<void> {
    return this.changes.run(orderId, async ({ tx }) => {
      if ((await this.refunds.lock(tx, id)).status !== 'pending') return;
      if (await this.alerts.isOpen(tx, id, 'refund_mismatch')) return;
      const summary = `The outcome of the refund is not known: ${cause}`;
      await this.alerts.raise(tx, { kind: 'refund_unresolved', subjectId: id, orderId, summary });
    });
  }

  private async ask(
    refund: RefundRecord,
    repeats: number,
    isRefusalFinal: (isRetryable: boolean) => boolean,
  ): Promise<string | undefined> {
    const { id, paymentId, amount } = refund;
    const reason = refund.origin === 'duplicate' ? 'duplicate' : 'requested_by_customer';
    const result = await this.hyperswitch.createRefund({ id, paymentId, amount, reason });
    if (result.outcome === 'done') {
      // Even `succeeded` is only noted: the webhook or the provider's record settles a refund.
      await this.refunds.saveProviderId(id, result.value.id);
      return undefined;
    }
    const isRefused = result.outcome === 'not_done' && isRefusalFinal(result.retryable);
    if (isRefused && (await this.fail(refund, repeats, result.message))) return result.message;
    await this.flag(refund, result.message);
    return undefined;
  }

  private fail({ id, orderId }: RefundRecord, repeats: number, message: string): Promise<boolean> {
    return this.changes.run(orderId, async (change) => {
      const refund = await this.refunds.lock(change.tx, id);
      if (refund.status !== 'pending') return refund.status === 'failed';
      // Another try has begun since this one, or has been accepted.
      if (refund.repeats !== repeats || refund.hyperswitchRefundId !== null) return false;
      await this.moves.fail(change, refund, message);
      // The cause may be a dashboard refund or a dispute that we have not heard of.
      change.schedulePaymentCheck();
      return true;
    });
  }
}
