import { Injectable } from '@nestjs/common';
import type { Executor, Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { codeKeyOf, covers, type SellersProduct } from './discount-code.js';
import type { Discount } from './discount.entity.js';
import { type OpenHold, RedemptionsRepository } from './redemptions.repository.js';

export const DISCOUNT_ERRORS = {
  400: { discount_not_found: 'No such code applies to any of the products.' },
  409: {
    discount_expired: 'The code has expired.',
    discount_used_up: 'Every use of the code is taken, or held by an unpaid order.',
    discount_held: 'An unpaid order of the caller holds a use of the code already.',
  },
};

const isLimited = (discount: Discount): boolean => discount.maxRedemptions !== null;

function hasUseLeft({ maxRedemptions, redemptions }: Discount, holds: OpenHold[]): boolean {
  return maxRedemptions === null || redemptions + holds.length < maxRedemptions;
}

function notFound(): Problem {
  const detail = 'This discount code does not exist, or is not for these products. Check its spelling.';
  return new Problem(400, 'discount_not_found', detail);
}

/**
 * The uses of a code are its paid orders and its open ones. Both are counted under the code's row lock, which comes
 * after the order's and before any other.
 */
@Injectable()
export class RedemptionsService {
  constructor(private readonly redemptions: RedemptionsRepository) {}

  /** A code belongs to its seller, so several sellers of one order can each have one with this spelling. */
  async findCovering(executor: Executor, code: string, products: SellersProduct[]): Promise<Discount[]> {
    const sellerIds = products.map(({ sellerId }) => sellerId);
    const found = await this.redemptions.findByCode(executor, codeKeyOf(code), sellerIds);
    return found.filter((discount) => products.some((product) => covers(discount, product)));
  }

  /** The discounts that the buyer can have now, or a Problem that says why there is none. `lock` keeps them so. */
  async findUsable(
    tx: Transaction,
    request: { buyerId: string; code: string; products: SellersProduct[] },
    { lock }: { lock: boolean },
  ): Promise<Discount[]> {
    const found = await this.findCovering(tx, request.code, request.products);
    const ids = found.map(({ id }) => id);
    const current = lock ? await this.redemptions.lock(tx, ids) : found;
    const refusals = await Promise.all(current.map((discount) => this.findRefusal(tx, discount, request.buyerId)));
    const usable = current.filter((_discount, index) => refusals[index] === undefined);
    if (usable.length === 0) throw refusals[0] ?? notFound();
    return usable;
  }

  /** For a new order, in the transaction that locked the discounts. */
  async hold(tx: Transaction, orderId: string, discounts: Discount[]): Promise<void> {
    for (const { id } of discounts.filter(isLimited)) await this.redemptions.hold(tx, id, orderId);
  }

  /**
   * Locks the discounts of an order that is being paid, and returns the ids of those with no use left for it. That can
   * happen only to a late payment: the order had ended, and another has taken its use.
   */
  async lockAndFindUsedUp(tx: Transaction, orderId: string, ids: string[]): Promise<string[]> {
    const usedUp: string[] = [];
    for (const discount of (await this.redemptions.lock(tx, ids)).filter(isLimited)) {
      const holds = await this.redemptions.findOpenHolds(tx, discount.id);
      const ofOthers = holds.filter((hold) => hold.orderId !== orderId);
      if (!hasUseLeft(discount, ofOthers)) usedUp.push(discount.id);
    }
    return usedUp;
  }

  redeem(tx: Transaction, ids: string[]): Promise<void> {
    return this.redemptions.countRedemption(tx, ids);
  }

  private async findRefusal(tx: Transaction, discount: Discount, buyerId: string): Promise<Problem | undefined> {
    const { id, expiresAt, redemptions, maxRedemptions } = discount;
    if (expiresAt !== null && expiresAt.getTime() <= Date.now()) {
      return new Problem(409, 'discount_expired', `This discount code expired at ${expiresAt.toISOString()}.`);
    }
    if (maxRedemptions === null) return undefined;
    if (redemptions >= maxRedemptions) return new Problem(409, 'discount_used_up', 'This discount code is used up.');
    const holds = await this.redemptions.findOpenHolds(tx, id);
    const own = holds.find((hold) => hold.buyerId === buyerId);
    if (own) {
      const detail = `Your unpaid order ${own.orderId} holds this discount code. Pay or cancel that order first.`;
      return new Problem(409, 'discount_held', detail);
    }
    if (hasUseLeft(discount, holds)) return undefined;
    const detail = 'The last use of this discount code is held by an unpaid order. It returns if that is not paid.';
    return new Problem(409, 'discount_used_up', detail);
  }
}
