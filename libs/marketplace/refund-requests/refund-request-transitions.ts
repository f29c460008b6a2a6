import { TransitionTable } from '#libs/marketplace/money';

export type RefundRequestStatus = 'open' | 'approved' | 'declined' | 'closed';

/** `closed`: the money went back another way. An approved request opens again when its refund fails. */
export const refundRequestTransitions = new TransitionTable<RefundRequestStatus>('refund request', {
  open: ['approved', 'declined', 'closed'],
  approved: ['open'],
  declined: [],
  closed: [],
});
