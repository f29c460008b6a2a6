import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { lockAccountAgainstDeletion, PersonalDataRegistry } from '#libs/accounts/users';
import { Database, type Transaction, violatedUniqueConstraint } from '#libs/platform/database';
import { Keyset, type PageQuery, Problem } from '#libs/platform/http';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { codeKeyOf } from './discount-code.js';
import { type CreateDiscountInput, type DiscountView, toDiscountView } from './discount.dto.js';
import type { Discount } from './discount.entity.js';
import { DiscountsRepository } from './discounts.repository.js';

export interface DiscountPage {
  discounts: DiscountView[];
  next_cursor: string | null;
}

const ERASE_DISCOUNTS = defineJob<{ sellerId: string }>('erase-discounts', { retryLimit: 50 });

function toDiscount(sellerId: string, input: CreateDiscountInput): Discount {
  return {
    id: randomUUID(),
    sellerId,
    code: input.code,
    codeKey: codeKeyOf(input.code),
    percentOff: input.percent_off,
    productIds: input.product_ids ? [...new Set(input.product_ids)] : null,
    expiresAt: input.expires_at ?? null,
    maxRedemptions: input.max_redemptions ?? null,
    redemptions: 0,
    createdAt: new Date(),
  };
}

@Injectable()
export class DiscountsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly discounts: DiscountsRepository,
    private readonly audit: AuditService,
    private readonly personalData: PersonalDataRegistry,
    private readonly jobs: JobQueue,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(ERASE_DISCOUNTS, ({ sellerId }) => this.discounts.deleteBySeller(sellerId));
    this.personalData.register({
      name: 'discounts',
      export: async (executor, id) =>
        (await Keyset.readAllPages((page) => this.discounts.list(executor, id, page))).map(toDiscountView),
      // A payment locks its code before the seller's balance, which the deletion may hold already.
      erase: (tx, sellerId) => this.jobs.enqueue(tx, ERASE_DISCOUNTS, { sellerId }),
    });
  }

  async list(seller: Caller, query: PageQuery): Promise<DiscountPage> {
    const { rows, nextCursor } = await this.discounts.list(this.database, seller.id, query);
    return { discounts: rows.map(toDiscountView), next_cursor: nextCursor };
  }

  async create(seller: Caller, input: CreateDiscountInput): Promise<DiscountView> {
    const discount = toDiscount(seller.id, input);
    if (discount.expiresAt && discount.expiresAt <= discount.createdAt) {
      throw Problem.invalid({ field: 'expires_at', message: 'must be in the future' });
    }
    try {
      await this.database.transaction((tx) => this.insert(tx, discount));
    } catch (error) {
      if (violatedUniqueConstraint(error) !== 'discounts_code_key') throw error;
      throw new Problem(409, 'discount_code_taken', 'You have this code already. Delete it first, or choose another.');
    }
    return toDiscountView(discount);
  }

  delete(actor: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      if (!(await this.discounts.delete(tx, id))) throw Problem.notFound('discount');
      await this.audit.record(tx, {
        actorId: actor.id,
        action: 'discount.deleted',
        resourceType: 'discount',
        resourceId: id,
      });
    });
  }

  private async insert(tx: Transaction, discount: Discount): Promise<void> {
    const { id, sellerId, productIds } = discount;
    if (!(await lockAccountAgainstDeletion(tx, sellerId))) throw Problem.notFound('user');
    const [foreign] = productIds ? await this.discounts.findForeignProducts(tx, sellerId, productIds) : [];
    if (foreign)
      throw Problem.invalid({ field: 'product_ids', message: `must be yours and on sale, unlike ${foreign}` });
    await this.discounts.insert(tx, discount);
    await this.audit.record(tx, {
      actorId: sellerId,
      action: 'discount.created',
      resourceType: 'discount',
      resourceId: id,
      details: {
        percent_off: discount.percentOff,
        product_ids: productIds,
        expires_at: discount.expiresAt,
        max_redemptions: discount.maxRedemptions,
      },
    });
  }
}
