import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import type { BillingView } from '#libs/marketplace/tax';
import { columnsOf, Database, type Executor, join, raw, sql, type Sql } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import { type OrderItemView, type OrderView, type RefundView, toOrderSummary } from './order-view.dto.js';
import type { OrderFiltersQuery } from './order.dto.js';
import { Order } from './order.entity.js';

export type Viewer = Pick<Caller, 'id' | 'role'>;

export interface OrderSearch extends Pick<OrderFiltersQuery, keyof OrderFiltersQuery> {
  buyerId?: string;
  sellerId?: string;
  /** With `sellerId`, for an admin: also the orders in which that user is only a payee. */
  includesPayee?: boolean;
  from?: Date;
  to?: Date;
}

/** Inside JSON, PostgreSQL returns times as text. */
type RefundJson = Omit<RefundView, 'succeeded_at' | 'failed_at' | 'created_at'> & {
  succeeded_at: string | null;
  failed_at: string | null;
  created_at: string;
};

type OrderRow = Order & { items: OrderItemView[] | null; refunds: RefundJson[] | null; billing: BillingView | null };

const COLUMNS = columnsOf(Order, 'o');
const keyset = Keyset.newestFirst('o');

const toDate = (time: string | null): Date | null => (time === null ? null : new Date(time));

function toView(row: OrderRow): OrderView {
  const refunds = (row.refunds ?? []).map((refund) => ({
    ...refund,
    succeeded_at: toDate(refund.succeeded_at),
    failed_at: toDate(refund.failed_at),
    created_at: new Date(refund.created_at),
  }));
  return { ...toOrderSummary(row, row.items ?? []), refunds, billing: row.billing };
}

/** A seller gets their own items, and their own part of the refunds that touch those. */
function columnsFor(viewer: Viewer): Sql {
  const seesAll = viewer.role === 'admin' ? raw('TRUE') : sql`o.buyer_id = ${viewer.id}`;
  return sql`${COLUMNS},
    (SELECT json_agg(i) FROM (
       SELECT id, product_id, track_id, seller_id, title, license_type, license_terms, unit_amount, refunded_amount,
              charged_back_amount, discount_amount, discount_code, tax_amount, tax_rate_bps, tax_country
       FROM order_items WHERE order_id = o.id AND (${seesAll} OR seller_id = ${viewer.id}) ORDER BY position) i
    ) AS items,
    (SELECT json_agg(r) FROM (
       SELECT id, status, reason, hyperswitch_refund_id, error_message, succeeded_at, failed_at, created_at,
              CASE WHEN ${seesAll} THEN amount ELSE (
                SELECT sum(part.amount) FROM refund_items part JOIN order_items item ON item.id = part.order_item_id
                WHERE part.refund_id = refunds.id AND item.seller_id = ${viewer.id}) END AS amount
       FROM refunds WHERE order_id = o.id ORDER BY created_at, id) r WHERE r.amount IS NOT NULL
    ) AS refunds,
    (SELECT to_json(b) FROM (SELECT country, name, address FROM order_billings WHERE order_id = o.id AND ${seesAll}) b
    ) AS billing`;
}

/** The keys of one page. A seller's orders are read from their items, whose index has the same order. */
function pageOfKeys(search: OrderSearch): Sql {
  const { buyerId, sellerId, includesPayee, status, payment_id: paymentId, from, to } = search;
  const onOrder = [
    buyerId && sql`buyer_id = ${buyerId}`,
    status && sql`status = ${status}`,
    paymentId && sql`hyperswitch_payment_id = ${paymentId}`,
  ].filter((condition) => typeof condition === 'object');
  const onKeys = [keyset.after(search), from && sql`o.created_at >= ${from}`, to && sql`o.created_at < ${to}`];
  const page = sql`${join(onKeys.filter(Boolean), ' AND ')} ${keyset.orderAndLimit(search)}`;
  if (!sellerId) return sql`(SELECT created_at, id FROM orders o WHERE ${join([...onOrder, page], ' AND ')})`;
  const matching = onOrder.length > 0 ? [sql`id IN (SELECT id FROM orders WHERE ${join(onOrder, ' AND ')})`] : [];
  const ofItems = (condition: Sql): Sql => sql`(SELECT DISTINCT created_at, id FROM (
    SELECT created_at, order_id AS id FROM order_items WHERE ${condition}) o
    WHERE ${join([...matching, page], ' AND ')})`;
  const sold = ofItems(sql`seller_id = ${sellerId}`);
  return includesPayee ? sql`(${sold} UNION ${ofItems(sql`payee_ids @> ARRAY[${sellerId}::uuid]`)})` : sold;
}

/** Orders as their buyer, their sellers and admins see them, each page in one statement. */
@Injectable()
export class OrderViewsRepository {
  constructor(private readonly database: Database) {}

  /** Returns undefined if the order is missing or the viewer may not see it. */
  async find(viewer: Viewer, id: string): Promise<OrderView | undefined> {
    const [row] = await this.database.query<OrderRow>(
      sql`SELECT ${columnsFor(viewer)} FROM orders o WHERE o.id = ${id}`,
    );
    return row?.items ? toView(row) : undefined;
  }

  async list(viewer: Viewer, query: OrderSearch, executor: Executor = this.database): Promise<Page<OrderView>> {
    const isNarrowed = viewer.role === 'admin' || query.buyerId === viewer.id || query.sellerId === viewer.id;
    const searches = isNarrowed
      ? [query]
      : [
          { ...query, buyerId: viewer.id },
          { ...query, sellerId: viewer.id },
        ];
    const source = join(searches.map(pageOfKeys), ' UNION ALL ');
    const found = await executor.query<OrderRow>(sql`
      SELECT ${columnsFor(viewer)} FROM orders o
      WHERE o.id = ANY(ARRAY(SELECT id FROM (${source}) o ${keyset.orderAndLimit(query)}))
      ORDER BY o.created_at DESC, o.id DESC`);
    const { rows, nextCursor } = keyset.page(found, query);
    return { rows: rows.map(toView), nextCursor };
  }
}
