import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { AccountStatusHooks } from '#libs/accounts/users';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { SellerAccount } from '../accounts/seller-account.entity.js';
import { SellerAccountsRepository } from '../accounts/seller-accounts.repository.js';
import { TransfersRepository } from '../transfers/transfers.repository.js';
import { HoldsRepository } from './holds.repository.js';
import {
  type HeldPayoutsQuery,
  type HeldPayoutView,
  type PayoutHoldView,
  toHeldPayoutView,
} from './payout-holds.dto.js';

export interface HeldPayoutPage {
  held_payouts: HeldPayoutView[];
  next_cursor: string | null;
}

/** An admin's hold on a seller's payouts. `TransferStateMachine` obeys it, under the same lock of the account. */
@Injectable()
export class PayoutHoldsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly accounts: SellerAccountsRepository,
    private readonly transfers: TransfersRepository,
    private readonly holds: HoldsRepository,
    private readonly accountHooks: AccountStatusHooks,
    private readonly audit: AuditService,
  ) {}

  onModuleInit(): void {
    this.accountHooks.onReinstated.push((tx, sellerId) => this.transfers.resumeHeld(tx, { sellerId }));
    this.accountHooks.onDeleted.push(async (tx, sellerId, { actorId }) => {
      if (actorId === sellerId) return;
      const account = await this.accounts.lock(tx, sellerId);
      await this.place(tx, actorId, account, account.holdReason ?? 'An admin deleted the account.');
    });
  }

  hold(adminId: string, sellerId: string, reason: string): Promise<PayoutHoldView> {
    return this.database.transaction(async (tx) => this.place(tx, adminId, await this.lock(tx, sellerId), reason));
  }

  async find(sellerId: string): Promise<PayoutHoldView | null> {
    const account = await this.accounts.find(sellerId);
    return account?.heldAt ? { user_id: sellerId, reason: account.holdReason ?? '', held_at: account.heldAt } : null;
  }

  async get(sellerId: string): Promise<PayoutHoldView> {
    const hold = await this.find(sellerId);
    if (!hold) throw Problem.notFound('payout hold');
    return hold;
  }

  lift(adminId: string, sellerId: string, reason: string | undefined): Promise<void> {
    return this.database.transaction(async (tx) => {
      if ((await this.lock(tx, sellerId)).heldAt === null) return;
      await this.accounts.update(tx, sellerId, { heldAt: null, holdReason: null });
      await this.transfers.resumeHeld(tx, { sellerId });
      await this.audit.recordAboutUser(tx, 'user.payouts_released', sellerId, {
        actorId: adminId,
        details: { reason },
      });
    });
  }

  async listHeld(query: HeldPayoutsQuery): Promise<HeldPayoutPage> {
    const { rows, nextCursor } = await this.holds.listHeld(query, query.seller_id);
    return { held_payouts: rows.map(toHeldPayoutView), next_cursor: nextCursor };
  }

  /** A deleted user counts, since money can still be owed to them. */
  private async lock(tx: Transaction, sellerId: string): Promise<SellerAccount> {
    if (!(await this.accounts.userExists(tx, sellerId))) throw Problem.notFound('user');
    return this.accounts.lock(tx, sellerId);
  }

  private async place(
    tx: Transaction,
    adminId: string,
    account: SellerAccount,
    reason: string,
  ): Promise<PayoutHoldView> {
    const { sellerId } = account;
    const heldAt = account.heldAt ?? new Date();
    if (account.holdReason !== reason) {
      await this.accounts.update(tx, sellerId, { heldAt, holdReason: reason });
      await this.audit.recordAboutUser(tx, 'user.payouts_held', sellerId, { actorId: adminId, details: { reason } });
    }
    return { user_id: sellerId, reason, held_at: heldAt };
  }
}
