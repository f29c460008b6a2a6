import { TransitionTable } from '#libs/marketplace/money';

export type RefundRequestStatus = 'open' | 'approved' | 'declined' | 'closed';

/** `closed`: the money went back another way. A request opens again when that is undone, or its own refund fails. */
export const refundRequestTransitions = new TransitionTable<RefundRequestStatus>('refund request', {
  open: ['approved', 'declined', 'closed'],
  approved: ['open'],
  declined: [],
  closed: ['open'],
});
