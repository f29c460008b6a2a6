import { Injectable } from '@nestjs/common';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { decimalsOf, formatMoney, roughMinimumOf } from '#libs/marketplace/money';
import { hasStripeUnit } from '#libs/marketplace/providers';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { AdjustmentsRepository, type NewAdjustment } from './adjustments.repository.js';

/** Roughly 500 USD: a thousand of the smallest payments that processors take. */
const largeAmountOf = (currency: string): number => 1000 * (roughMinimumOf(currency) || 10 ** decimalsOf(currency) / 2);

/** What stands between a slip of an admin's hand and the books. */
@Injectable()
export class AdjustmentChecksService {
  constructor(
    private readonly adjustments: AdjustmentsRepository,
    private readonly ledger: LedgerRepository,
  ) {}

  /** Refuses what cannot be right, and unless `isConfirmed` also what is unusual. */
  async check(tx: Transaction, adjustment: NewAdjustment, isConfirmed: boolean): Promise<void> {
    const { type, sellerId, amount, currency } = adjustment;
    const isForSeller = type === 'goodwill' || type === 'seller_charge';
    if (isForSeller !== (sellerId !== null)) {
      throw Problem.invalid({
        field: 'seller_id',
        message: `must be ${isForSeller ? 'given' : 'left out'} for ${type}`,
      });
    }
    const doubts = sellerId === null ? [] : await this.checkSeller(tx, sellerId, adjustment);
    if (isConfirmed) return;
    if (amount > largeAmountOf(currency))
      doubts.push(`it is more than ${formatMoney(largeAmountOf(currency), currency)}`);
    const twin = await this.adjustments.findTwin(tx, adjustment);
    if (twin) doubts.push(`the same was booked at ${twin.createdAt.toISOString()}, as ${twin.id}`);
    if (doubts.length === 0) return;
    const detail = `This ${type} of ${formatMoney(amount, currency)} is unusual: ${doubts.join('; ')}. If it is right, send it again with \`confirm: true\`.`;
    throw new Problem(409, 'confirmation_needed', detail);
  }

  /** Returns what is unusual about the seller. */
  private async checkSeller(tx: Transaction, sellerId: string, adjustment: NewAdjustment): Promise<string[]> {
    const { type, amount, currency } = adjustment;
    const seller = await this.adjustments.lockUser(tx, sellerId);
    const totals = seller ? await this.ledger.totalsOf(tx, sellerId) : [];
    if (!seller || (seller.role === 'user' && seller.demotedAt === null && totals.length === 0)) {
      throw Problem.invalid({ field: 'seller_id', message: 'must be the id of a user who is or has been a seller' });
    }
    const inCurrency = totals.find((each) => each.currency === currency);
    const debt = inCurrency?.debt ?? 0;
    if (type === 'goodwill' && amount > debt) {
      if (!hasStripeUnit(currency))
        throw Problem.invalid({ field: 'currency', message: 'cannot be sent through Stripe' });
      if (seller.deletedAt) {
        const detail = `The seller's account is deleted, so goodwill can only write off their debt of ${formatMoney(debt, currency)}.`;
        throw new Problem(409, 'seller_deleted', detail);
      }
    }
    return inCurrency ? [] : [`the seller has never earned ${currency}`];
  }
}
