import { Injectable } from '@nestjs/common';
import type { PostingKind } from '#libs/marketplace/ledger';
import { PAYEE_IDS } from '#libs/marketplace/orders';
import { Database, sql } from '#libs/platform/database';

export interface StatementPosition {
  createdAt: Date;
  reference: string;
}

/** The effect of one posting on one seller's accounts. */
export interface StatementLine extends StatementPosition {
  kind: PostingKind;
  orderId: string | null;
  currency: string;
  amount: number;
  paidOut: number;
  debt: number;
  titles: string[];
  /** Of the adjustment, for a posting with no order. */
  reason: string | null;
}

@Injectable()
export class StatementRepository {
  constructor(private readonly database: Database) {}

  linesAfter(sellerId: string, after: StatementPosition, before: Date, limit: number): Promise<StatementLine[]> {
    return this.database.query<StatementLine>(sql`
      SELECT p.*, ARRAY(
        SELECT title FROM order_items i WHERE order_id = p.order_id AND ${sellerId}::uuid = ANY(${PAYEE_IDS})
        ORDER BY position) AS titles, (
        SELECT reason FROM adjustments
        WHERE id = CASE WHEN p.order_id IS NULL THEN split_part(p.reference, ':', 2)::uuid END)
      FROM (
        SELECT created_at, reference, min(kind) AS kind, min(order_id::text)::uuid AS order_id, min(currency) AS currency,
               coalesce(sum(amount) FILTER (WHERE account <> 'seller_paid_out'), 0)::bigint AS amount,
               coalesce(sum(amount) FILTER (WHERE account = 'seller_paid_out'), 0)::bigint AS paid_out,
               coalesce(-sum(amount) FILTER (WHERE account = 'seller_debt'), 0)::bigint AS debt
        FROM ledger_entries
        WHERE seller_id = ${sellerId} AND (created_at, reference) > (${after.createdAt}, ${after.reference})
          AND created_at < ${before}
        GROUP BY created_at, reference ORDER BY created_at, reference LIMIT ${limit}) p
      ORDER BY created_at, reference`);
  }
}
