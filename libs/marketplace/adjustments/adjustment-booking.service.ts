import { Injectable } from '@nestjs/common';
import type { Entry } from '#libs/marketplace/ledger';
import { SellerCreditsService, type TransferChange, TransferLockService } from '#libs/marketplace/payouts';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { AdjustmentsRepository, type NewAdjustment } from './adjustments.repository.js';

/** Writes an adjustment with its posting, transfer, audit record and event. */
@Injectable()
export class AdjustmentBookingService {
  constructor(
    private readonly adjustments: AdjustmentsRepository,
    private readonly lock: TransferLockService,
    private readonly credits: SellerCreditsService,
  ) {}

  /** It must be the transaction's last step. */
  async book(tx: Transaction, adjustment: NewAdjustment): Promise<void> {
    const { id, type, sellerId, currency, amount, reversesId, createdBy } = adjustment;
    const gain = type === 'processor_credit' || type === 'seller_charge' ? amount : -amount;
    if (gain < 0 && sellerId === createdBy) {
      throw new Problem(403, 'own_account', 'An admin cannot book money to themselves. Ask another admin.');
    }
    await this.adjustments.insert(tx, adjustment);
    await this.lock.runWithoutOrder(tx, async (change) => {
      const facts = { type, amount, currency, seller_id: sellerId, reverses_id: reversesId };
      change.audit('adjustment.created', id, { ...facts, reason: adjustment.reason }, createdBy);
      change.events.push({ type: 'adjustment.created', data: { id, ...facts }, audience: sellerId ? [sellerId] : [] });
      const otherSide = await this.bookOtherSide(change, adjustment, gain);
      // First, since the clearing of a debt follows from it.
      change.postings.unshift({
        kind: 'correction',
        subject: id,
        entries: [{ account: 'platform_adjustments', currency, amount: gain }, ...otherSide],
      });
    });
  }

  private async bookOtherSide(change: TransferChange, adjustment: NewAdjustment, gain: number): Promise<Entry[]> {
    const { id, sellerId, currency, reversesId } = adjustment;
    if (sellerId === null) return [{ account: 'provider_clearing', currency, amount: -gain }];
    // A charge is undone like this too, since later sales may have paid it by now.
    if (gain < 0) return this.credits.give(change, { id, sellerId, currency, amount: -gain });
    if (reversesId !== null) return this.credits.takeBack(change, reversesId);
    // Transfers clear debt before they go out, so nothing that is payable turns negative.
    return [{ account: 'seller_debt', sellerId, currency, amount: -gain }];
  }
}
