export const HOLD_CAUSES = {
  payout_hold: "an admin holds the seller's payouts",
  suspension: 'the seller is suspended',
  takedown: 'a track that it pays for is taken down',
  refund_request: 'its buyer has asked for a refund',
};

export type HoldCause = keyof typeof HOLD_CAUSES;
