import { Injectable, Logger } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { RedemptionsService } from '#libs/marketplace/discounts';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { BillingService } from '#libs/marketplace/tax';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { OrderItemTracksRepository } from './albums/order-item-tracks.repository.js';
import { OrderedFilesService } from './files/ordered-files.service.js';
import { ExclusivesService } from './exclusives/exclusives.service.js';
import { OrderChange } from './order-change.js';
import { OrderDiscountsService } from './order-discounts.service.js';
import { fingerprintOf } from './order-fingerprint.js';
import { OrderLockService } from './order-lock.service.js';
import { alreadyOwned, assertExpectedTotal, OrderPricingService } from './order-pricing.service.js';
import { OrderStateMachine } from './order-state-machine.js';
import { type OrderView, toOrderItemView, toOrderSummary } from './order-view.dto.js';
import type { CheckoutView, OrderInput } from './order.dto.js';
import { OrdersService } from './orders.service.js';
import { OrderCancellationService } from './payments/order-cancellation.service.js';
import { withProviderTimeout } from './payments/reconciliation-schedule.js';

/** Shown on the checkout page. Payment processors limit its length. */
function paymentDescription({ items: [first, ...others] }: OrderView): string {
  const title = Array.from(first?.title ?? '')
    .slice(0, 100)
    .join('');
  return others.length > 0 ? `${title} and ${others.length} more` : title;
}

/** The states of a payment in which its buyer can act. A declined one can be tried again. */
const PAYABLE = ['requires_payment_method', 'requires_confirmation', 'requires_customer_action', 'failed'];

function isOpen({ status, expires_at: expiresAt }: OrderView): boolean {
  return (status === 'pending' || status === 'failed') && expiresAt.getTime() > Date.now();
}

@Injectable()
export class CheckoutService {
  private readonly logger = new Logger(CheckoutService.name);

  constructor(
    private readonly settings: Settings,
    private readonly idempotency: IdempotencyService,
    private readonly hyperswitch: HyperswitchClient,
    private readonly pricing: OrderPricingService,
    private readonly billing: BillingService,
    private readonly discounts: OrderDiscountsService,
    private readonly redemptions: RedemptionsService,
    private readonly orderLock: OrderLockService,
    private readonly stateMachine: OrderStateMachine,
    private readonly orders: OrdersService,
    private readonly cancellation: OrderCancellationService,
    private readonly itemTracks: OrderItemTracksRepository,
    private readonly exclusives: ExclusivesService,
    private readonly orderedFiles: OrderedFilesService,
  ) {}

  async createOrder(buyer: Caller, input: OrderInput, key: string | undefined): Promise<CheckoutView> {
    const returnUrl = input.return_url ?? this.settings.PUBLIC_URL;
    await this.discounts.limitGuessing(buyer.id, input);
    const response = await this.idempotency.run(
      { userId: buyer.id, operation: 'order', key, input: fingerprintOf(input) },
      {
        open: (tx, id) => this.placeOrder(tx, id, buyer, input),
        finish: (order) => this.startPayment(buyer, order, returnUrl),
        resume: (id) => this.resume(buyer, id, returnUrl),
      },
    );
    return Object.hasOwn(response.order, 'tax_amount') ? response : this.withLaterFields(buyer, response);
  }

  /** The client secret is not stored, so the payment is read from the provider. */
  async getOrder(caller: Caller, id: string): Promise<CheckoutView> {
    const { order } = await this.orders.get(caller, id);
    const paymentId = order.hyperswitch_payment_id;
    if (caller.id !== order.buyer_id || paymentId === null || !isOpen(order)) return { order, payment: null };
    const lookup = await withProviderTimeout(this.hyperswitch.getPayment(paymentId));
    if (lookup.outcome !== 'found' || !PAYABLE.includes(lookup.value.providerStatus)) return { order, payment: null };
    return { order, payment: { client_secret: lookup.value.clientSecret, checkout_url: lookup.value.checkoutUrl } };
  }

