import { Injectable } from '@nestjs/common';
import { DiscountGuessLimiter, RedemptionsService } from '#libs/marketplace/discounts';
import { OffersRepository } from '#libs/marketplace/products';
import { Database } from '#libs/platform/database';
import type { OrderChange } from './order-change.js';
import type { OrderItem } from './order-item.entity.js';
import type { OrderInput } from './order.dto.js';
import { returnReasonOf } from './returns/return-reasons.js';
import { ReturnsService } from './returns/returns.service.js';

const discountIdsOf = (items: OrderItem[]): string[] => items.flatMap(({ discountId }) => discountId ?? []);

/** What a discount code adds to an order's life. For an order without one, no method runs a statement. */
@Injectable()
export class OrderDiscountsService {
  constructor(
    private readonly database: Database,
    private readonly offers: OffersRepository,
    private readonly guessLimiter: DiscountGuessLimiter,
    private readonly redemptions: RedemptionsService,
    private readonly returns: ReturnsService,
  ) {}

  async limitGuessing(buyerId: string, { discount_code: code, items }: OrderInput): Promise<void> {
    if (!code) return;
    const productIds = items.map((item) => item.product_id);
    await this.guessLimiter.take(buyerId, code, await this.offers.find(this.database, productIds));
  }

  /** The first step of a payment. Selling at a price whose use has gone to another order would pass the code's limit. */
  async returnIfUsedUp(change: OrderChange): Promise<void> {
    const ids = discountIdsOf(change.items);
    if (ids.length === 0) return;
    const usedUp = await this.redemptions.lockAndFindUsedUp(change.tx, change.order.id, ids);
    for (const item of change.items) {
      if (item.discountId && usedUp.includes(item.discountId))
        await this.returns.mark(change, item, 'discount_used_up');
    }
  }

  /** Once it is known what is sold: a code whose items are all returned is not used. */
  async redeem({ tx, items }: OrderChange): Promise<void> {
    const ids = discountIdsOf(items.filter((item) => returnReasonOf(item) === null));
    if (ids.length > 0) await this.redemptions.redeem(tx, ids);
  }
}
