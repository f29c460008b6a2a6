import { TransitionTable } from '#libs/marketplace/money';

export type OrderStatus =
  'pending' | 'completed' | 'failed' | 'cancelled' | 'refund_pending' | 'refunded' | 'disputed' | 'charged_back';

export const orderTransitions = new TransitionTable<OrderStatus>('order', {
  pending: ['completed', 'failed', 'cancelled'],
  completed: ['refund_pending', 'refunded', 'disputed', 'charged_back'],
  // A payment that arrives after a decline or after expiry still completes the order.
  failed: ['completed', 'cancelled'],
  cancelled: ['completed'],
  refund_pending: ['completed', 'refunded', 'disputed', 'charged_back'],
  refunded: [],
  disputed: ['completed', 'refund_pending', 'refunded', 'charged_back'],
  // Only when an admin accepts that the dispute was won after all.
  charged_back: ['completed', 'refund_pending', 'disputed'],
});
