import { feeOf } from '#libs/marketplace/money';
import type { OrderItem } from './order-item.entity.js';

export type ItemPrice = Pick<OrderItem, 'unitAmount' | 'discountAmount' | 'taxAmount' | 'feeAmount'>;

export interface PriceRates {
  percentOff: number;
  taxRateBps: number;
  feeBps: number;
}

/** The tax inside `gross`, rounded half up. The largest amount times twice the largest rate is far below 2^53. */
function taxIncludedIn(gross: number, rateBps: number): number {
  const divisor = 10_000 + rateBps;
  return Math.floor((2 * gross * rateBps + divisor) / (2 * divisor));
}

/** The discount, rounded down, comes off the price. The tax is inside what is left, and the fee is on the rest. */
export function priceItem(price: number, { percentOff, taxRateBps, feeBps }: PriceRates): ItemPrice {
  const discountAmount = Math.floor((price * percentOff) / 100);
  const unitAmount = price - discountAmount;
  const taxAmount = taxIncludedIn(unitAmount, taxRateBps);
  return { unitAmount, discountAmount, taxAmount, feeAmount: feeOf(unitAmount - taxAmount, feeBps) };
}
