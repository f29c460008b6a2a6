import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AccountStatusHooks, type Deletion } from '#libs/accounts/users';
import { AlertsService } from '#libs/marketplace/alerts';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { HoldsRepository } from './holds/holds.repository.js';
import { netBalance } from './net-balance.js';
import { amountOwed } from './transfers/transfer-amounts.js';
import { TransferLockService } from './transfers/transfer-lock.service.js';
import { TransferStateMachine } from './transfers/transfer-state-machine.js';

const FORFEIT_BALANCE = defineJob<{ sellerId: string }>('forfeit-balance', { retryLimit: 50 });

/** What becomes of a seller's balance when their account is deleted. What Stripe can send still goes out. */
@Injectable()
export class SellerDepartureService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly accountHooks: AccountStatusHooks,
    private readonly ledger: LedgerRepository,
    private readonly holds: HoldsRepository,
    private readonly lock: TransferLockService,
    private readonly stateMachine: TransferStateMachine,
    private readonly alerts: AlertsService,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(FORFEIT_BALANCE, ({ sellerId }) => this.forfeit(sellerId));
    this.accountHooks.onDeleted.push((tx, sellerId, deletion) => this.depart(tx, sellerId, deletion));
  }

  private async depart(tx: Transaction, sellerId: string, { actorId, forfeitBalance }: Deletion): Promise<void> {
    const totals = await this.ledger.totalsOf(tx, sellerId);
    if (totals.length === 0) return;
    const unsendable = await this.holds.findUnsendable(sellerId, tx);
    const [owed, debts]: [string[], string[]] = [[], []];
    for (const { currency, ...gross } of totals) {
      const { balance, debt } = netBalance(gross);
      const stuck = sumOf(unsendable, (transfer) => (transfer.currency === currency ? amountOwed(transfer) : 0));
      if (Math.min(stuck, balance) > 0) owed.push(formatMoney(Math.min(stuck, balance), currency));
      if (debt > 0) debts.push(formatMoney(debt, currency));
    }
    const isByAdmin = actorId !== sellerId;
    if (!isByAdmin && owed.length > 0 && !forfeitBalance) {
      const detail = `You are owed ${owed.join(' and ')}, which cannot be sent yet. Finish the payout onboarding, wait for any hold to end, or give the money up with \`forfeit_balance: true\`.`;
      throw new Problem(409, 'deletion_blocked', detail);
    }
    if (forfeitBalance && unsendable.length > 0) await this.jobs.enqueue(tx, FORFEIT_BALANCE, { sellerId });
    if (debts.length === 0) return;
    const summary = `A seller whose account is deleted owes ${debts.join(' and ')}.`;
    await this.alerts.raise(tx, { kind: 'closed_seller_account', subjectId: sellerId, orderId: null, summary });
  }

  /** A job, because each transfer changes under the lock of its own order. */
  private async forfeit(sellerId: string): Promise<void> {
    for (const transfer of await this.holds.findUnsendable(sellerId)) {
      await this.lock.run(transfer.orderId, (change) => this.stateMachine.forfeit(change, transfer));
    }
  }
}
