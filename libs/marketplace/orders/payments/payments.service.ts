import { Injectable } from '@nestjs/common';
import { type AlertDetails, AlertsService } from '#libs/marketplace/alerts';
import { formatMoney } from '#libs/marketplace/money';
import { HyperswitchClient, type Lookup, type ProviderPayment } from '#libs/marketplace/providers';
import { TaxEvidenceService } from '#libs/marketplace/tax';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { OrderChange } from '../order-change.js';
import { OrderHooks } from '../order-hooks.js';
import { type ExtraWrite, OrderLockService } from '../order-lock.service.js';
import { OrderStateMachine } from '../order-state-machine.js';
import { OrdersRepository } from '../orders.repository.js';
import { withProviderTimeout } from './reconciliation-schedule.js';

const needsReview = ({ status, providerStatus }: ProviderPayment): boolean =>
  status === 'unknown' || providerStatus === 'cancelled_post_capture';

/** Applies Hyperswitch's payment statuses to orders. Statuses may be repeated and may arrive in any sequence. */
@Injectable()
export class PaymentsService {
  constructor(
    private readonly database: Database,
    private readonly hyperswitch: HyperswitchClient,
    private readonly orders: OrdersRepository,
    private readonly orderLock: OrderLockService,
    private readonly stateMachine: OrderStateMachine,
    private readonly hooks: OrderHooks,
    private readonly alerts: AlertsService,
    private readonly taxEvidence: TaxEvidenceService,
  ) {}

  async receive(payment: ProviderPayment, extraWrite?: ExtraWrite): Promise<void> {
    if (payment.status === 'pending') return;
    await this.orderLock.runForPayment(payment.id, async (change) => {
      await Promise.all([extraWrite?.(change.tx), this.applyStatus(change, payment)]);
    });
  }

  /** Reads the provider's record and applies it, with the refunds and disputes that it lists. */
  async sync(orderId: string): Promise<Lookup<ProviderPayment>> {
    const paymentId = (await this.orders.find({ id: orderId }))?.hyperswitchPaymentId;
    if (!paymentId) return { outcome: 'missing' };
    const readAt = new Date();
    const lookup = await this.hyperswitch.getPayment(paymentId);
    if (lookup.outcome !== 'found') return lookup;
    const payment = lookup.value;
    await this.receive(payment);
    if (!needsReview(payment)) await this.alerts.settle(this.database, orderId, 'payment_review');
    if (payment.refunds.length + payment.disputes.length > 0 && (await this.isPaid(orderId))) {
      for (const hook of this.hooks.onPaymentRead) await hook(orderId, payment, readAt);
    }
    return lookup;
  }

  /**
   * Returns the order that a refund or dispute webhook applies to. Such a webhook can arrive before the payment's, so
   * an unpaid order is synced first; if it is still unpaid, a 503 makes Hyperswitch retry. Returns undefined for a
   * payment that belongs to no order, or that waits for an admin to accept it.
   */
  async findPaidOrderId(paymentId: string | null): Promise<string | undefined> {
    const order = paymentId === null ? undefined : await this.orders.find({ hyperswitchPaymentId: paymentId });
    if (!order || order.paidAt !== null) return order?.id;
    const lookup = await withProviderTimeout(this.sync(order.id));
    if (await this.isPaid(order.id)) return order.id;
    if (lookup.outcome === 'found' && lookup.value.status === 'succeeded') return undefined;
    throw new Problem(503, 'service_unavailable', 'The payment is not confirmed yet. Send this event again.');
  }

  /** An admin's decision to complete an order on a payment of another amount. The platform takes the difference. */
  async accept(change: OrderChange, paid: AlertDetails): Promise<void> {
    const { id, paidAt, totalAmount, currency } = change.order;
    if (paidAt !== null) throw new Problem(409, 'alert_outdated', 'The order has been paid since. Dismiss the alert.');
    if (paid.currency === currency) change.update({ shortfallAmount: Math.max(totalAmount - (paid.amount ?? 0), 0) });
    await this.stateMachine.complete(change);
    change.postAdjustment(id, { amount: -totalAmount, currency }, { amount: totalAmount, currency, ...paid });
    change.schedulePaymentCheck();
  }

  private async applyStatus(change: OrderChange, payment: ProviderPayment): Promise<void> {
    const { status } = payment;
    if (needsReview(payment) && change.order.status !== 'charged_back') await this.flagForReview(change, payment);
    if (status === 'succeeded') {
      await this.recordCardCountry(change, payment);
      await this.completeIfAmountMatches(change, payment);
    }
    if (status === 'failed' || status === 'cancelled') this.stateMachine.markUnpaid(change, status);
  }

  private async recordCardCountry({ tx, order, items }: OrderChange, { cardCountry }: ProviderPayment): Promise<void> {
    const isTaxed = items.some(({ taxCountry }) => taxCountry !== null);
    if (isTaxed && cardCountry !== null) await this.taxEvidence.recordCardCountry(tx, order.id, cardCountry);
  }

  private async isPaid(id: string): Promise<boolean> {
    return Boolean((await this.orders.find({ id }))?.paidAt);
  }

  private async completeIfAmountMatches(change: OrderChange, payment: ProviderPayment): Promise<void> {
    const { id, paidAt, totalAmount, currency } = change.order;
    if (paidAt !== null) return;
    // The flat webhook formats carry no amount: they confirm the payment as we created it.
    const paid = { amount: payment.amount ?? totalAmount, currency: payment.currency ?? currency };
    if (paid.amount === totalAmount && paid.currency === currency) return this.stateMachine.complete(change);
    const [received, expected] = [formatMoney(paid.amount, paid.currency), formatMoney(totalAmount, currency)];
    await this.alerts.raise(change.tx, {
      kind: 'payment_mismatch',
      subjectId: id,
      orderId: id,
      summary: `The buyer paid ${received} for an order of ${expected}. The order is not completed.`,
      details: paid,
    });
  }

  private flagForReview({ tx, order }: OrderChange, { providerStatus }: ProviderPayment): Promise<void> {
    const summary = `Hyperswitch reports the payment as ${providerStatus} while the order is ${order.status}.`;
    return this.alerts.raise(tx, { kind: 'payment_review', subjectId: order.id, orderId: order.id, summary });
  }
}