  async cancelOrder(caller: Caller, id: string): Promise<{ order: OrderView }> {
    const { order } = await this.orders.get(caller, id);
    if (caller.id !== order.buyer_id && caller.role !== 'admin') {
      throw Problem.forbidden('Only its buyer or an admin cancels an order.');
    }
    if (order.paid_at !== null || !(await this.cancellation.cancel(id, caller.id))) {
      throw new Problem(409, 'order_not_cancellable', 'The order is paid. Ask for a refund instead.');
    }
    return this.orders.get(caller, id);
  }

  private async placeOrder(tx: Transaction, id: string, buyer: Caller, input: OrderInput): Promise<OrderView> {
    if (input.billing) await this.billing.remember(tx, buyer.id, input.billing);
    const priced = await this.pricing.price(tx, buyer.id, input, { id, lock: true });
    const { order, items, offers, billing, discounts } = priced;
    assertExpectedTotal(order, input);
    if (order.totalAmount > 0 && !this.hyperswitch.isConfigured) {
      throw new Problem(503, 'payments_unavailable', 'No payment provider is set up: HYPERSWITCH_URL is unset.');
    }
    await this.exclusives.reserve(tx, buyer.id, items);
    await this.orderLock.apply(new OrderChange(tx, order, items), async (change) => {
      await this.stateMachine.create(change);
      await this.itemTracks.insert(change, offers);
      await this.orderedFiles.secure(change, offers);
      if (billing) await this.billing.attach(tx, order, billing);
      if (order.totalAmount > 0) return this.redemptions.hold(tx, id, discounts);
      await this.stateMachine.complete(change);
      const duplicate = items.find(({ isDuplicate }) => isDuplicate);
      if (duplicate) throw alreadyOwned(duplicate.productId);
    });
    return { ...toOrderSummary(order, items.map(toOrderItemView)), refunds: [], billing };
  }

  /** A response that release 1.0.0 stored for a key lacks the fields that an order has gained since. */
  private async withLaterFields(buyer: Caller, { order: stored, payment }: CheckoutView): Promise<CheckoutView> {
    const { order } = await this.orders.get(buyer, stored.id);
    const items = order.items.map((item, position) => ({ ...item, ...stored.items[position] }));
    return { order: { ...order, ...stored, items }, payment };
  }

  /** An order with no payment can never be paid, so it must not hold a code's use or an exclusive against the next try. */
  private markRefused(change: OrderChange): void {
    this.stateMachine.markUnpaid(change, 'failed');
    if (change.items.some(({ discountId, isExclusive }) => discountId !== null || isExclusive))
      this.stateMachine.markUnpaid(change, 'cancelled');
  }

  private async resume(buyer: Caller, id: string, returnUrl: string): Promise<CheckoutView> {
    const { order } = await this.orders.get(buyer, id);
    if (order.paid_at === null && !isOpen(order)) {
      throw new Problem(
        409,
        'order_expired',
        'The order of this Idempotency-Key has expired or was cancelled. Order with a new key.',
      );
    }
    return this.startPayment(buyer, order, returnUrl);
  }

  private async startPayment(buyer: Caller, order: OrderView, returnUrl: string): Promise<CheckoutView> {
    if (order.hyperswitch_payment_id === null || order.paid_at !== null) return { order, payment: null };
    const result = await this.hyperswitch.createPayment({
      id: order.hyperswitch_payment_id,
      amount: order.total_amount,
      currency: order.currency,
      returnUrl,
      description: paymentDescription(order),
      expiresIn: order.expires_at.getTime() - Date.now(),
      metadata: { order_id: order.id },
    });
    if (result.outcome === 'done') {
      return { order, payment: { client_secret: result.value.clientSecret, checkout_url: result.value.checkoutUrl } };
    }
    this.logger.warn({ order_id: order.id, outcome: result.outcome, cause: result.message }, 'payment not created');
    if (result.outcome === 'not_done') await this.orderLock.run(order.id, (change) => this.markRefused(change));
    const current = (await this.orders.get(buyer, order.id)).order;
    // The payment's webhook can arrive even though our call got no response.
    if (current.paid_at !== null) return { order: current, payment: null };
    throw result.outcome === 'not_done'
      ? new Problem(502, 'payment_provider_error', 'The provider refused the payment. Nothing is charged: order again.')
      : new Problem(503, 'payments_unavailable', 'The provider did not answer. Nothing is charged: try again.');
  }
}
