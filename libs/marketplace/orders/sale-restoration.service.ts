import { Injectable } from '@nestjs/common';
import { sumOf } from '#libs/marketplace/money';
import { violatedUniqueConstraint } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { ExclusivesService } from './exclusives/exclusives.service.js';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { type ItemAmounts, remainingOf, splitRestoration, taxEntries } from './order-amounts.js';
import type { OrderChange } from './order-change.js';
import type { OrderItem } from './order-item.entity.js';
import { OrdersRepository } from './orders.repository.js';
import { PayoutsPort } from './payouts-port.js';
import { ReturnsService } from './returns/returns.service.js';

export interface ReversedChargeback {
  id: string;
  /** What the provider has paid back to us. */
  amount: number;
  /** What the chargeback had taken of each item. */
  parts: ItemAmounts;
}

const isReplaced = (item: OrderItem): boolean => item.isDuplicate || item.returnReason === 'exclusive_resold';

/** Undoes what `SaleReversalService` did for a chargeback. */
@Injectable()
export class SaleRestorationService {
  constructor(
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly returns: ReturnsService,
    private readonly exclusives: ExclusivesService,
  ) {}

  async restore(change: OrderChange, { id, amount, parts }: ReversedChargeback): Promise<void> {
    const { tx, order, items } = change;
    const { currency } = order;
    await this.exclusives.lock(change);
    const { shares, fees, taxes } = splitRestoration(items, parts);
    const excess = amount - sumOf([...parts.values()], Number);
    for (const item of items.filter((each) => parts.get(each.id))) {
      item.chargedBackAmount -= parts.get(item.id) ?? 0;
      await this.orders.updateItem(tx, item.id, { chargedBackAmount: item.chargedBackAmount });
    }
    change.updatePaidOrder({
      chargedBackAmount: sumOf(items, (item) => item.chargedBackAmount),
      shortfallAmount: order.shortfallAmount + Math.max(-excess, 0),
    });
    change.postings.push({
      kind: 'chargeback_reversal',
      subject: id,
      entries: [
        { account: 'provider_clearing', currency, amount: -amount },
        { account: 'platform_fees', currency, amount: fees },
        ...taxEntries(items, taxes, currency, 1, parts),
        { account: 'platform_adjustments', currency, amount: excess },
        ...(await this.payouts.handler.restoreShares(change, shares)),
      ],
    });
    // The price of an item that was never delivered is with us again, and must still go back.
    for (const kind of ['duplicate_purchase', 'return_failed'] as const) await this.returns.retry(change, kind);
  }

  /**
   * Gives back the licences that are paid for. An item that the buyer has bought again since is refunded instead,
   * and so is an exclusive that has gone to another order.
   */
  async restoreLicenses(change: OrderChange): Promise<void> {
    const { tx, order, items } = change;
    await this.exclusives.lock(change);
    const paidFor = items.filter((item) => !isReplaced(item) && (item.unitAmount === 0 || remainingOf(item) > 0));
    for (const item of paidFor.toSorted((a, b) => (a.productId < b.productId ? -1 : 1))) {
      const license = await this.licenses.findRestorable(tx, item);
      if (!license) continue;
      if (await this.licenses.findActive(tx, order.buyerId, [item.productId])) {
        await this.returns.mark(change, item, 'already_owned');
        continue;
      }
      if (await this.exclusives.isTaken(change, item)) {
        await this.returns.mark(change, item, 'exclusive_resold');
        continue;
      }
      await this.licenses.restore(tx, license.id).catch((error: unknown) => {
        if (violatedUniqueConstraint(error) !== 'licenses_held_idx') throw error;
        throw new Problem(409, 'alert_outdated', 'The buyer has just bought one of the products again. Try again.');
      });
      change.audit('license.restored', license.id, { item_id: item.id });
      await this.exclusives.withdrawOffers(change, [item]);
    }
  }
}
