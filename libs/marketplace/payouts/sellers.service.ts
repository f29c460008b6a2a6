import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { Database, type Executor } from '#libs/platform/database';
import { Keyset, type PageQuery } from '#libs/platform/http';
import { SellerAccountsRepository } from './accounts/seller-accounts.repository.js';
import { netBalance } from './net-balance.js';
import type { BalancesView, SellerAccountView } from './sellers.dto.js';
import { type TransferView, toTransferView } from './transfers/transfer-view.dto.js';
import { TransfersRepository } from './transfers/transfers.repository.js';

export interface TransferPage {
  transfers: TransferView[];
  next_cursor: string | null;
}

@Injectable()
export class SellersService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly ledger: LedgerRepository,
    private readonly transfers: TransfersRepository,
    private readonly accounts: SellerAccountsRepository,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'sales',
      export: async (executor, id) => ({
        ...(await this.getAccount(id, executor)),
        ...(await this.getBalances(id, executor)),
        transfers: (await Keyset.readAllPages((page) => this.transfers.list(id, page, executor))).map(toTransferView),
      }),
      // These are accounting records. `SellerDepartureService` deals with what is still owed.
      erase: () => Promise.resolve(),
    });
  }

  async getBalances(sellerId: string, executor: Executor = this.database): Promise<BalancesView> {
    const totals = await this.ledger.totalsOf(executor, sellerId);
    return {
      balances: totals.map(({ currency, balance, debt, paidOut }) => ({
        currency,
        ...netBalance({ balance, debt }),
        paid_out: paidOut,
      })),
    };
  }

  async listTransfers(sellerId: string, query: PageQuery): Promise<TransferPage> {
    const { rows, nextCursor } = await this.transfers.list(sellerId, query);
    const items = await this.transfers.findPaidItems(
      sellerId,
      rows.map(({ orderId }) => orderId),
    );
    const transfers = rows.map((transfer) => ({
      ...toTransferView(transfer),
      titles: items.filter(({ orderId }) => orderId === transfer.orderId).map(({ title }) => title),
    }));
    return { transfers, next_cursor: nextCursor };
  }

  async getAccount(sellerId: string, executor?: Executor): Promise<{ account: SellerAccountView }> {
    const { stripeAccountId = null, isReady } = (await this.accounts.find(sellerId, executor)) ?? {};
    const status = isReady ? 'ready' : stripeAccountId === null ? 'none' : 'onboarding';
    return { account: { status, stripe_account_id: stripeAccountId } };
  }
}
