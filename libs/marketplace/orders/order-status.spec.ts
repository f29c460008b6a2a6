import { expect, it } from '@jest/globals';
import { holdsTransfers, statusOfPaidOrder } from './order-status.js';
import type { Order } from './order.entity.js';

const PAID = { totalAmount: 1000, refundedAmount: 0, chargedBackAmount: 0, openDisputes: 0, hasPendingRefund: false };

it.each([
  [{}, 'completed', false],
  [{ refundedAmount: 999 }, 'completed', false],
  [{ refundedAmount: 1000 }, 'refunded', false],
  [{ hasPendingRefund: true }, 'refund_pending', true],
  [{ openDisputes: 1 }, 'disputed', true],
  [{ openDisputes: 2, hasPendingRefund: true }, 'disputed', true],
  [{ openDisputes: 1, refundedAmount: 1000 }, 'refunded', true],
  [{ chargedBackAmount: 1 }, 'charged_back', false],
  [{ chargedBackAmount: 400, refundedAmount: 600, openDisputes: 1 }, 'charged_back', true],
])('a paid order of 1000 with %j is %s (transfers wait: %s)', (fields, status, isHolding) => {
  const order = { ...PAID, ...fields } as Order;
  expect(statusOfPaidOrder(order)).toBe(status);
  expect(holdsTransfers(order)).toBe(isHolding);
});
