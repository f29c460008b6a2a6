import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { Discount } from './discount.entity.js';

const keyset = Keyset.newestFirst('d');

@Injectable()
export class DiscountsRepository implements OwnerLookup {
  readonly subject = 'discount';

  constructor(@InjectRepository(Discount) private readonly discounts: Repository<Discount>) {}

  /** A code is a secret, so to others it does not exist. */
  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const sellerId = (await this.discounts.findOneBy({ id }))?.sellerId;
    return caller.role === 'admin' || sellerId === caller.id ? sellerId : undefined;
  }

  list(executor: Executor, sellerId: string, query: PageQuery): Promise<Page<Discount>> {
    return keyset.paginate(executor.getRepository(Discount).createQueryBuilder('d').where({ sellerId }), query);
  }

  /** Returns those of `productIds` that the seller has not listed, or has withdrawn. */
  async findForeignProducts(executor: Executor, sellerId: string, productIds: string[]): Promise<string[]> {
    const rows = await executor.query<{ id: string }>(sql`
      SELECT id FROM unnest(${productIds}::uuid[]) AS wanted (id) WHERE NOT EXISTS (
        SELECT FROM products p WHERE p.id = wanted.id AND p.seller_id = ${sellerId} AND p.withdrawn_at IS NULL)`);
    return rows.map(({ id }) => id);
  }

  async insert(tx: Transaction, discount: Discount): Promise<void> {
    await tx.getRepository(Discount).insert(discount);
  }

  /** Returns whether there was one. */
  async delete(executor: Executor, id: string): Promise<boolean> {
    return Boolean((await executor.getRepository(Discount).delete({ id })).affected);
  }

  async deleteBySeller(sellerId: string): Promise<void> {
    await this.discounts.delete({ sellerId });
  }
}
