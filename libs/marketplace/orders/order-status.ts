import type { OrderStatus } from './order-transitions.js';
import type { Order } from './order.entity.js';

/** A paid order's status follows from its refunds and disputes. */
export function statusOfPaidOrder(order: Order): OrderStatus {
  if (order.chargedBackAmount > 0) return 'charged_back';
  if (order.refundedAmount === order.totalAmount) return 'refunded';
  if (order.openDisputes > 0) return 'disputed';
  return order.hasPendingRefund ? 'refund_pending' : 'completed';
}

/** Whether the sellers' transfers must wait. */
export function holdsTransfers(order: Order): boolean {
  return order.hasPendingRefund || order.openDisputes > 0;
}

/** Whether a refund has ended between the two states, or the amount that has gone back has changed. */
export function hasSettled(before: Order, after: Order): boolean {
  const returned = (order: Order): number => order.refundedAmount + order.chargedBackAmount;
  return (before.hasPendingRefund && !after.hasPendingRefund) || returned(before) !== returned(after);
}
