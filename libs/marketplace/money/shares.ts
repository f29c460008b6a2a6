import { sumOf } from './amounts.js';

/** Rounded down. The product of two amounts can pass 2^53, hence BigInt. */
function proportion(amount: number, numerator: number, denominator: number): number {
  return denominator === 0 ? 0 : Number((BigInt(amount) * BigInt(numerator)) / BigInt(denominator));
}

export function feeOf(price: number, basisPoints: number): number {
  return proportion(price, basisPoints, 10_000);
}

/**
 * The fee that the platform returns when `amount` more of an item is refunded. It is computed from the running total,
 * so rounding never accumulates: however an item is refunded, the parts add up to its fee.
 */
export function feeReturned(item: { price: number; fee: number; returned: number }, amount: number): number {
  const { price, fee, returned } = item;
  if (amount < 0 || returned + amount > price) throw new RangeError(`Cannot return ${amount} of ${price - returned}`);
  return proportion(fee, returned + amount, price) - proportion(fee, returned, price);
}

/** Splits `amount` in proportion to `limits`, exactly, with no part above its limit. */
export function allocate(amount: number, limits: readonly number[]): number[] {
  let left = amount;
  let room = sumOf(limits, (limit) => limit);
  if (amount < 0 || amount > room) throw new RangeError(`Cannot fit ${amount} into ${room}`);
  return limits.map((limit) => {
    const part = proportion(left, limit, room);
    left -= part;
    room -= limit;
    return part;
  });
}
