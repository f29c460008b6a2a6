export const HOLD_CAUSES = {
  payout_hold: "an admin holds the seller's payouts",
  suspension: 'the seller is suspended',
  takedown: 'a track that it pays for is taken down',
};

export type HoldCause = keyof typeof HOLD_CAUSES;
