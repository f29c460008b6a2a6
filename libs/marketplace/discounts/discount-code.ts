import type { Discount } from './discount.entity.js';

export const MAX_CODE_LENGTH = 64;

/** One spelling for every letter case and width: `straße`, `STRASSE` and `ＳＴＲＡＳＳＥ` are one code. */
export function codeKeyOf(code: string): string {
  // Turkish İ becomes an i with a combining dot in lower case.
  return code.normalize('NFKC').toLowerCase().replaceAll('i\u0307', 'i').toUpperCase();
}

export interface SellersProduct {
  id: string;
  sellerId: string;
  isExclusive: boolean;
}

export function covers({ sellerId, productIds, percentOff }: Discount, product: SellersProduct): boolean {
  // A free exclusive has no payment whose refund could undo it, so its seller must have named it.
  const isImplied = !(product.isExclusive && percentOff === 100);
  return sellerId === product.sellerId && (productIds?.includes(product.id) ?? isImplied);
}
