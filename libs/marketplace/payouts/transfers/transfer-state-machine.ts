import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { LedgerRepository, type PostingKind } from '#libs/marketplace/ledger';
import { formatMoney } from '#libs/marketplace/money';
import { holdsTransfers } from '#libs/marketplace/orders';
import type { Outcome, StripeMovement } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { SellerAccountsRepository } from '../accounts/seller-accounts.repository.js';
import { HOLD_CAUSES, type HoldCause } from '../holds/hold-cause.js';
import { HoldsRepository } from '../holds/holds.repository.js';
import type { SellerTransfer } from './seller-transfer.entity.js';
import { amountOwed, applyChanges } from './transfer-amounts.js';
import type { TransferChange } from './transfer-lock.service.js';
import { TransfersRepository } from './transfers.repository.js';
import { TransfersService } from './transfers.service.js';

/** A committed request to Stripe. */
export interface Operation {
  transfer: SellerTransfer;
  /** Stripe may have executed it already, so it is looked up first. */
  mayExist: boolean;
  /** If set, the operation is only looked up and not sent, for this reason. */
  holdReason?: string;
}

const TRIES_BEFORE_ALERT = 3;
const NO_OPERATION = { operation: null, operationAmount: 0 };

function holdReasonOf(transfer: SellerTransfer, isOrderHeld: boolean, cause: HoldCause | null): string | undefined {
  if (transfer.operation !== 'transfer') return undefined;
  if (amountOwed(transfer) <= 0) return `the ${transfer.orderId ? 'sale' : 'adjustment'} has been taken back`;
  if (cause) return HOLD_CAUSES[cause];
  return isOrderHeld ? 'its order has a pending refund or an open dispute' : undefined;
}

/** The two transactions around each call to Stripe: one commits the request, the other books its outcome. */
@Injectable()
export class TransferStateMachine {
  constructor(
    private readonly settings: Settings,
    private readonly transfers: TransfersRepository,
    private readonly transfersService: TransfersService,
    private readonly accounts: SellerAccountsRepository,
    private readonly holds: HoldsRepository,
    private readonly ledger: LedgerRepository,
    private readonly alerts: AlertsService,
  ) {}

  /** Records the next operation and returns it, or undefined when there is nothing to send to Stripe. */
  async begin(
    change: TransferChange,
    { id, sellerId }: SellerTransfer,
    isPaymentChecked: boolean,
  ): Promise<Operation | undefined> {
    const { tx, order } = change;
    // The account is locked before the transfer, as in `SellerAccountsService`, so the two cannot deadlock.
    const account = await this.accounts.lock(tx, sellerId);
    let transfer = await this.transfers.lock(tx, id);
    const isHeld = order !== undefined && holdsTransfers(order);
    // Read once the locks are held, so that a hold that has committed by now is obeyed.
    const cause = amountOwed(transfer) > 0 ? await this.holds.findCause(id, tx) : null;
    if (transfer.operation !== null) {
      const holdReason = holdReasonOf(transfer, isHeld, cause);
      if (!holdReason) await this.transfers.update(tx, { ...transfer, errorMessage: null });
      return { transfer, mayExist: true, holdReason };
    }
    transfer = await this.recordHold(change, transfer, cause);
    if (cause) return undefined;
    if (amountOwed(transfer) > 0 && !isHeld && account.isReady) {
      if (!isPaymentChecked) {
        // The account has become ready or a hold has ended since the worker looked, so the step starts over.
        await this.transfers.scheduleNow(tx, id);
        return undefined;
      }
      transfer = await this.clearDebt(change, transfer);
    }
    const amount = amountOwed(transfer);
    if (amount === 0 || (amount > 0 && (isHeld || !account.isReady))) {
      // It is resumed when the refund or dispute ends, or when the seller's account becomes ready.
      await this.transfers.update(tx, { ...transfer, nextStepAt: null });
      if (amount > 0 && !account.isReady) await this.alertIfSellerDeleted(change, transfer);
      return undefined;
    }
    transfer = {
      ...transfer,
      operation: amount > 0 ? 'transfer' : 'reversal',
      stripeAccountId: amount > 0 ? account.stripeAccountId : transfer.stripeAccountId,
      operationAmount: Math.abs(amount),
      operationNumber: transfer.operationNumber + 1,
      errorMessage: null,
    };
    await this.transfers.update(tx, transfer);
    // An earlier attempt may have been recorded as failed by mistake.
    return { transfer, mayExist: transfer.status === 'failed' };
  }

