import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { AlertsService } from '#libs/marketplace/alerts';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { formatMoney } from '#libs/marketplace/money';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { Keyset, type PageQuery } from '#libs/platform/http';
import { SellerAccountsRepository } from './accounts/seller-accounts.repository.js';
import { netBalance } from './net-balance.js';
import type { BalancesView, SellerAccountView } from './sellers.dto.js';
import { toTransferView, type TransferView } from './transfers/transfer-view.dto.js';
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
    private readonly alerts: AlertsService,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'sales',
      export: async (executor, id) => ({
        ...(await this.getAccount(id, executor)),
        ...(await this.getBalances(id, executor)),
        transfers: (await Keyset.readAllPages((page) => this.transfers.list(id, page, executor))).map(toTransferView),
      }),
      erase: (tx, id) => this.reportOpenBalances(tx, id),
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
    return { transfers: rows.map(toTransferView), next_cursor: nextCursor };
  }

  async getAccount(sellerId: string, executor?: Executor): Promise<{ account: SellerAccountView }> {
    const { stripeAccountId = null, isReady } = (await this.accounts.find(sellerId, executor)) ?? {};
    const status = isReady ? 'ready' : stripeAccountId === null ? 'none' : 'onboarding';
    return { account: { status, stripe_account_id: stripeAccountId } };
  }

  /** Transfers continue after a seller deletes their account. An admin is alerted to what they cannot settle. */
  private async reportOpenBalances(tx: Transaction, sellerId: string): Promise<void> {
    const isReady = (await this.accounts.find(sellerId, tx))?.isReady ?? false;
    const open = (await this.getBalances(sellerId, tx)).balances.flatMap(({ currency, balance, debt }) => [
      ...(balance > 0 && !isReady ? [`is owed ${formatMoney(balance, currency)}`] : []),
      ...(debt > 0 ? [`owes ${formatMoney(debt, currency)}`] : []),
    ]);
    if (open.length === 0) return;
    const summary = `A seller who deleted their account ${open.join(' and ')}.`;
    await this.alerts.raise(tx, { kind: 'closed_seller_account', subjectId: sellerId, orderId: null, summary });
  }
}
