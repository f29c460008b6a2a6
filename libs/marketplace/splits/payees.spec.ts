import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { MAX_AMOUNT, sumOf } from '#libs/marketplace/money';
import { divideProceeds } from './payees.js';

const split = (shares: Record<string, number>) =>
  Object.entries(shares).map(([userId, shareBps]) => ({ userId, shareBps }));

describe('divideProceeds', () => {
  it('stores no payees when the seller gets all', () => {
    const none = { payeeIds: null, payeeAmounts: null };
    expect(divideProceeds(900, 'ann', [null, split({ ann: 10_000 })])).toEqual(none);
    expect(divideProceeds(0, 'ann', [split({ ann: 5000, bob: 5000 })])).toEqual(none);
    expect(divideProceeds(45, 'ann', [split({ bob: 1, ann: 9999 })])).toEqual(none);
  });

  it('gives the last cents to the largest remainders', () => {
    expect(divideProceeds(101, 'ann', [split({ cat: 1660, bob: 3340, ann: 5000 })])).toEqual({
      payeeIds: ['ann', 'bob', 'cat'],
      payeeAmounts: [50, 34, 17],
    });
  });

  it('spreads a release over its tracks first', () => {
    expect(divideProceeds(901, 'ann', [split({ bob: 10_000 }), null, split({ bob: 2500, cat: 7500 })])).toEqual({
      payeeIds: ['bob', 'ann', 'cat'],
      payeeAmounts: [376, 300, 225],
    });
  });

  it('pays out exactly the proceeds, and each payee less than a cent from their share', () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 9999 }), { minLength: 1, maxLength: 9 });
    const proceeds = fc.oneof(fc.integer({ min: 1, max: 2000 }), fc.integer({ min: 1, max: MAX_AMOUNT }));
    const property = fc.property(proceeds, cuts, (amount, points) => {
      const ends = [...points.sort((a, b) => a - b), 10_000];
      const shares = ends.map((end, index) => ({ userId: `${index}`, shareBps: end - (ends[index - 1] ?? 0) }));
      const { payeeIds, payeeAmounts } = divideProceeds(amount, 'ann', [shares]);
      expect(sumOf(payeeAmounts!, Number)).toBe(amount);
      for (const { userId, shareBps } of shares) {
        const paid = payeeAmounts![payeeIds!.indexOf(userId)] ?? 0;
        expect(Math.abs(paid * 10_000 - amount * shareBps)).toBeLessThan(10_000);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
