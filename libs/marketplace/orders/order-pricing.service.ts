import { randomBytes, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { covers, type Discount, RedemptionsService } from '#libs/marketplace/discounts';
import { formatMoney, MAX_AMOUNT, MIN_PRICE, sumOf } from '#libs/marketplace/money';
import { type Offer, OffersRepository } from '#libs/marketplace/products';
import { divideProceeds } from '#libs/marketplace/splits';
import { type AppliedTax, BillingService, type BillingView, TaxService } from '#libs/marketplace/tax';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { assertNotReserved } from './exclusives/exclusive-errors.js';
import { type ItemPrice, priceItem } from './item-price.js';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { proceedsOf } from './order-amounts.js';
import type { OrderItem } from './order-item.entity.js';
import type { OrderInput, OrderItemInput } from './order.dto.js';
import type { Order } from './order.entity.js';

/** An order that is not saved yet. */
export interface PricedOrder {
  order: Order;
  items: OrderItem[];
  offers: Offer[];
  billing: BillingView | null;
  /** Those that lower the price of an item. */
  discounts: Discount[];
}

interface PricingOptions {
  /** The order's. */
  id: string;
  lock: boolean;
}

/** An offer at the price that the buyer chose, before any discount. */
interface Line {
  offer: Offer;
  price: number;
  discount?: Discount;
}

export function alreadyOwned(productId: string): Problem {
  return new Problem(409, 'already_owned', `You hold a licence for product ${productId} already. Leave it out.`);
}

export function assertExpectedTotal({ totalAmount, currency }: Order, { expected_total: expected }: OrderInput): void {
  if (expected === undefined || expected === totalAmount) return;
  const [now, shown] = [formatMoney(totalAmount, currency), formatMoney(expected, currency)];
  throw new Problem(409, 'price_changed', `The total is ${now}, not ${shown}. Show the new price, and order again.`);
}

/** Thirty characters, as both Hyperswitch's specification and its server allow. */
const newPaymentId = (): string => `pay_${randomBytes(13).toString('hex')}`;

function toLine(offer: Offer, { amount = offer.unitAmount }: Partial<OrderItemInput> = {}): Line {
  const listed = formatMoney(offer.unitAmount, offer.currency);
  if (!offer.isPayWhatYouWant && amount !== offer.unitAmount) {
    throw new Problem(400, 'fixed_price', `Product ${offer.id} costs ${listed}. Leave its amount out.`);
  }
  if (amount < offer.unitAmount) {
    throw new Problem(400, 'amount_too_low', `Product ${offer.id} costs at least ${listed}. Raise its amount.`);
  }
  return { offer, price: amount };
}

/** Free products do not count, since they cost nothing in any currency. */
function currencyOf(lines: Line[]): string {
  const paid = lines.filter(({ price }) => price > 0);
  const [currency = '', other] = new Set(
    (paid.length > 0 ? paid : lines.slice(0, 1)).map(({ offer }) => offer.currency),
  );
  if (other === undefined) return currency;
  throw new Problem(400, 'mixed_currencies', `An order has one currency. Order in ${currency} and ${other} apart.`);
}

function assertPayable(total: number, currency: string): void {
  if (total > MAX_AMOUNT) {
    const detail = `One payment is at most ${formatMoney(MAX_AMOUNT, currency)}. Split the order.`;
    throw new Problem(400, 'order_too_large', detail);
  }
  if (total > 0 && total < MIN_PRICE) {
    const detail = `The total is ${formatMoney(total, currency)}, and a payment is at least ${formatMoney(MIN_PRICE, currency)}.`;
    throw new Problem(400, 'order_too_small', `${detail} Add a product, or raise an amount.`);
  }
}

/** Validates what a buyer asks for and builds an unsaved order from it. It writes nothing: a quote runs it too. */
@Injectable()
export class OrderPricingService {
  constructor(
    private readonly settings: Settings,
    private readonly offers: OffersRepository,
    private readonly licenses: LicensesRepository,
    private readonly redemptions: RedemptionsService,
    private readonly billing: BillingService,
    private readonly tax: TaxService,
  ) {}

  /** With `lock`, the uses of a discount code stay as they were counted until the transaction ends. */
  async price(tx: Transaction, buyerId: string, input: OrderInput, options: PricingOptions): Promise<PricedOrder> {
    const productIds = input.items.map((item) => item.product_id);
    const offers = await this.findOffers(tx, buyerId, productIds);
    const chosen = offers.map((offer, index) => toLine(offer, input.items[index]));
    const currency = currencyOf(chosen);
    const code = input.discount_code;
    const usable = code ? await this.redemptions.findUsable(tx, { buyerId, code, products: offers }, options) : [];
    const lines = chosen.map((line) => ({ ...line, discount: usable.find((each) => covers(each, line.offer)) }));
    const total = sumOf(lines, (line) => this.priceOf(line, null).unitAmount);
    assertPayable(total, currency);

    const order = this.toOrder({ id: options.id, buyerId, currency, totalAmount: total }, input);
    const billing = await this.billing.resolve(tx, buyerId, input.billing);
    const tax = total > 0 ? await this.tax.rateFor(tx, billing, order.createdAt) : null;
    const items = lines.map((line, position) => this.toItem(order, line, position, tax));
    order.taxAmount = sumOf(items, (item) => item.taxAmount);
    const discounts = usable.filter(({ id }) => items.some(({ discountId }) => discountId === id));
    return { order, items, offers, billing, discounts };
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
      assertNotReserved(offer, buyerId);
      return offer;
    });
    if (owned) throw alreadyOwned(owned.productId);
    return offers;
  }

  private priceOf({ price, discount }: Line, tax: AppliedTax | null): ItemPrice {
    const feeBps = this.settings.PLATFORM_FEE_BPS;
    return priceItem(price, { percentOff: discount?.percentOff ?? 0, taxRateBps: tax?.rateBps ?? 0, feeBps });
  }

  private toOrder(basics: Pick<Order, 'id' | 'buyerId' | 'currency' | 'totalAmount'>, input: OrderInput): Order {
    const now = Date.now();
    const isFree = basics.totalAmount === 0;
    return {
      ...basics,
      status: 'pending',
      taxAmount: 0,
      refundedAmount: 0,
      chargedBackAmount: 0,
      hasPendingRefund: false,
      openDisputes: 0,
      shortfallAmount: 0,
      keepsLicenses: false,
      hyperswitchPaymentId: isFree ? null : newPaymentId(),
      consentWording: input.withdrawal_consent ? this.settings.WITHDRAWAL_CONSENT_WORDING : null,
      consentedAt: input.withdrawal_consent ? new Date(now) : null,
      refundDeadline: new Date(now + this.settings.REFUND_WINDOW),
      paidAt: null,
      expiresAt: new Date(now + this.settings.ORDER_EXPIRE_AFTER),
      isWatched: !isFree,
      checks: 0,
      nextCheckAt: null,
      createdAt: new Date(now),
    };
  }

  private toItem(order: Order, line: Line, position: number, tax: AppliedTax | null): OrderItem {
    const { offer } = line;
    const price = this.priceOf(line, tax);
    const discount = price.discountAmount > 0 ? line.discount : undefined;
    const tracks = offer.releaseTracks.length > 0 ? offer.releaseTracks : [offer];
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
      files: offer.files,
      isExclusive: offer.isExclusive,
      ...price,
      discountId: discount?.id ?? null,
      discountCode: discount?.code ?? null,
      taxRateBps: tax?.rateBps ?? null,
      taxCountry: tax?.country ?? null,
      ...divideProceeds(
        proceedsOf(price),
        offer.sellerId,
        tracks.map(({ split }) => split),
      ),
      refundedAmount: 0,
      chargedBackAmount: 0,
      returnReason: null,
      isReturnDue: false,
      isDuplicate: false,
      createdAt: order.createdAt,
    };
  }
}
