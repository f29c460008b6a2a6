import { describe, expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import type { Caller } from '#libs/accounts/access';
import { MAX_AMOUNT, sumOf } from '#libs/marketplace/money';
import type { Order, OrderItem } from '#libs/marketplace/orders';
import type { RefundPlan } from './refund-plan.js';
import type { RefundInput } from './refund.dto.js';

// The orders index loads @nestjs/throttler, which Jest cannot import on Node 20. Planning needs only this file of it.
const orderAmounts = await import('../orders/order-amounts.js');
jest.unstable_mockModule('#libs/marketplace/orders', () => orderAmounts);
const { planDashboardRefund, planRequestedRefund } = await import('./refund-plan.js');

const SEEDED = { seed: 1, numRuns: 150 };
const DAY = 86_400_000;

const BUYER = { id: 'buyer', role: 'user' } as Caller;
const SELLER = { id: 'seller', role: 'creator' } as Caller;
const ADMIN = { id: 'admin', role: 'admin' } as Caller;
const STRANGER = { id: 'stranger', role: 'creator' } as Caller;

const daysFromNow = (days: number) => new Date(Date.now() + days * DAY);

const item = (id: string, unitAmount: number, fields: Partial<OrderItem> = {}) =>
  ({ id, unitAmount, sellerId: SELLER.id, refundedAmount: 0, chargedBackAmount: 0, ...fields }) as OrderItem;

const ITEMS = [item('a', 1000), item('b', 500), item('c', 300, { sellerId: 'other' }), item('free', 0)];

function plan(caller: Caller, input: RefundInput = {}, fields: Partial<Order> = {}, items = ITEMS) {
  const order = {
    buyerId: BUYER.id,
    status: 'completed',
    currency: 'EUR',
    hasPendingRefund: false,
    hyperswitchPaymentId: 'pay_1',
    shortfallAmount: 0,
    refundDeadline: daysFromNow(1),
    ...fields,
  } as Order;
  return planRequestedRefund(caller, order, items, input);
}

const flat = ({ amount, parts }: RefundPlan) => [amount, Object.fromEntries(parts)];

function errorCode(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return (error as { code?: string }).code;
  }
  return 'no error';
}

