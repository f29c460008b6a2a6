import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { feeOf, sumOf } from '#libs/marketplace/money';
import { remainingOf, splitReversal, splitSale } from './order-amounts.js';
import type { OrderItem } from './order-item.entity.js';

function item(id: string, sellerId: string, unitAmount: number, fields: Partial<OrderItem> = {}): OrderItem {
  const feeAmount = feeOf(unitAmount, 1000);
  return {
    id,
    sellerId,
    unitAmount,
    feeAmount,
    taxAmount: 0,
    refundedAmount: 0,
    chargedBackAmount: 0,
    ...fields,
  } as OrderItem;
}

const amounts = (byId: Record<string, number>) => new Map(Object.entries(byId));

describe('splitSale', () => {
  it("adds up each seller's items, less their fees", () => {
    const items = [item('a', 'ann', 1000), item('b', 'bob', 999), item('c', 'ann', 55)];
    expect(splitSale(items)).toEqual({ shares: amounts({ ann: 950, bob: 900 }), fees: 204, taxes: new Map() });
  });
});

describe('splitReversal', () => {
  const items = [item('a', 'ann', 1000), item('b', 'bob', 3000)];

  it('takes from the named item only', () => {
    expect(splitReversal(items, 500, amounts({ b: 500 }))).toEqual({
      parts: amounts({ b: 500 }),
      shares: amounts({ bob: 450 }),
      fees: 50,
      taxes: new Map(),
      excess: 0,
    });
  });

  it('spreads an amount that names no item in proportion to what remains', () => {
    expect(splitReversal(items, 400, new Map()).parts).toEqual(amounts({ a: 100, b: 300 }));
  });

  it('takes from other items what a chargeback has already taken from the named one', () => {
    const charged = [item('a', 'ann', 1000, { chargedBackAmount: 700 }), item('b', 'bob', 3000)];
    expect(splitReversal(charged, 1000, amounts({ a: 1000 }))).toMatchObject({
      parts: amounts({ a: 300, b: 700 }),
      excess: 0,
    });
  });

  it('reports as excess only what goes beyond the whole order', () => {
    expect(splitReversal(items, 4001, new Map())).toMatchObject({ parts: amounts({ a: 1000, b: 3000 }), excess: 1 });
  });

  it('lists a free item only when it is named', () => {
    const withFree = [...items, item('c', 'ann', 0), item('d', 'ann', 0)];
    expect(splitReversal(withFree, 1000, amounts({ a: 1000, c: 0 })).parts).toEqual(amounts({ a: 1000, c: 0 }));
  });

  it('takes back exactly the sale from each seller and the platform, in any number of steps', () => {
    const prices = fc.array(fc.integer({ min: 0, max: 5000 }), { minLength: 1, maxLength: 5 });
    const steps = fc.array(fc.record({ amount: fc.integer({ min: 1, max: 3000 }), named: fc.nat(6) }));
    const property = fc.property(prices, steps, (unitAmounts, reversals) => {
      const sold = unitAmounts.map((price, index) => item(`${index}`, `seller ${index % 2}`, price));
      const left = splitSale(sold);
      for (const { amount, named } of [...reversals, { amount: 25_000, named: 0 }]) {
        const { parts, shares, fees, excess } = splitReversal(sold, amount, amounts({ [named]: amount }));
        expect(sumOf([...shares.values()], Number) + fees + excess).toBe(amount);
        expect(excess).toBe(Math.max(amount - sumOf(sold, remainingOf), 0));
        for (const one of sold) one.refundedAmount += parts.get(one.id) ?? 0;
        for (const [sellerId, share] of shares) left.shares.set(sellerId, left.shares.get(sellerId)! - share);
        left.fees -= fees;
      }
      expect(new Set([left.fees, ...left.shares.values(), ...sold.map(remainingOf)])).toEqual(new Set([0]));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
