import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { sumOf } from '#libs/marketplace/money';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { ExclusivesService } from '../exclusives/exclusives.service.js';
import { OrderDiscountsService } from '../order-discounts.service.js';
import type { OrderItem } from '../order-item.entity.js';
import { assertExpectedTotal, OrderPricingService } from '../order-pricing.service.js';
import { type OrderItemView, toOrderItemView } from '../order-view.dto.js';
import type { OrderInput } from '../order.dto.js';
import type { QuoteItemView, QuoteView } from './quote.dto.js';

function toQuoteItemView(item: OrderItem): QuoteItemView {
  const view: QuoteItemView & Partial<OrderItemView> = toOrderItemView(item);
  delete view.id;
  delete view.refunded_amount;
  delete view.charged_back_amount;
  return view;
}

@Injectable()
export class QuotesService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly pricing: OrderPricingService,
    private readonly discounts: OrderDiscountsService,
    private readonly exclusives: ExclusivesService,
  ) {}

  async quote(buyer: Caller, input: OrderInput): Promise<QuoteView> {
    await this.discounts.limitGuessing(buyer.id, input);
    const { order, items, billing } = await this.database.transaction(async (tx) => {
      const priced = await this.pricing.price(tx, buyer.id, input, { id: randomUUID(), lock: false });
      assertExpectedTotal(priced.order, input);
      await this.exclusives.assertAllowed(tx, buyer.id, priced.items);
      return priced;
    });
    return {
      currency: order.currency,
      total_amount: order.totalAmount,
      discount_amount: sumOf(items, (item) => item.discountAmount),
      tax_amount: order.taxAmount,
      items: items.map(toQuoteItemView),
      billing,
      withdrawal_consent_wording: this.settings.WITHDRAWAL_CONSENT_WORDING,
    };
  }
}
