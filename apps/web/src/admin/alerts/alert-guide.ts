import type { Schemas } from 'veza/client';

export type Alert = Schemas['AlertView'];
export type AlertAction = Alert['actions'][number];

interface Guide {
  title: string;
  story: string;
  /** The button's label, and what pressing it does to the money. */
  actions: Partial<Record<AlertAction, [label: string, effect: string]>>;
}

const RECHECK: [string, string] = [
  'Check again',
  'Reads the provider’s record and books whatever is new in it. The alert closes if that settles it.',
];

const SALE_TAKEN_BACK: [string, string] = [
  'The money never came',
  'Takes the sale back as a lost dispute does: the sellers and the platform lose their shares, and the licences end.',
];

const REFUND_RETRY: Guide['actions'] = {
  retry: ['Refund again', 'Sends the buyer a new refund for the item.'],
  dismiss: ['Dismiss', 'Moves and books nothing. Choose it once you have returned the money another way.'],
};

export const ALERT_GUIDE: Record<Alert['kind'], Guide> = {
  payment_mismatch: {
    title: 'A payment does not match its order',
    story: 'The buyer paid another amount or currency, so the order has not been completed.',
    actions: {
      accept: [
        'Accept the payment',
        'Completes the order at its own price. The platform bears or keeps the difference.',
      ],
      recheck: RECHECK,
      dismiss: ['Dismiss', 'Moves and books nothing. Refund the payment in the provider’s dashboard first.'],
    },
  },
  payment_review: {
    title: 'A payment is undecided',
    story:
      'The provider has it in review, reports it in conflicting ways, or cancelled it after taking the money. Settle it there first.',
    actions: {
      recheck: RECHECK,
      accept: SALE_TAKEN_BACK,
      dismiss: ['Dismiss', 'Moves and books nothing. The order stays as it is.'],
    },
  },
  duplicate_purchase: {
    title: 'A buyer paid twice for one product',
    story: 'The automatic refund of the second purchase failed, so the buyer is still owed that money.',
    actions: REFUND_RETRY,
  },
  return_failed: {
    title: 'An automatic refund failed',
    story: 'An item was paid for that cannot be sold or was taken down, and the buyer is still owed that money.',
    actions: REFUND_RETRY,
  },
  refund_unresolved: {
    title: 'A refund has no outcome',
    story:
      'Nobody knows yet whether the buyer got the money. If checking again does not help, ask the card processor before you decide.',
    actions: {
      recheck: RECHECK,
      mark_succeeded: [
        'The buyer was paid',
        'Books the refund. The sellers’ shares are taken back, and wholly refunded items lose their licences.',
      ],
      mark_failed: [
        'The buyer was not paid',
        'Books nothing, and a new refund may be asked for. If you are wrong, the buyer can be paid twice.',
      ],
    },
  },
  refund_mismatch: {
    title: 'A refund differs from what was asked',
    story: 'The provider names another amount, currency or payment. Compare it with the provider’s dashboard.',
    actions: {
      recheck: RECHECK,
      mark_succeeded: [
        'Book it as asked',
        'Books the amount that was asked for. The platform bears or keeps the difference.',
      ],
      mark_failed: ['It was not made', 'Books nothing. The sale and its licences stand.'],
    },
  },
  refund_contradiction: {
    title: 'The provider changed its word on a refund',
    story: 'A refund that was settled is now reported the other way, or as in review.',
    actions: {
      accept: [
        'Accept the new report',
        'A refund that had failed is booked now. For one that had succeeded, the money is booked as back with the platform: the sale stays undone, so pay the buyer another way.',
      ],
      dismiss: ['The report is wrong', 'Moves and books nothing.'],
    },
  },
  refund_unbooked: {
    title: 'A refund could not be booked',
    story: 'It was made in the provider’s dashboard, and came with no amount in the order’s currency.',
    actions: { recheck: RECHECK, dismiss: ['Dismiss', 'Books nothing, so the books go on without this refund.'] },
  },
  refund_request_escalated: {
    title: 'A refund request waits for an admin',
    story: 'It could not be settled with the seller. Open the order to approve or decline it, which closes this alert.',
    actions: { recheck: RECHECK },
  },
  dispute_contradiction: {
    title: 'A lost dispute is now reported as won',
    story: 'The chargeback is in the books. Wait until the money is back before you accept.',
    actions: {
      accept: ['The money is back', 'Restores the sellers’ shares and the licences, if the provider confirms the win.'],
      dismiss: ['Dismiss', 'Moves nothing. The chargeback stands.'],
    },
  },
  dispute_partial: {
    title: 'A chargeback took only part of an order',
    story: 'It ended every licence of the order, although some of it is still paid for. You can also refund the rest.',
    actions: {
      accept: ['Give the licences back', 'The buyer gets back the licences that are still paid for. No money moves.'],
      dismiss: ['Dismiss', 'The licences stay ended, and the rest of the money is kept.'],
    },
  },
  dispute_unresolved: {
    title: 'A bank’s inquiry ended with no verdict',
    story:
      'Until it is decided, the order’s refunds and payouts wait. Ask the card processor whether it took the money.',
    actions: {
      recheck: RECHECK,
      mark_succeeded: [
        'It was charged back',
        'Takes the amount from the sellers and the platform, and ends the licences.',
      ],
      mark_failed: ['There was no chargeback', 'The sale stands, and its payouts go out.'],
    },
  },
  dispute_mismatch: {
    title: 'A dispute was lost in another currency',
    story: 'It is booked in the order’s currency. Note the exchange difference in your own accounts.',
    actions: { dismiss: ['Dismiss', 'Moves and books nothing more.'] },
  },
  paid_twice: {
    title: 'More went back than the buyer paid',
    story: 'Refunds and chargebacks together exceed the payment. Contest it with the card processor.',
    actions: { dismiss: ['Dismiss', 'The excess stays booked as the platform’s loss.'] },
  },
  transfer_held: {
    title: 'A payout waits for its payment',
    story:
      'It is due, but the provider no longer reports the buyer’s payment as succeeded. It goes out once that clears.',
    actions: {
      retry: ['Try now', 'Reads the payment again, and pays the seller if it has cleared.'],
      accept: SALE_TAKEN_BACK,
    },
  },
  payout_held: {
    title: 'A payout is due and held',
    story: 'A hold, a suspension or a takedown keeps it back. Lift the cause to pay the seller, or refund the order.',
    actions: { dismiss: ['Dismiss', 'Moves nothing. The payout stays held, and is listed under Finance.'] },
  },
  transfer_failed: {
    title: 'Stripe refused a payout',
    story:
      'The seller is still owed it, and it is tried again automatically. Fund the platform’s balance at Stripe, or have the seller repair their account.',
    actions: { retry: ['Try now', 'Sends the payout without waiting. It cannot be paid twice.'] },
  },
  transfer_unresolved: {
    title: 'A payout has no outcome',
    story: 'Three attempts to send it, or to take it back, had no clear answer. Check Stripe’s status and the API key.',
    actions: {
      retry: ['Try now', 'Repeats the same attempt. It cannot be paid twice.'],
      mark_failed: [
        'Give up this attempt',
        'What is still owed is sent as a new attempt. Money that was to be taken back becomes the seller’s debt.',
      ],
    },
  },
  reversal_refused: {
    title: 'A payout could not be taken back',
    story: 'The buyer has their money, but Stripe refused to reverse the seller’s share. It is now the seller’s debt.',
    actions: {
      mark_succeeded: [
        'I reversed it at Stripe',
        'Books the reversal that you made in Stripe’s dashboard, which clears this debt.',
      ],
      dismiss: ['Leave it as debt', 'The seller’s later sales pay it off.'],
    },
  },
  closed_seller_account: {
    title: 'A deleted seller’s money is unsettled',
    story: 'They are in debt, or are owed money that Stripe can no longer send. Settle it with them outside Veza.',
    actions: {
      accept: ['Book it to the platform', 'What they are owed is forfeited, and will never be sent.'],
      dismiss: ['Dismiss', 'Moves nothing. The amount stays in the books.'],
    },
  },
};
