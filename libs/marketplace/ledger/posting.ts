export const ACCOUNTS = [
  'provider_clearing',
  'platform_fees',
  'platform_adjustments',
  'seller_payable',
  'seller_reversals',
  'seller_debt',
  'seller_paid_out',
  'tax_payable',
] as const;

export type LedgerAccount = (typeof ACCOUNTS)[number];

export const POSTING_KINDS = [
  'sale',
  'refund',
  'chargeback',
  'adjustment',
  'debt_offset',
  'transfer',
  'reversal',
  'reversal_refused',
  'transfer_refused',
  'forfeit',
  'chargeback_reversal',
  'correction',
] as const;

export type PostingKind = (typeof POSTING_KINDS)[number];

export interface Entry {
  account: LedgerAccount;
  /** For the `seller_` accounts. */
  sellerId?: string;
  /** For `tax_payable`: whose tax it is, and at what rate it was charged. */
  taxCountry?: string;
  taxRateBps?: number;
  /** For `tax_payable`: the price less tax that it is due on, with the same sign. The tax itself may then be zero. */
  netAmount?: number;
  currency: string;
  /** Positive is a credit, negative a debit. */
  amount: number;
}

export interface Posting {
  kind: PostingKind;
  /** Identifies what is booked. With `kind` it forms the unique reference, so nothing can be booked twice. */
  subject: string;
  entries: Entry[];
}
