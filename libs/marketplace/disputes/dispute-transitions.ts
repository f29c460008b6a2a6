import { TransitionTable } from '#libs/marketplace/money';

export type DisputeStatus = 'open' | 'won' | 'lost';

export const disputeTransitions = new TransitionTable<DisputeStatus>('dispute', {
  open: ['won', 'lost'],
  won: ['open', 'lost'],
  // Only when an admin accepts the provider's report that it was won after all.
  lost: ['won'],
});
