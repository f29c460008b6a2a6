import { randomBytes, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { feeOf, formatMoney, MAX_AMOUNT, sumOf } from '#libs/marketplace/money';
import { type Offer, OffersRepository } from '#libs/marketplace/products';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { LicensesRepository } from './licenses/licenses.repository.js';
import type { OrderItem } from './order-item.entity.js';
import type { Order } from './order.entity.js';

export function alreadyOwned(productId: string): Problem {
  return new Problem(409, 'already_owned', `You hold a licence for product ${productId} already. Leave it out.`);
}

/** Thirty characters, as both Hyperswitch's specification and its server allow. */
const newPaymentId = (): string => `pay_${randomBytes(13).toString('hex')}`;

/** Free products do not count, since they cost nothing in any currency. */
function currencyOf(offers: Offer[]): string {
  const paid = offers.filter(({ unitAmount }) => unitAmount > 0);
  const [currency = '', other] = new Set((paid.length > 0 ? paid : offers.slice(0, 1)).map((offer) => offer.currency));
  if (other === undefined) return currency;
  throw new Problem(400, 'mixed_currencies', `An order has one currency. Order in ${currency} and ${other} apart.`);
}

/** Validates a list of products and builds an unsaved order from it. */
@Injectable()
export class OrderPricingService {
  constructor(
    private readonly settings: Settings,
    private readonly offers: OffersRepository,
    private readonly licenses: LicensesRepository,
  ) {}

  async price(
    tx: Transaction,
    id: string,
    buyerId: string,
    productIds: string[],
  ): Promise<{ order: Order; items: OrderItem[]; offers: Offer[] }> {
    const offers = await this.findOffers(tx, buyerId, productIds);
    const currency = currencyOf(offers);
    const totalAmount = sumOf(offers, (offer) => offer.unitAmount);
    if (totalAmount > MAX_AMOUNT) {
      const detail = `One payment is at most ${formatMoney(MAX_AMOUNT, currency)}. Split the order.`;
      throw new Problem(400, 'order_too_large', detail);
    }
    const now = Date.now();
    const order: Order = {
      id,
      buyerId,
      status: 'pending',
      currency,
      totalAmount,
      taxAmount: 0,
      refundedAmount: 0,
      chargedBackAmount: 0,
      hasPendingRefund: false,
      openDisputes: 0,
      shortfallAmount: 0,
      keepsLicenses: false,
      hyperswitchPaymentId: totalAmount > 0 ? newPaymentId() : null,
      refundDeadline: new Date(now + this.settings.REFUND_WINDOW),
      paidAt: null,
      expiresAt: new Date(now + this.settings.ORDER_EXPIRE_AFTER),
      isWatched: totalAmount > 0,
      checks: 0,
      nextCheckAt: null,
      createdAt: new Date(now),
    };
    return { order, offers, items: offers.map((offer, position) => this.toItem(order, offer, position)) };
  }

  private async findOffers(tx: Transaction, buyerId: string, productIds: string[]): Promise<Offer[]> {
    if (new Set(productIds).size < productIds.length) {
      throw Problem.invalid({ field: 'items', message: 'must name each product once' });
    }
    const [onSale, owned] = await Promise.all([
      this.offers.find(tx, productIds),
      this.licenses.findActive(tx, buyerId, productIds),
    ]);
    const found = new Map(onSale.map((offer) => [offer.id, offer]));
    const offers = productIds.map((id) => {
      const offer = found.get(id);
      if (!offer) throw new Problem(404, 'not_found', `Product ${id} is not on sale. Leave it out.`);
      if (offer.sellerId === buyerId) throw new Problem(400, 'own_product', `You sell product ${id}. Leave it out.`);
      return offer;
    });
    if (owned) throw alreadyOwned(owned.productId);
    return offers;
  }

  private toItem(order: Order, offer: Offer, position: number): OrderItem {
    return {
      id: randomUUID(),
      orderId: order.id,
      position,
      productId: offer.id,
      sellerId: offer.sellerId,
      trackId: offer.trackId,
      trackVersionId: offer.trackVersionId,
      releaseId: offer.releaseId,
      title: offer.title,
      licenseType: offer.licenseType,
      licenseTerms: offer.licenseTerms,
      files: ['original'],
      isExclusive: offer.isExclusive,
      unitAmount: offer.unitAmount,
      discountAmount: 0,
      taxAmount: 0,
      taxRateBps: null,
      taxCountry: null,
      payeeIds: null,
      payeeAmounts: null,
      feeAmount: feeOf(offer.unitAmount, this.settings.PLATFORM_FEE_BPS),
      refundedAmount: 0,
      chargedBackAmount: 0,
      returnReason: null,
      isReturnDue: false,
      isDuplicate: false,
      createdAt: order.createdAt,
    };
  }
}
