import { TransitionTable } from '#libs/marketplace/money';

export type RefundStatus = 'pending' | 'succeeded' | 'failed';

export const refundTransitions = new TransitionTable<RefundStatus>('refund', {
  pending: ['succeeded', 'failed'],
  succeeded: [],
  // Only when an admin accepts the provider's report that it was paid after all.
  failed: ['succeeded'],
});
