import { Injectable, Logger } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { OrderChange } from './order-change.js';
import { OrderLockService } from './order-lock.service.js';
import { alreadyOwned, OrderPricingService } from './order-pricing.service.js';
import { OrderStateMachine } from './order-state-machine.js';
import { type OrderView, toOrderItemView, toOrderSummary } from './order-view.dto.js';
import type { CheckoutView, OrderInput } from './order.dto.js';
import { OrdersService } from './orders.service.js';

/** Shown on the checkout page. Payment processors limit its length. */
function paymentDescription({ items: [first, ...others] }: OrderView): string {
  const title = Array.from(first?.title ?? '')
    .slice(0, 100)
    .join('');
  return others.length > 0 ? `${title} and ${others.length} more` : title;
}

@Injectable()
export class CheckoutService {
  private readonly logger = new Logger(CheckoutService.name);

  constructor(
    private readonly settings: Settings,
    private readonly idempotency: IdempotencyService,
    private readonly hyperswitch: HyperswitchClient,
    private readonly pricing: OrderPricingService,
    private readonly orderLock: OrderLockService,
    private readonly stateMachine: OrderStateMachine,
    private readonly orders: OrdersService,
  ) {}

  createOrder(buyer: Caller, input: OrderInput, key: string | undefined): Promise<CheckoutView> {
    const productIds = input.items.map((item) => item.product_id);
    const returnUrl = input.return_url ?? this.settings.PUBLIC_URL;
    return this.idempotency.run(
      { userId: buyer.id, operation: 'order', key, input: [productIds, input.return_url] },
      {
        open: (tx, id) => this.placeOrder(tx, id, buyer, productIds),
        finish: (order) => this.startPayment(buyer, order, returnUrl),
        resume: (id) => this.resume(buyer, id, returnUrl),
      },
    );
  }

  private async placeOrder(tx: Transaction, id: string, buyer: Caller, productIds: string[]): Promise<OrderView> {
    const { order, items } = await this.pricing.price(tx, id, buyer.id, productIds);
    if (order.totalAmount > 0 && !this.hyperswitch.isConfigured) {
      throw new Problem(503, 'payments_unavailable', 'No payment provider is set up: HYPERSWITCH_URL is unset.');
    }
    await this.orderLock.apply(new OrderChange(tx, order, items), async (change) => {
      await this.stateMachine.create(change);
      if (order.totalAmount > 0) return;
      await this.stateMachine.complete(change);
      const duplicate = items.find(({ isDuplicate }) => isDuplicate);
      if (duplicate) throw alreadyOwned(duplicate.productId);
    });
    return { ...toOrderSummary(order, items.map(toOrderItemView)), refunds: [] };
  }

  private async resume(buyer: Caller, id: string, returnUrl: string): Promise<CheckoutView> {
    const { order } = await this.orders.get(buyer, id);
    if (order.paid_at === null && order.expires_at.getTime() <= Date.now()) {
      throw new Problem(409, 'order_expired', 'The order of this Idempotency-Key has expired. Order with a new key.');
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
    if (result.outcome === 'not_done')
      await this.orderLock.run(order.id, (change) => this.stateMachine.markUnpaid(change, 'failed'));
    const current = (await this.orders.get(buyer, order.id)).order;
    // The payment's webhook can arrive even though our call got no response.
    if (current.paid_at !== null) return { order: current, payment: null };
    throw result.outcome === 'not_done'
      ? new Problem(502, 'payment_provider_error', 'The provider refused the payment. Nothing is charged: order again.')
      : new Problem(503, 'payments_unavailable', 'The provider did not answer. Nothing is charged: try again.');
  }
}
