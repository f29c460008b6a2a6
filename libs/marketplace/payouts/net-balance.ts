import type { SellerTotals } from '#libs/marketplace/ledger';

/** Sets debt against the balance, so that neither is negative and at most one is above zero. */
export function netBalance({ balance, debt }: Pick<SellerTotals, 'balance' | 'debt'>): {
  balance: number;
  debt: number;
} {
  return { balance: Math.max(balance - debt, 0), debt: Math.max(debt - balance, 0) };
}
