import { sumOf } from './amounts.js';

/** Rounded down. The product of two amounts can pass 2^53, hence BigInt. */
export function proportion(amount: number, numerator: number, denominator: number): number {
  return denominator === 0 ? 0 : Number((BigInt(amount) * BigInt(numerator)) / BigInt(denominator));
}

export function feeOf(price: number, basisPoints: number): number {
  return proportion(price, basisPoints, 10_000);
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

/** Splits `amount` by `weights`. What rounding down leaves goes to the largest remainders, of equal ones to the first. */
export function splitByLargestRemainder(amount: number, weights: readonly number[]): number[] {
  const total = sumOf(weights, Number);
  const parts = weights.map((weight) => ({
    amount: proportion(amount, weight, total),
    remainder: Number((BigInt(amount) * BigInt(weight)) % BigInt(total)),
  }));
  const left = amount - sumOf(parts, (part) => part.amount);
  for (const part of parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, left)) part.amount += 1;
  return parts.map((part) => part.amount);
}

/**
 * Splits a running total in proportion to `limits`: each takes its part, rounded half up, of what those before it have
 * left. Unlike with largest remainders, no part shrinks when the total grows. It is most even with the largest first.
 */
export function splitRunningTotal(total: number, limits: readonly number[]): number[] {
  let left = total;
  let room = sumOf(limits, Number);
  if (total < 0 || total > room) throw new RangeError(`Cannot fit ${total} into ${room}`);
  return limits.map((limit) => {
    const part = Math.ceil(proportion(2 * left, limit, room) / 2);
    left -= part;
    room -= limit;
    return part;
  });
}
