import { Injectable } from '@nestjs/common';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { Settings } from '#libs/platform/config';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { requestContext } from '#libs/platform/observability';
import { BillingProfilesRepository } from './billing-profiles.repository.js';
import { type BillingInput, type BillingView, toBillingView } from './billing.dto.js';
import { OrderBillingsRepository } from './order-billings.repository.js';

@Injectable()
export class BillingService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly profiles: BillingProfilesRepository,
    private readonly orderBillings: OrderBillingsRepository,
  ) {}

  /** What was sent, or else, with tax on, what is remembered. */
  async resolve(executor: Executor, buyerId: string, sent: BillingInput | undefined): Promise<BillingView | null> {
    if (sent) return toBillingView(sent);
    return this.settings.TAX_MODE === 'off' ? null : this.profiles.find(executor, buyerId);
  }

  findRemembered(userId: string): Promise<BillingView | null> {
    return this.profiles.find(this.database, userId);
  }

  forget(userId: string): Promise<void> {
    return this.profiles.delete(this.database, userId);
  }

  /** It locks the account, so it comes before the transaction's other locks. */
  async remember(tx: Transaction, buyerId: string, sent: BillingInput): Promise<void> {
    if (!(await lockAccountAgainstDeletion(tx, buyerId))) throw Problem.notFound('user');
    await this.profiles.save(tx, buyerId, toBillingView(sent));
  }

  attach(tx: Transaction, order: { id: string; createdAt: Date }, billing: BillingView): Promise<void> {
    const ipAddress = this.settings.TAX_MODE === 'off' ? undefined : requestContext.getStore()?.address;
    return this.orderBillings.insert(tx, {
      orderId: order.id,
      ...billing,
      ipAddress: ipAddress ?? null,
      reportedCardCountry: null,
      cardCountry: null,
      createdAt: order.createdAt,
    });
  }
}