describe('a requested refund', () => {
  it('takes the whole order for its buyer or an admin, and names the free item so that its licence ends', () => {
    for (const caller of [BUYER, ADMIN])
      expect(flat(plan(caller))).toEqual([1800, { a: 1000, b: 500, c: 300, free: 0 }]);
  });

  it("takes only a seller's own items", () => {
    expect(flat(plan(SELLER))).toEqual([1500, { a: 1000, b: 500, free: 0 }]);
  });

  it('takes what remains of a named item, once however often it is named', () => {
    const items = [item('a', 1000, { refundedAmount: 300, chargedBackAmount: 100 }), item('b', 500)];
    expect(flat(plan(BUYER, { item_ids: ['a', 'a'] }, {}, items))).toEqual([600, { a: 600 }]);
  });

  it('spreads an amount in proportion, and leaves the free item alone', () => {
    expect(flat(plan(SELLER, { amount: 300 }))).toEqual([300, { a: 200, b: 100 }]);
  });

  it.each<[string, Caller, RefundInput, string]>([
    ['a stranger', STRANGER, {}, 'forbidden'],
    ['a buyer who names an amount', BUYER, { amount: 100 }, 'forbidden'],
    ["a seller who names another's item", SELLER, { item_ids: ['a', 'c'] }, 'forbidden'],
    ['an item of another order', BUYER, { item_ids: ['z'] }, 'validation_failed'],
    ['free items alone', BUYER, { item_ids: ['free'] }, 'order_not_refundable'],
    ["one cent more than the seller's items", SELLER, { amount: 1501 }, 'refund_amount_exceeded'],
  ])('is rejected for %s', (_case, caller, input, code) => {
    expect(errorCode(() => plan(caller, input))).toBe(code);
  });

  it.each<[Partial<Order>, string]>([
    [{ status: 'refund_pending' }, 'refund_already_requested'],
    [{ status: 'disputed', hasPendingRefund: true }, 'refund_already_requested'],
    [{ status: 'disputed' }, 'order_not_refundable'],
    [{ status: 'pending' }, 'order_not_refundable'],
    [{ status: 'refunded' }, 'order_not_refundable'],
    [{ hyperswitchPaymentId: null }, 'order_not_refundable'],
  ])('is rejected, even for an admin, on an order with %j', (order, code) => {
    expect(errorCode(() => plan(ADMIN, {}, order))).toBe(code);
  });

  it('is rejected for an item that is already refunded', () => {
    const items = [item('a', 1000, { refundedAmount: 1000 }), item('b', 500)];
    expect(errorCode(() => plan(BUYER, { item_ids: ['a'] }, {}, items))).toBe('refund_amount_exceeded');
  });

  it("tells a stranger nothing about the order's status", () => {
    expect(errorCode(() => plan(STRANGER, {}, { status: 'refunded' }))).toBe('forbidden');
  });

  it('is left to admins after the deadline', () => {
    const late = { refundDeadline: daysFromNow(-1) };
    for (const caller of [BUYER, SELLER]) expect(errorCode(() => plan(caller, {}, late))).toBe('refund_window_expired');
    expect(plan(ADMIN, {}, late).amount).toBe(1800);
  });

  it('has 14 days on an order with no stored deadline', () => {
    const aged = (days: number) => ({ refundDeadline: null, createdAt: daysFromNow(-days) });
    expect(plan(BUYER, {}, aged(13.9)).amount).toBe(1800);
    expect(errorCode(() => plan(BUYER, {}, aged(14.1)))).toBe('refund_window_expired');
  });
});

describe('any order', () => {
  const price = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: MAX_AMOUNT }));
  const prices = fc.array(price, { minLength: 1, maxLength: 8 });
  const toItems = (amounts: number[]) => amounts.map((amount, index) => item(`item${index}`, amount));
  const total = ({ parts }: RefundPlan) => sumOf([...parts.values()], Number);

  it('is refunded to the cent by any series of partial refunds, and no item gives more than its price', () => {
    fc.assert(
      fc.property(prices, fc.array(price, { maxLength: 6 }), (amounts, requests) => {
        const items = toItems(amounts);
        let left = sumOf(amounts, Number);
        for (const request of [...requests, Infinity]) {
          if (left === 0) break;
          const amount = Math.min(request, left);
          const planned = plan(ADMIN, { amount }, {}, items);
          expect([planned.amount, total(planned)]).toEqual([amount, amount]);
          for (const each of items) {
            const part = planned.parts.get(each.id) ?? 0;
            expect(Number.isInteger(part) && part >= 0 && part <= each.unitAmount - each.refundedAmount).toBe(true);
            each.refundedAmount += part;
          }
          left -= amount;
        }
        expect(items.map(({ refundedAmount }) => refundedAmount)).toEqual(amounts);
      }),
      SEEDED,
    );
  });

  it('keeps a dashboard refund off what a pending refund has reserved', () => {
    fc.assert(
      fc.property(prices, price, price, (amounts, pending, amount) => {
        const items = toItems(amounts);
        const paid = sumOf(amounts, Number);
        const reserved = plan(ADMIN, { amount: Math.min(pending, paid) }, {}, items);
        const planned = planDashboardRefund(items, reserved.parts, amount);
        expect([planned.amount, total(planned)]).toEqual([amount, Math.min(amount, paid - reserved.amount)]);
        for (const { id, unitAmount } of items) {
          expect((planned.parts.get(id) ?? 0) + (reserved.parts.get(id) ?? 0)).toBeLessThanOrEqual(unitAmount);
        }
      }),
      SEEDED,
    );
  });
});
