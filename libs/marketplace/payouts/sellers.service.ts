import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { AlertsService } from '#libs/marketplace/alerts';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { formatMoney } from '#libs/marketplace/money';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { Keyset, type PageQuery } from '#libs/platform/http';
import { SellerAccountsRepository } from './accounts/seller-accounts.repository.js';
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
        ...(await this.account(id, executor)),
        ...(await this.balances(id, executor)),
        transfers: (await Keyset.readAllPages((page) => this.transfers.list(id, page, executor))).map(toTransferView),
      }),
      erase: (tx, id) => this.reportOpenBalances(tx, id),
    });
  }

  async balances(sellerId: string, executor: Executor = this.database): Promise<BalancesView> {
    const totals = await this.ledger.totalsOf(executor, sellerId);
    return {
      balances: totals.map(({ currency, balance, debt, paidOut }) => ({
        currency,
        balance: Math.max(balance - debt, 0),
        debt: Math.max(debt - balance, 0),
        paid_out: paidOut,
      })),
    };
  }

  async listTransfers(sellerId: string, query: PageQuery): Promise<TransferPage> {
    const { rows, nextCursor } = await this.transfers.list(sellerId, query);
    return { transfers: rows.map(toTransferView), next_cursor: nextCursor };
  }

  async account(sellerId: string, executor?: Executor): Promise<{ account: SellerAccountView }> {
    const { stripeAccountId = null, isReady } = (await this.accounts.find(sellerId, executor)) ?? {};
    const status = isReady ? 'ready' : stripeAccountId === null ? 'none' : 'onboarding';
    return { account: { status, stripe_account_id: stripeAccountId } };
  }

  /** A seller may leave at any time, and their transfers go on. What those cannot settle is for an admin. */
  private async reportOpenBalances(tx: Transaction, sellerId: string): Promise<void> {
    const isReady = (await this.accounts.find(sellerId, tx))?.isReady ?? false;
    const open = (await this.balances(sellerId, tx)).balances.flatMap(({ currency, balance, debt }) => [
      ...(balance > 0 && !isReady ? [`is owed ${formatMoney(balance, currency)}`] : []),
      ...(debt > 0 ? [`owes ${formatMoney(debt, currency)}`] : []),
    ]);
    if (open.length === 0) return;
    const summary = `A seller who deleted their account ${open.join(' and ')}.`;
    await this.alerts.raise(tx, { kind: 'closed_seller_account', subjectId: sellerId, orderId: null, summary });
  }
}
