import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { feeOf, MAX_AMOUNT, splitByLargestRemainder, sumOf } from '#libs/marketplace/money';
import {
  type ItemAmounts,
  payeeAmountsOf,
  proceedsOf,
  remainingOf,
  type Split,
  splitRestoration,
  splitReversal,
  splitSale,
  taxEntries,
} from './order-amounts.js';
import type { OrderItem } from './order-item.entity.js';

const SEEDED = { seed: 1, numRuns: 200 };
const UNRETURNED = { sellerId: 'payee 0', refundedAmount: 0, chargedBackAmount: 0 };

interface ItemTerms {
  price: number;
  rate: number;
  feeBps: number;
  weights: number[];
}

const itemTerms = fc.record<ItemTerms>({
  price: fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: MAX_AMOUNT / 9 })),
  rate: fc.constantFrom(0, 550, 1900, 2700, 10_000),
  feeBps: fc.constantFrom(0, 1000, 3333, 9999, 10_000),
  weights: fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 1, maxLength: 10 }),
});

function toItem({ price, rate, feeBps, weights }: ItemTerms, id = 0) {
  const taxAmount = Math.round((price * rate) / (10_000 + rate));
  const feeAmount = feeOf(price - taxAmount, feeBps);
  const amounts = splitByLargestRemainder(price - taxAmount - feeAmount, weights).filter(Boolean);
  const payees = amounts.length > 1 && {
    payeeAmounts: amounts.sort((a, b) => b - a),
    payeeIds: amounts.map((_, index) => `payee ${index}`),
  };
  return { ...UNRETURNED, id: `${id}`, unitAmount: price, taxAmount, feeAmount, ...payees } as OrderItem;
}

/** What a split moves, by account, without the zeros. */
function accountsOf({ shares, fees, taxes }: Split): Map<string, number> {
  const all: [string, number][] = [...shares, ['fees', fees], ...taxes];
  return new Map(all.filter(([, amount]) => amount !== 0));
}

/** An order whose accounts are kept by adding up what each step moves, as the ledger does. */
class Books {
  readonly held: Map<string, number>;

  constructor(readonly items: OrderItem[]) {
    this.held = accountsOf(splitSale(items));
  }

  reverse(amount: number, named: ItemAmounts = new Map()): ItemAmounts {
    const split = splitReversal(this.items, amount, named);
    this.move(split, split.parts, -1);
    return split.parts;
  }

  restore(parts: ItemAmounts): void {
    this.move(splitRestoration(this.items, parts), parts, 1);
  }

  private move(split: Split, parts: ItemAmounts, sign: 1 | -1): void {
    const moved = [...accountsOf(split)];
    for (const [account, amount] of moved) this.held.set(account, this.held.get(account)! + sign * amount);
    for (const item of this.items) item.refundedAmount -= sign * (parts.get(item.id) ?? 0);
    expect(moved.filter(([account, amount]) => !(amount > 0 && this.held.get(account)! >= 0))).toEqual([]);
    expect(sumOf([...this.held.values()], Number)).toBe(sumOf(this.items, remainingOf));
  }
}

const order = fc.array(itemTerms, { minLength: 1, maxLength: 3 });
const sizes = fc.oneof(
  fc.integer({ min: 1, max: 3 }),
  fc.integer({ min: 1, max: 150 }),
  fc.integer({ min: 1, max: 5e7 }),
);

describe('an order with tax and payees', () => {
  it('is sold for exactly its tax, its fee and what each payee was promised', () => {
    const property = fc.property(itemTerms, (terms) => {
      const item = toItem(terms);
      const { shares, fees, taxes } = splitSale([item]);
      expect([[...shares], fees, taxes.get(item.id) ?? 0]).toEqual([
        payeeAmountsOf(item),
        item.feeAmount,
        item.taxAmount,
      ]);
    });
    fc.assert(property, SEEDED);
  });

  it('never gives more than an account holds, and ends at zero after any refunds, chargebacks and restorations', () => {
    const steps = fc.array(fc.record({ amount: sizes, named: fc.nat(4), restores: fc.option(fc.nat(), { freq: 2 }) }));
    const property = fc.property(order, steps, (terms, sequence) => {
      const books = new Books(terms.map(toItem));
      const taken: ItemAmounts[] = [];
      for (const { amount, named, restores } of sequence) {
        taken.push(books.reverse(amount, new Map([[`${named}`, amount]])));
        if (restores !== null) books.restore(taken.splice(restores % taken.length, 1)[0]!);
      }
      books.reverse(MAX_AMOUNT);
      expect(new Set(books.held.values())).toEqual(new Set([0]));
    });
    fc.assert(property, SEEDED);
  });

  it('stands after a reversed chargeback as if there had been none, also with a refund in between', () => {
    const property = fc.property(order, sizes, sizes, (terms, chargeback, refund) => {
      const [disputed, undisputed] = [new Books(terms.map(toItem)), new Books(terms.map(toItem))];
      const chargedBack = disputed.reverse(chargeback);
      const refunded = disputed.reverse(refund);
      disputed.restore(chargedBack);
      undisputed.reverse(sumOf([...refunded.values()], Number), refunded);
      expect(disputed.held).toEqual(undisputed.held);
    });
    fc.assert(property, SEEDED);
  });

  it('keeps the tax within a cent of its proportion, and each payee within two', () => {
    const property = fc.property(itemTerms, fc.array(sizes), (terms, amounts) => {
      const item = toItem(terms);
      const books = new Books([item]);
      for (const amount of amounts) books.reverse(amount);
      const held = (account: string) => books.held.get(account) ?? 0;
      expect(Math.abs(held(item.id) - (item.taxAmount * remainingOf(item)) / item.unitAmount)).toBeLessThan(1);
      const left = sumOf(payeeAmountsOf(item), ([id]) => held(id)) / Math.max(proceedsOf(item), 1);
      for (const [id, amount] of payeeAmountsOf(item)) expect(Math.abs(held(id) - amount * left)).toBeLessThan(2);
    });
    fc.assert(property, SEEDED);
  });

  it('returns the fee of an untaxed item by the running total', () => {
    const item = { ...UNRETURNED, id: 'a', unitAmount: 999, taxAmount: 0, feeAmount: 149 } as OrderItem;
    const feeAfter = (refundedAmount: number) => splitReversal([{ ...item, refundedAmount }], 333, new Map()).fees;
    expect([0, 333, 666].map(feeAfter)).toEqual([49, 50, 50]);
  });

  it('books one tax entry for each country and rate', () => {
    const rates = [1900, 700, 1900].map((taxRateBps, id) => ({ id: `${id}`, taxCountry: 'DE', taxRateBps }));
    const taxes = new Map(Object.entries({ 0: 10, 1: 20, 2: 40 }));
    expect(taxEntries(rates as OrderItem[], taxes, 'EUR', -1)).toMatchObject([
      { account: 'tax_payable', taxCountry: 'DE', taxRateBps: 1900, amount: -50 },
      { account: 'tax_payable', taxCountry: 'DE', taxRateBps: 700, amount: -20 },
    ]);
  });
});
