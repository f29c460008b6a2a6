import { expect, it } from '@jest/globals';
import type { Transaction } from '#libs/platform/database';
import { OrderChange } from './order-change.js';
import type { OrderItem } from './order-item.entity.js';
import type { Order } from './order.entity.js';

function changeOf(status: Order['status'], items: Partial<OrderItem>[] = []) {
  const amounts = { totalAmount: 1000, refundedAmount: 0, chargedBackAmount: 0 };
  const order = { id: 'order', buyerId: 'buyer', status, ...amounts, openDisputes: 0, hasPendingRefund: false };
  return new OrderChange({} as Transaction, order as Order, items as OrderItem[]);
}

it('collects the changed fields, with the status that follows from them', () => {
  const change = changeOf('completed');
  change.updatePaidOrder({ hasPendingRefund: true });
  expect(change.order.status).toBe('refund_pending');
  change.updatePaidOrder({ hasPendingRefund: false, refundedAmount: 1000 });
  expect(change.changedFields).toEqual({ status: 'refunded', hasPendingRefund: false, refundedAmount: 1000 });
});

it('changes nothing on a forbidden transition', () => {
  const change = changeOf('pending');
  expect(() => change.updatePaidOrder({ refundedAmount: 1000 })).toThrow('cannot go from pending to refunded');
  expect(change.order).toMatchObject({ status: 'pending', refundedAmount: 0 });
  expect(change.changedFields).toEqual({});
});

it('shows each seller only their own items in an event', () => {
  const change = changeOf('completed', [
    { id: 'a', sellerId: 'ann' },
    { id: 'b', sellerId: 'bob' },
    { id: 'c', sellerId: 'ann' },
  ]);
  change.publish('order.completed', (items) => ({ ids: items.map(({ id }) => id) }));
  expect(change.events).toEqual([
    {
      type: 'order.completed',
      data: { ids: ['a', 'b', 'c'] },
      audience: ['buyer', 'ann', 'bob'],
      views: { ann: { ids: ['a', 'c'] }, bob: { ids: ['b'] } },
    },
  ]);
});

it('balances an adjustment in each currency', () => {
  const change = changeOf('completed');
  change.postAdjustment('order', { amount: -1000, currency: 'EUR' }, { amount: 900, currency: 'USD' });
  expect(change.postings[0]?.entries).toEqual([
    { account: 'provider_clearing', currency: 'EUR', amount: 1000 },
    { account: 'platform_adjustments', currency: 'EUR', amount: -1000 },
    { account: 'provider_clearing', currency: 'USD', amount: -900 },
    { account: 'platform_adjustments', currency: 'USD', amount: 900 },
  ]);
});
