import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { allocate, formatMoney, sumOf } from '#libs/marketplace/money';
import {
  type ItemAmounts,
  type OrderChange,
  remainingOf,
  SaleRestorationService,
  SaleReversalService,
} from '#libs/marketplace/orders';
import { RefundExcessService } from '#libs/marketplace/refunds';
import type { Dispute } from './dispute.entity.js';
import { DisputesRepository } from './disputes.repository.js';

/** The subject of a chargeback's postings and alerts. A dispute can be lost again after it was reversed. */
export const chargebackIdOf = ({ id, reversals }: Dispute): string => (reversals === 0 ? id : `${id}:${reversals}`);

/** A bank names no items. An amount that is what remains of one item, and of no other, is taken to mean that item. */
function disputedItem({ items }: OrderChange, amount: number): ItemAmounts {
  const matching = items.filter((item) => remainingOf(item) === amount);
  return new Map(matching.length === 1 ? matching.map(({ id }) => [id, amount]) : []);
}

/** Books the money of a lost dispute, and of one that is won afterwards. Runs under the order's lock. */
@Injectable()
export class ChargebacksService {
  constructor(
    private readonly disputes: DisputesRepository,
    private readonly saleReversal: SaleReversalService,
    private readonly saleRestoration: SaleRestorationService,
    private readonly refundExcess: RefundExcessService,
    private readonly alerts: AlertsService,
  ) {}

  async book(change: OrderChange, dispute: Dispute): Promise<void> {
    const { amount } = dispute;
    const id = chargebackIdOf(dispute);
    const parts = disputedItem(change, amount);
    const taken = await this.saleReversal.reverse(change, { kind: 'chargeback', id, amount, parts });
    await this.disputes.saveChargeback(change.tx, dispute.id, taken);
    await this.askAboutLicenses(change, id);
  }

  /** `dispute` is as it was booked. It must be stored as won already. */
  async reverse(change: OrderChange, dispute: Dispute): Promise<void> {
    const { tx, order } = change;
    const id = chargebackIdOf(dispute);
    const parts = await this.partsOf(change, dispute);
    await this.saleRestoration.restore(change, { id, amount: dispute.amount, parts });
    await this.disputes.saveChargeback(tx, dispute.id, { parts: new Map(), excess: 0 });
    await this.alerts.settle(tx, id, 'paid_twice');
    // What went back to the buyer while the sale stood charged back now comes out of the sale.
    await this.absorbExcess(change, id);
    await this.refundExcess.absorb(change, id);
    if (order.chargedBackAmount === 0 || order.keepsLicenses) await this.saleRestoration.restoreLicenses(change);
    await this.askAboutLicenses(change, `${id}:reversed`);
  }

  private async absorbExcess(change: OrderChange, causeId: string): Promise<void> {
    for (const other of await this.disputes.findWithExcess(change.tx, change.order.id)) {
      const earlier = await this.partsOf(change, other);
      const loss = { kind: 'chargeback', id: chargebackIdOf(other), amount: other.excessAmount } as const;
      const taken = await this.saleReversal.absorb(change, { ...loss, parts: earlier }, causeId);
      await this.disputes.saveChargeback(change.tx, other.id, taken);
    }
  }

  /** A chargeback of release 1.0.0 has no parts. It took what no recorded one accounts for. */
  private async partsOf({ tx, order, items }: OrderChange, dispute: Dispute): Promise<ItemAmounts> {
    const recorded = await this.disputes.findParts(tx, order.id);
    const own = recorded.filter(({ disputeId }) => disputeId === dispute.id);
    if (own.length > 0) return new Map(own.map(({ orderItemId, amount }) => [orderItemId, amount]));
    const unclaimed = items.map(
      ({ id, chargedBackAmount }) =>
        chargedBackAmount - sumOf(recorded, (part) => (part.orderItemId === id ? part.amount : 0)),
    );
    const amounts = allocate(dispute.amount - dispute.excessAmount, unclaimed);
    return new Map(items.map(({ id }, index) => [id, amounts[index] ?? 0]));
  }

  /** An order has one such alert open at most, with its present figures. */
  private async askAboutLicenses({ tx, order, items }: OrderChange, subjectId: string): Promise<void> {
    await this.alerts.settleForOrder(tx, order.id, 'dispute_partial');
    const remaining = sumOf(items, remainingOf);
    if (order.chargedBackAmount === 0 || order.keepsLicenses || remaining === 0) return;
    const summary =
      `${formatMoney(order.chargedBackAmount, order.currency)} was charged back and the order's licences have ended, ` +
      `but ${formatMoney(remaining, order.currency)} is still paid. Accept to give back the licences that it pays ` +
      'for, or refund it.';
    await this.alerts.raise(tx, { kind: 'dispute_partial', subjectId, orderId: order.id, summary });
  }
}
