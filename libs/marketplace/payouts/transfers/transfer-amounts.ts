import type { Entry } from '#libs/marketplace/ledger';
import type { SellerTransfer } from './seller-transfer.entity.js';
import { type TransferStatus, transferTransitions } from './transfer-transitions.js';

/** What is still to be sent to the seller or, if negative, to be reversed. */
export function amountOwed(transfer: SellerTransfer): number {
  const { amount, returnedAmount, offsetAmount, sentAmount, recoveredAmount, debtAmount } = transfer;
  return amount - returnedAmount - offsetAmount - transfer.forfeitedAmount - sentAmount + recoveredAmount + debtAmount;
}

/** The part of `returnedAmount` that the seller does not have. A transfer in flight counts as received. */
export function reversedAmount(transfer: SellerTransfer): number {
  const inFlight = transfer.operation === 'transfer' ? transfer.operationAmount : 0;
  return transfer.returnedAmount - Math.max(inFlight - amountOwed(transfer), 0) - transfer.debtAmount;
}

/** The entries that take the seller's accounts from one state of a transfer to the next. */
export function entriesBetween(before: SellerTransfer, after: SellerTransfer): Entry[] {
  const { sellerId, currency } = after;
  const entry = (account: Entry['account'], balanceOf: (transfer: SellerTransfer) => number): Entry => ({
    account,
    sellerId,
    currency,
    amount: balanceOf(after) - balanceOf(before),
  });
  return [
    entry('seller_payable', (transfer) => Math.max(amountOwed(transfer), 0)),
    entry('seller_reversals', (transfer) => Math.min(amountOwed(transfer), 0)),
    entry('seller_debt', (transfer) => transfer.offsetAmount - transfer.debtAmount),
    entry('seller_paid_out', (transfer) => transfer.sentAmount - transfer.recoveredAmount),
    { account: 'platform_adjustments', currency, amount: after.forfeitedAmount - before.forfeitedAmount },
  ];
}

function statusOf(transfer: SellerTransfer): TransferStatus {
  if (transfer.operation !== null) return transfer.status;
  if (reversedAmount(transfer) + transfer.forfeitedAmount === transfer.amount) return 'reversed';
  return amountOwed(transfer) <= 0 ? 'sent' : transfer.status;
}

function nextStepOf(transfer: SellerTransfer): Date | null {
  if (transfer.operation !== null) return transfer.nextStepAt;
  if (amountOwed(transfer) > 0) return transfer.nextStepAt ?? transfer.dueAt;
  return amountOwed(transfer) < 0 ? new Date() : null;
}

/** Returns the transfer after `changes`, with its status and next step derived. Throws on a forbidden transition. */
export function applyChanges(before: SellerTransfer, changes: Partial<SellerTransfer>): SellerTransfer {
  const after = { ...before, ...changes };
  if (after.operation === null) {
    after.forfeitedAmount -= Math.min(after.forfeitedAmount, Math.max(-amountOwed(after), 0));
    // Stripe can reverse only what it sent. The rest was offset against a debt, which is now owed again.
    const irreversible = -amountOwed(after) - (after.sentAmount - after.recoveredAmount);
    if (irreversible > 0) after.offsetAmount -= irreversible;
  }
  after.status = statusOf(after);
  after.nextStepAt = nextStepOf(after);
  if (after.status !== before.status) transferTransitions.assert(before.status, after.status);
  return after;
}
