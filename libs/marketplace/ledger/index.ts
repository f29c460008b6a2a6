export type { LedgerEntry } from './ledger-entry.entity.js';
export { LedgerRepository, type SellerTotals } from './ledger.repository.js';
export { LedgerModule } from './ledger.module.js';
export { ACCOUNTS, type Entry, type Posting, POSTING_KINDS, type PostingKind } from './posting.js';
