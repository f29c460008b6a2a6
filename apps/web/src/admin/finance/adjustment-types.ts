import type { Schemas } from 'veza/client';

export type AdjustmentType = Schemas['AdjustmentView']['type'];

export const ADJUSTMENT_TYPES = ['processor_fee', 'processor_credit', 'goodwill', 'seller_charge'] as const;

export const EFFECTS: Record<AdjustmentType, { booked: string; undone: string }> = {
  processor_fee: {
    booked: 'Records what the card processor kept, as the platform’s cost. No money moves.',
    undone: 'A counter-booking takes the cost out of the books. No money moves.',
  },
  processor_credit: {
    booked: 'Records what the card processor gave, as the platform’s gain. No money moves.',
    undone: 'A counter-booking takes the gain out of the books. No money moves.',
  },
  goodwill: {
    booked: 'The platform pays the seller. It clears their debt first, and the rest is sent through Stripe.',
    undone: 'The payout is withheld, or else taken back at Stripe. If Stripe refuses, it becomes the seller’s debt.',
  },
  seller_charge: {
    booked: 'The seller owes it to the platform. It comes out of their unsent and later payouts in this currency.',
    undone: 'The seller gets it back: it clears their debt first, and the rest is sent through Stripe.',
  },
};

export const isForSeller = (type: AdjustmentType): boolean => type === 'goodwill' || type === 'seller_charge';

export const readersOf = (type: AdjustmentType): string | undefined =>
  isForSeller(type) ? 'The seller reads it in their statement.' : undefined;
