import { describe, expect, it } from '@jest/globals';
import { type OrderStatus, orderTransitions } from './order-transitions.js';

const UNPAID: OrderStatus[] = ['pending', 'failed', 'cancelled'];
const PAID: OrderStatus[] = ['completed', 'refund_pending', 'refunded', 'disputed', 'charged_back'];

const targetsOf = (from: OrderStatus) => orderTransitions.states.filter((to) => orderTransitions.allows(from, to));

describe('order transitions', () => {
  it('has only unpaid and paid statuses', () => {
    expect(orderTransitions.states.toSorted()).toEqual([...UNPAID, ...PAID].toSorted());
  });

  it.each([
    ['pending', ['completed', 'failed', 'cancelled']],
    ['failed', ['completed', 'cancelled']],
    ['cancelled', ['completed']],
  ] as [OrderStatus, OrderStatus[]][])('lets a payment complete a %s order, which goes only to %j', (from, targets) => {
    expect(targetsOf(from)).toEqual(targets);
  });

  it.each(['completed', 'refund_pending', 'disputed'] as const)(
    'lets a %s order reach every other paid status, and no unpaid one',
    (from) => {
      expect(targetsOf(from)).toEqual(PAID.filter((to) => to !== from));
    },
  );

  it('treats refunded as final', () => {
    expect(targetsOf('refunded')).toEqual([]);
  });

  it('lets a reversed chargeback bring the sale back', () => {
    expect(targetsOf('charged_back')).toEqual(['completed', 'refund_pending', 'disputed']);
  });
});
