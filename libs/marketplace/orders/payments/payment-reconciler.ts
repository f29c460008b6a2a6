import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { HyperswitchClient, type Lookup, type ProviderPayment } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { OrderLockService } from '../order-lock.service.js';
import { OrderStateMachine } from '../order-state-machine.js';
import type { Order } from '../order.entity.js';
import { OrdersRepository } from '../orders.repository.js';
import { PaymentsService } from './payments.service.js';
import { ReconciliationSchedule } from './reconciliation-schedule.js';

/** A declined payment cannot be closed, and can succeed long after expiry. */
const WATCH_AFTER_EXPIRY = 14 * 86_400_000;

/** For a payment that is under way. Vouchers and bank transfers lapse at their processors well within this. */
const WATCH_UNDER_WAY = 90 * 86_400_000;

/** Finds the payments whose webhook was lost, and expires the orders that nobody paid. */
@Injectable()
export class PaymentReconciler implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly reconciliation: ReconciliationSchedule,
    private readonly hyperswitch: HyperswitchClient,
    private readonly orders: OrdersRepository,
    private readonly orderLock: OrderLockService,
    private readonly payments: PaymentsService,
    private readonly stateMachine: OrderStateMachine,
    private readonly alerts: AlertsService,
  ) {}

  onModuleInit(): void {
    const { firstWait, nextCheck } = this.reconciliation;
    const age = Math.min(firstWait, this.settings.ORDER_EXPIRE_AFTER);
    this.reconciliation.sweep(
      'payments',
      (limit) => this.orders.claimDue(new Date(Date.now() - age), nextCheck, limit),
      (order) => this.check(order),
    );
  }

  private async check(claimed: Order): Promise<void> {
    const { id, paidAt, expiresAt, checks, nextCheckAt } = claimed;
    const overdue = Date.now() - expiresAt.getTime();
    const lookup = this.reconciliation.isEnabled ? await this.payments.sync(id) : undefined;
    const status = lookup?.outcome === 'found' ? lookup.value.status : lookup?.outcome;
    const isUnwanted = paidAt === null && (overdue >= 0 || claimed.status === 'cancelled');
    const isClosed =
      status === 'succeeded' || status === 'cancelled' || (isUnwanted && (await this.closePayment(claimed, lookup)));
    const isGivenUp = overdue >= (status === 'pending' ? WATCH_UNDER_WAY : WATCH_AFTER_EXPIRY);
    // A buyer who walks away from 3-D Secure leaves the payment waiting for ever, which needs no admin.
    const isAbandoned = lookup?.outcome === 'found' && lookup.value.providerStatus === 'requires_customer_action';
    const isUndecided = status === 'unknown' || (status === 'pending' && !isClosed && !isAbandoned);
    await this.orderLock.run(id, async (change) => {
      if (overdue >= 0) this.stateMachine.markUnpaid(change, 'cancelled');
      if (isGivenUp && isUndecided) {
        const summary = 'Hyperswitch has not said what became of the payment, and is no longer asked.';
        await this.alerts.raise(change.tx, { kind: 'payment_review', subjectId: id, orderId: id, summary });
      }
      // A call that creates the payment may still be in flight when the order expires.
      const gracePeriod = lookup ? 2 * this.settings.HYPERSWITCH_TIMEOUT : 0;
      const hasNoPayment = (!lookup || status === 'missing') && (overdue >= gracePeriod || paidAt !== null);
      // A later claim raises `checks`. The same count with another time means that a new check was scheduled.
      const { order } = change;
      const isCheckRequested = order.checks === checks && order.nextCheckAt?.getTime() !== nextCheckAt?.getTime();
      // A payment of another amount is closed too, but its order has yet to expire.
      const awaitsExpiry = order.paidAt === null && order.status !== 'cancelled';
      if ((isClosed || isGivenUp || hasNoPayment) && !isCheckRequested && !awaitsExpiry)
        change.update({ isWatched: false });
    });
  }

  /** With reconciliation off there is no `lookup`, and the payment is read only to learn whether to cancel it. */
  private async closePayment({ hyperswitchPaymentId }: Order, lookup?: Lookup<ProviderPayment>): Promise<boolean> {
    if (hyperswitchPaymentId === null) return false;
    const record = lookup ?? (await this.hyperswitch.getPayment(hyperswitchPaymentId));
    return record.outcome === 'found' && this.hyperswitch.cancelIfUntouched(record.value);
  }
}
