import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, Not, Repository } from 'typeorm';
import type { OwnerLookup } from '#libs/accounts/access';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { ProductRow, ProductTerms } from './product-row.js';
import { Product } from './product.entity.js';
import { PRODUCT_COLUMNS, PRODUCT_SOURCE } from './products.sql.js';

type NewProduct = Pick<Product, 'id' | 'sellerId' | 'trackId' | 'releaseId'> & ProductTerms;
export type ProductSelection = { id: string } | { releaseId: string } | { trackIds: string[] };
type ProductHistoryRow = ProductRow & Pick<Product, 'withdrawnAt'>;

@Injectable()
export class ProductsRepository implements OwnerLookup {
  readonly subject = 'product';

  constructor(@InjectRepository(Product) private readonly products: Repository<Product>) {}

  async ownerOf(id: string): Promise<string | undefined> {
    const product = await this.products.findOne({ select: { sellerId: true }, where: { id, withdrawnAt: IsNull() } });
    return product?.sellerId;
  }

  async get(executor: Executor, id: string): Promise<ProductRow> {
    const [product] = await executor.query<ProductRow>(
      sql`SELECT ${PRODUCT_COLUMNS} FROM ${PRODUCT_SOURCE} WHERE p.id = ${id} AND p.withdrawn_at IS NULL`,
    );
    if (!product) throw Problem.notFound(this.subject);
    return product;
  }

  /** Includes withdrawn products. */
  findAllBySeller(executor: Executor, sellerId: string): Promise<ProductHistoryRow[]> {
    return executor.query<ProductHistoryRow>(sql`
      SELECT ${PRODUCT_COLUMNS}, p.withdrawn_at FROM ${PRODUCT_SOURCE}
      WHERE p.seller_id = ${sellerId} ORDER BY p.created_at, p.id`);
  }

  async insert(tx: Transaction, product: NewProduct): Promise<void> {
    await tx.getRepository(Product).insert(product);
  }

  async updateTerms(tx: Transaction, id: string, terms: ProductTerms): Promise<void> {
    await tx.getRepository(Product).update({ id }, { ...terms, updatedAt: () => 'now()' });
  }

  async withdraw(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(Product).update({ id }, { withdrawnAt: () => 'now()' });
  }

  /** Marks those that are not the actor's own, and returns whether there were any. */
  async markRemoved(tx: Transaction, which: ProductSelection, actorId: string): Promise<boolean> {
    const where = 'trackIds' in which ? { trackId: Any(which.trackIds), releaseId: IsNull() } : which;
    const { affected } = await tx
      .getRepository(Product)
      .update({ ...where, sellerId: Not(actorId), removedAt: IsNull() }, { removedAt: () => 'now()' });
    return Boolean(affected);
  }

  /** Locks the tracks first, as every change to a product does. Orders keep their own copy of the title and terms. */
  async anonymise(tx: Transaction, sellerId: string): Promise<void> {
    await tx.execute(sql`
      WITH locked AS (SELECT id FROM tracks WHERE owner_id = ${sellerId} FOR NO KEY UPDATE)
      UPDATE products SET description = NULL, license_terms = NULL WHERE track_id IN (SELECT id FROM locked)`);
  }
}
