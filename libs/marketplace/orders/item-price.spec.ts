import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { MAX_AMOUNT } from '#libs/marketplace/money';
import { priceItem } from './item-price.js';

const price = fc.oneof(fc.nat(2000), fc.nat(MAX_AMOUNT));
const rates = fc.record({ percentOff: fc.nat(100), taxRateBps: fc.nat(10_000), feeBps: fc.nat(10_000) });
const SEEDED = { seed: 14, numRuns: 300 };

test.each([
  [1000, 0, 0, { unitAmount: 1000, discountAmount: 0, taxAmount: 0, feeAmount: 100 }],
  [1190, 0, 1900, { unitAmount: 1190, discountAmount: 0, taxAmount: 190, feeAmount: 100 }],
  [999, 15, 2550, { unitAmount: 850, discountAmount: 149, taxAmount: 173, feeAmount: 67 }],
  // The tax is exactly 166.5.
  [999, 0, 2000, { unitAmount: 999, discountAmount: 0, taxAmount: 167, feeAmount: 83 }],
  [999, 100, 2000, { unitAmount: 0, discountAmount: 999, taxAmount: 0, feeAmount: 0 }],
])('%i less %i percent, with tax of %i basis points', (amount, percentOff, taxRateBps, expected) => {
  expect(priceItem(amount, { percentOff, taxRateBps, feeBps: 1000 })).toEqual(expected);
});

test('each part is within its rounding of the exact fraction, and together they never exceed the price', () => {
  const isRounded = fc.property(price, rates, (amount, { percentOff, taxRateBps, feeBps }) => {
    const { unitAmount, discountAmount, taxAmount, feeAmount } = priceItem(amount, { percentOff, taxRateBps, feeBps });
    const isRoundedDown = (part: number, numerator: bigint, divisor: bigint) =>
      BigInt(part) * divisor <= numerator && numerator < BigInt(part + 1) * divisor;
    const grossBps = BigInt(10_000 + taxRateBps);
    return (
      unitAmount + discountAmount === amount &&
      isRoundedDown(discountAmount, BigInt(amount) * BigInt(percentOff), 100n) &&
      isRoundedDown(taxAmount, 2n * BigInt(unitAmount) * BigInt(taxRateBps) + grossBps, 2n * grossBps) &&
      isRoundedDown(feeAmount, BigInt(unitAmount - taxAmount) * BigInt(feeBps), 10_000n) &&
      taxAmount + feeAmount <= unitAmount
    );
  });
  expect(fc.check(isRounded, SEEDED).counterexample).toBeNull();
});

test('tax never changes what the buyer pays, and paying more never leaves the seller less', () => {
  const isFair = fc.property(price, rates, (amount, given) => {
    const [less, more] = [priceItem(amount, given), priceItem(amount + 1, given)];
    const rest = ({ unitAmount, taxAmount, feeAmount }: typeof less) => unitAmount - taxAmount - feeAmount;
    return less.unitAmount === priceItem(amount, { ...given, taxRateBps: 0 }).unitAmount && rest(more) >= rest(less);
  });
  expect(fc.check(isFair, SEEDED).counterexample).toBeNull();
});
