import type { Entry } from '#libs/marketplace/ledger';
import type { SellerTransfer } from './seller-transfer.entity.js';
import { type TransferStatus, transferTransitions } from './transfer-transitions.js';

/** What is still to be sent to the seller or, below zero, to be taken back. */
export function owed(transfer: SellerTransfer): number {
  const { amount, returnedAmount, offsetAmount, sentAmount, recoveredAmount, debtAmount } = transfer;
  return amount - returnedAmount - offsetAmount - sentAmount + recoveredAmount + debtAmount;
}

/** What was returned and is not with the seller. Money on its way to the seller counts as being there. */
export function reversedAmount(transfer: SellerTransfer): number {
  const onItsWay = transfer.operation === 'transfer' ? transfer.operationAmount : 0;
  return transfer.returnedAmount - Math.max(onItsWay - owed(transfer), 0) - transfer.debtAmount;
}

/** The entries that take the seller's accounts from one state of a transfer to the next. */
export function entriesBetween(before: SellerTransfer, after: SellerTransfer): Entry[] {
  const { sellerId, currency } = after;
  const entry = (account: Entry['account'], held: (transfer: SellerTransfer) => number): Entry => ({
    account,
    sellerId,
    currency,
    amount: held(after) - held(before),
  });
  return [
    entry('seller_payable', (transfer) => Math.max(owed(transfer), 0)),
    entry('seller_reversals', (transfer) => Math.min(owed(transfer), 0)),
    entry('seller_debt', (transfer) => transfer.offsetAmount - transfer.debtAmount),
    entry('seller_paid_out', (transfer) => transfer.sentAmount - transfer.recoveredAmount),
  ];
}

function statusOf(transfer: SellerTransfer): TransferStatus {
  if (transfer.operation !== null) return transfer.status;
  if (reversedAmount(transfer) === transfer.amount) return 'reversed';
  return owed(transfer) <= 0 ? 'sent' : transfer.status;
}

function nextStepOf(transfer: SellerTransfer): Date | null {
  if (transfer.operation !== null) return transfer.nextStepAt;
  if (owed(transfer) > 0) return transfer.nextStepAt ?? transfer.dueAt;
  return owed(transfer) < 0 ? new Date() : null;
}

/** A transfer after `changes`, with all that follows from them. */
export function revise(before: SellerTransfer, changes: Partial<SellerTransfer>): SellerTransfer {
  const after = { ...before, ...changes };
  if (after.operation === null) {
    // Stripe can reverse only what it holds. The rest had cleared a debt, which now stands again.
    const beyondReach = -owed(after) - (after.sentAmount - after.recoveredAmount);
    if (beyondReach > 0) after.offsetAmount -= beyondReach;
  }
  after.status = statusOf(after);
  after.nextStepAt = nextStepOf(after);
  if (after.status !== before.status) transferTransitions.assert(before.status, after.status);
  return after;
}
