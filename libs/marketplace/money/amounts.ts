import { decimalsOf } from '#libs/platform/config';

/** The most that Hyperswitch takes in one payment, in minor units. */
export const MAX_AMOUNT = 999_999_999;

/** A product is free or costs at least this many minor units. */
export const MIN_PRICE = 50;

/** Minor units as an exact decimal: 1299 EUR is `12.99`, 1299 JPY is `1299`, 1299 KWD is `1.299`. */
export function formatDecimal(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${amount < 0 ? '-' : ''}${digits.slice(0, point)}${decimals > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** `12.99 EUR` */
export function formatMoney(amount: number, currency: string): string {
  return `${formatDecimal(amount, currency)} ${currency}`;
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}
