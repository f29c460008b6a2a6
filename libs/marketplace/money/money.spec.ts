import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { allocate, feeOf, formatMoney, MAX_AMOUNT, sumOf } from './index.js';

const SEEDED = { seed: 1, numRuns: 300 };
const price = fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: MAX_AMOUNT }));
const basisPoints = fc.integer({ min: 0, max: 10_000 });

describe('the fee', () => {
  it('is the largest whole amount that is not above the rate', () => {
    fc.assert(
      fc.property(price, basisPoints, (amount, rate) => {
        const fee = feeOf(amount, rate);
        return fee * 10_000 <= amount * rate && amount * rate < (fee + 1) * 10_000;
      }),
      SEEDED,
    );
  });
});

describe('allocation', () => {
  it('is exact and stays within every limit', () => {
    const limitLists = fc.array(fc.oneof(fc.constant(0), price), { minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(limitLists, fc.maxSafeNat(), (limits, seed) => {
        const amount = seed % (sumOf(limits, Number) + 1);
        const parts = allocate(amount, limits);
        expect(sumOf(parts, Number)).toBe(amount);
        expect(parts.filter((part, index) => !Number.isInteger(part) || part < 0 || part > limits[index]!)).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('is proportional, and refuses what cannot fit', () => {
    expect(allocate(300, [1000, 0, 2000])).toEqual([100, 0, 200]);
    expect(() => allocate(11, [5, 5])).toThrow(RangeError);
  });
});

it.each([
  [1299, 'EUR', '12.99 EUR'],
  [-5, 'USD', '-0.05 USD'],
  [1299, 'JPY', '1299 JPY'],
  [1299, 'KWD', '1.299 KWD'],
  [1299, 'ISK', '12.99 ISK'],
])('writes %d %s as %s', (amount, currency, text) => {
  expect(formatMoney(amount, currency)).toBe(text);
});
