import { Injectable } from '@nestjs/common';
import type { OwnerLookup } from '#libs/accounts/access';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { PRODUCT_COLUMNS, PRODUCT_SOURCE, type ProductRow, type ProductTerms } from './product-row.js';

@Injectable()
export class ProductsRepository implements OwnerLookup {
  readonly subject = 'product';

  constructor(private readonly database: Database) {}

  async ownerOf(id: string): Promise<string | undefined> {
    const product = await this.database.first<{ sellerId: string }>(
      sql`SELECT seller_id FROM products WHERE id = ${id} AND withdrawn_at IS NULL`,
    );
    return product?.sellerId;
  }

  async get(executor: Executor, id: string): Promise<ProductRow> {
    const product = await executor.lookUp<ProductRow>(
      sql`SELECT ${PRODUCT_COLUMNS} FROM ${PRODUCT_SOURCE} WHERE p.id = ${id} AND p.withdrawn_at IS NULL`,
    );
    if (!product) throw Problem.notFound(this.subject);
    return product;
  }

  /** Withdrawn ones too. */
  everListedBy(executor: Executor, sellerId: string): Promise<(ProductRow & { withdrawnAt: Date | null })[]> {
    return executor.rows(sql`
      SELECT ${PRODUCT_COLUMNS}, p.withdrawn_at FROM ${PRODUCT_SOURCE}
      WHERE p.seller_id = ${sellerId} ORDER BY p.created_at, p.id`);
  }

  async isOnSale(tx: Transaction, trackId: string): Promise<boolean> {
    return (await tx.run(sql`SELECT FROM products WHERE track_id = ${trackId} AND withdrawn_at IS NULL LIMIT 1`)) > 0;
  }

  async insert(tx: Transaction, id: string, sellerId: string, trackId: string, terms: ProductTerms): Promise<void> {
    await tx.run(sql`
      INSERT INTO products (id, seller_id, track_id, title, description, unit_amount, currency, license_type, license_terms)
      VALUES (${id}, ${sellerId}, ${trackId}, ${terms.title}, ${terms.description}, ${terms.unitAmount},
              ${terms.currency}, ${terms.licenseType}, ${terms.licenseTerms})`);
  }

  async saveTerms(tx: Transaction, id: string, terms: ProductTerms): Promise<void> {
    await tx.run(sql`
      UPDATE products
      SET title = ${terms.title}, description = ${terms.description}, unit_amount = ${terms.unitAmount},
          currency = ${terms.currency}, license_type = ${terms.licenseType}, license_terms = ${terms.licenseTerms},
          updated_at = now()
      WHERE id = ${id}`);
  }

  async withdraw(tx: Transaction, id: string): Promise<void> {
    await tx.run(sql`UPDATE products SET withdrawn_at = now() WHERE id = ${id}`);
  }

  withdrawAllOf(tx: Transaction, trackIds: string[]): Promise<{ id: string }[]> {
    return tx.rows(sql`
      UPDATE products SET withdrawn_at = now() WHERE track_id = ANY(${trackIds}) AND withdrawn_at IS NULL RETURNING id`);
  }

  /** Orders keep their own copy of the title and the terms. */
  async anonymise(tx: Transaction, sellerId: string): Promise<void> {
    await tx.run(sql`
      WITH locked AS (SELECT id FROM tracks WHERE owner_id = ${sellerId} FOR NO KEY UPDATE)
      UPDATE products SET description = NULL, license_terms = NULL WHERE track_id IN (SELECT id FROM locked)`);
  }
}