  /** Called instead of `begin` while Hyperswitch does not confirm a completed order's payment. */
  async hold({ tx }: TransferChange, id: string, paymentStatus: string): Promise<void> {
    const transfer = await this.transfers.lock(tx, id);
    if (transfer.operation !== null || amountOwed(transfer) <= 0) return;
    const sum = formatMoney(amountOwed(transfer), transfer.currency);
    const summary = `The transfer of ${sum} waits, because Hyperswitch reports the payment as ${paymentStatus}.`;
    await this.transfers.update(tx, { ...transfer, ...this.nextTry(transfer, summary) });
    await this.alerts.raise(tx, { kind: 'transfer_held', subjectId: id, orderId: transfer.orderId, summary });
  }

  /** Books what a deleted seller has given up as the platform's gain, after their debt is cleared from it. */
  async forfeit(change: TransferChange, { id, sellerId }: SellerTransfer): Promise<void> {
    await this.accounts.lock(change.tx, sellerId);
    let transfer = await this.transfers.lock(change.tx, id);
    if (transfer.operation !== null) return;
    transfer = await this.clearDebt(change, transfer);
    await this.alerts.settle(change.tx, id, 'closed_seller_account');
    const amount = amountOwed(transfer);
    if (amount <= 0) return;
    const changes = {
      forfeitedAmount: transfer.forfeitedAmount + amount,
      operationNumber: transfer.operationNumber + 1,
    };
    await this.book(change, transfer, changes, { kind: 'forfeit', action: 'forfeited', amount });
  }

  /** Books a manual reversal against the debt. Returns false if the transfer changed since `seen`, or has no debt. */
  async recoverDebt(change: TransferChange, seen: SellerTransfer, reversal: StripeMovement): Promise<boolean> {
    await this.accounts.lock(change.tx, seen.sellerId);
    const transfer = await this.transfers.lock(change.tx, seen.id);
    const amount = Math.min(reversal.amount, transfer.debtAmount);
    if (seen.operation !== null || transfer.operationNumber !== seen.operationNumber) return false;
    if (amount === 0 || amount > (await this.debtOf(change, transfer))) return false;
    const changes = {
      debtAmount: transfer.debtAmount - amount,
      recoveredAmount: transfer.recoveredAmount + amount,
      operationNumber: transfer.operationNumber + 1,
    };
    await this.book(change, transfer, changes, { kind: 'reversal', action: 'reversed', amount, stripeId: reversal.id });
    return true;
  }

  async finish(change: TransferChange, requested: SellerTransfer, result: Outcome<StripeMovement>): Promise<void> {
    const transfer = await this.transfers.lock(change.tx, requested.id);
    // Another worker has booked it.
    if (transfer.operation === null || transfer.operationNumber !== requested.operationNumber) return;
    if (result.outcome === 'unknown') return this.postpone(change, transfer, result.message);
    await this.alerts.settle(change.tx, transfer.id, 'transfer_unresolved');
    if (result.outcome === 'done') return this.succeed(change, transfer, result.value);
    if (transfer.operation === 'transfer') return this.failTransfer(change, transfer, result.message);
    return this.failReversal(change, transfer, result.message);
  }

  /** The end of a hold wakes its transfers. They are also looked at now and then, for a hold that ends another way. */
  private async recordHold(
    { tx }: TransferChange,
    before: SellerTransfer,
    cause: HoldCause | null,
  ): Promise<SellerTransfer> {
    if (cause === null && !before.isHeld) return before;
    const { id, orderId, currency } = before;
    const nextStepAt = cause ? new Date(Date.now() + this.settings.RECONCILE_MAX_INTERVAL) : before.nextStepAt;
    const transfer = { ...before, isHeld: cause !== null, nextStepAt };
    await this.transfers.update(tx, transfer);
    // A refund request is its seller's to answer, and raises its own alert when it needs an admin.
    if (cause && cause !== 'refund_request') {
      const summary = `The transfer of ${formatMoney(amountOwed(before), currency)} is held, because ${HOLD_CAUSES[cause]}.`;
      await this.alerts.raise(tx, { kind: 'payout_held', subjectId: id, orderId, summary });
    } else {
      await this.alerts.settle(tx, id, 'payout_held');
    }
    return transfer;
  }

  private async alertIfSellerDeleted({ tx }: TransferChange, transfer: SellerTransfer): Promise<void> {
    const { id, orderId, sellerId, currency } = transfer;
    if (!(await this.accounts.isSellerDeleted(tx, sellerId))) return;
    const summary = `Seller ${sellerId}, whose account is deleted, is owed ${formatMoney(amountOwed(transfer), currency)}.`;
    await this.alerts.raise(tx, { kind: 'closed_seller_account', subjectId: id, orderId, summary });
  }

  private async debtOf({ tx }: TransferChange, { sellerId, currency }: SellerTransfer): Promise<number> {
    return (await this.ledger.totalsOf(tx, sellerId)).find((totals) => totals.currency === currency)?.debt ?? 0;
  }

  /** The seller's account and the transfer must be locked already. */
  async clearDebt(change: TransferChange, transfer: SellerTransfer): Promise<SellerTransfer> {
    const amount = Math.min(await this.debtOf(change, transfer), amountOwed(transfer));
    if (amount <= 0) return transfer;
    const changes = { offsetAmount: transfer.offsetAmount + amount, operationNumber: transfer.operationNumber + 1 };
    return this.book(change, transfer, changes, { kind: 'debt_offset', action: 'offset', amount });
  }

  private async succeed(change: TransferChange, transfer: SellerTransfer, movement: StripeMovement): Promise<void> {
    const { id, amount, accountId: stripeAccountId = transfer.stripeAccountId } = movement;
    const done = { ...NO_OPERATION, tries: 0, errorMessage: null };
    if (transfer.operation === 'transfer') {
      const sent = { ...done, sentAmount: amount, stripeTransferId: id, stripeAccountId, sentAt: new Date() };
      await this.book(change, transfer, sent, { kind: 'transfer', action: 'sent', amount, stripeId: id });
    } else {
      const reversed = { ...done, recoveredAmount: transfer.recoveredAmount + amount };
      await this.book(change, transfer, reversed, { kind: 'reversal', action: 'reversed', amount, stripeId: id });
    }
  }

  private async failTransfer(change: TransferChange, transfer: SellerTransfer, message: string): Promise<void> {
    const { id, orderId, operationAmount: amount, currency } = transfer;
    const failed = { ...NO_OPERATION, ...this.nextTry(transfer, message), status: 'failed' as const };
    const after = await this.book(change, transfer, failed, { kind: 'transfer_refused', action: 'failed', amount });
    if (after.status !== 'failed') return;
    const summary = `The transfer of ${formatMoney(amount, currency)} was refused and will be tried again: ${message}`;
    await this.alerts.raise(change.tx, { kind: 'transfer_failed', subjectId: id, orderId, summary });
  }

  private async failReversal(change: TransferChange, transfer: SellerTransfer, message: string): Promise<void> {
    const { id, orderId, operationAmount: amount, currency } = transfer;
    const refused = { ...NO_OPERATION, debtAmount: transfer.debtAmount + amount, tries: 0, errorMessage: message };
    await this.book(change, transfer, refused, { kind: 'reversal_refused', action: 'reversal_refused', amount });
    await this.alerts.raise(change.tx, {
      kind: 'reversal_refused',
      subjectId: `${id}:${transfer.operationNumber}`,
      orderId,
      summary: `The reversal of ${formatMoney(amount, currency)} was refused and is now the seller's debt: ${message}`,
      details: { amount, currency },
    });
  }

  private async postpone({ tx }: TransferChange, transfer: SellerTransfer, message: string): Promise<void> {
    const { id, orderId, operation, operationAmount, currency } = transfer;
    const next = this.nextTry(transfer, message);
    await this.transfers.update(tx, { ...transfer, ...next });
    if (next.tries < TRIES_BEFORE_ALERT) return;
    const summary = `The outcome of a ${operation ?? ''} of ${formatMoney(operationAmount, currency)} is not known: ${message}`;
    await this.alerts.raise(tx, { kind: 'transfer_unresolved', subjectId: id, orderId, summary });
  }

  private nextTry(
    { tries }: SellerTransfer,
    errorMessage: string,
  ): Pick<SellerTransfer, 'tries' | 'errorMessage' | 'nextStepAt'> {
    const { SELLER_TRANSFER_RETRY_INTERVAL: first, RECONCILE_MAX_INTERVAL: longest } = this.settings;
    return { tries: tries + 1, errorMessage, nextStepAt: new Date(Date.now() + Math.min(first * 2 ** tries, longest)) };
  }

  private async book(
    change: TransferChange,
    before: SellerTransfer,
    changes: Partial<SellerTransfer>,
    { kind, action, amount, stripeId }: { kind: PostingKind; action: string; amount: number; stripeId?: string },
  ): Promise<SellerTransfer> {
    const after = applyChanges(before, changes);
    const { id, sellerId, currency, operationNumber } = after;
    const entries = await this.transfersService.save(change, before, after);
    change.postings.push({ kind, subject: `${id}:${operationNumber}`, entries });
    change.audit(`transfer.${action}`, id, { seller_id: sellerId, amount, currency, stripe_id: stripeId });
    return after;
  }
}
