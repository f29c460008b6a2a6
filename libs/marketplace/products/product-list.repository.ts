import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { prepareSearch, type TextSearch } from '#libs/catalog/search';
import { trackConditions } from '#libs/catalog/tracks';
import { Database, empty, join, raw, sql, type Sql } from '#libs/platform/database';
import { Keyset, type Page, Problem, type SortKey } from '#libs/platform/http';
import type { ProductListQuery } from './product-input.dto.js';
import type { ProductRow } from './product-row.js';
import { IS_PURCHASABLE, PRODUCT_COLUMNS, PRODUCT_SOURCE } from './products.sql.js';
import { RELEASE_IS_PUBLIC } from './release-offers.sql.js';

type ListedProduct = ProductRow & { titleKey: string; relevance?: number };
type Key = SortKey<ListedProduct>;

const ID: Key = { column: raw('p.id'), type: 'uuid', of: (product) => product.id };
const AGE: Key[] = [{ column: raw('p.created_at'), type: 'timestamptz', of: (product) => product.createdAt }, ID];
const PRICE: Key[] = [{ column: raw('p.unit_amount'), type: 'bigint', of: (product) => product.unitAmount }, ID];
const TITLE: Key[] = [{ column: raw('p.title_key'), type: 'text', of: (product) => product.titleKey }, ID];

const KEYSETS = {
  newest: new Keyset('DESC', AGE),
  oldest: new Keyset('ASC', AGE),
  price_asc: new Keyset('ASC', PRICE),
  price_desc: new Keyset('DESC', PRICE),
  title: new Keyset('ASC', TITLE),
};

interface Sorting {
  keyset: Keyset<ListedProduct>;
  isRanked?: boolean;
}

function sortingOf({ sort = 'relevance' }: ProductListQuery, search: TextSearch | undefined): Sorting {
  if (sort !== 'relevance') return { keyset: KEYSETS[sort] };
  if (!search) return { keyset: KEYSETS.newest };
  const relevance: Key = { column: search.relevance, type: 'bigint', of: (row) => row.relevance ?? 0 };
  return { keyset: new Keyset('DESC', [relevance, ...AGE]), isRanked: true };
}

const IS_PUBLICLY_LISTED = raw(`(t.visibility = 'public' AND ${RELEASE_IS_PUBLIC} AND ${IS_PURCHASABLE.text})`);

function listedFor(caller: Caller | undefined): Sql {
  if (!caller) return IS_PUBLICLY_LISTED;
  return caller.role === 'admin' ? raw('TRUE') : sql`(${IS_PUBLICLY_LISTED} OR p.seller_id = ${caller.id})`;
}

function productConditions(query: ProductListQuery): Sql[] {
  const { ids, seller_id, track_id, release_id, currency, price_min, price_max } = query;
  if (price_min !== undefined && price_max !== undefined && price_min > price_max) {
    throw Problem.invalid({ field: 'price_min', message: 'must not be above price_max' });
  }
  return [
    ids !== undefined && sql`p.id = ANY(${ids})`,
    seller_id !== undefined && sql`p.seller_id = ${seller_id}`,
    track_id !== undefined && sql`p.track_id = ${track_id}`,
    release_id !== undefined && sql`p.release_id = ${release_id}`,
    currency !== undefined && sql`p.currency = ${currency}`,
    price_min !== undefined && sql`p.unit_amount >= ${price_min}`,
    price_max !== undefined && sql`p.unit_amount <= ${price_max}`,
  ].filter((condition) => condition !== false);
}

@Injectable()
export class ProductListRepository {
  constructor(private readonly database: Database) {}

  async page(query: ProductListQuery, caller: Caller | undefined): Promise<Page<ProductRow>> {
    const search = await prepareSearch(this.database, query.q, { alias: 'p', ownerColumn: 'seller_id' });
    const { keyset, isRanked } = sortingOf(query, search);
    const filters = [...productConditions(query), ...trackConditions(query)];
    // Redundant, but it lets PostgreSQL use the partial indexes on tracks.
    if (filters.length > 0) filters.push(raw('t.deleted_at IS NULL'));
    // Even its seller and admins find the product of a taken-down track only by asking for the seller or the track.
    const standing = raw((query.seller_id ?? query.track_id) ? 'TRUE' : 't.taken_down_at IS NULL');
    const listed = sql`p.withdrawn_at IS NULL AND ${standing} AND ${listedFor(caller)}`;
    if (search) filters.push(isRanked ? search.ranked(PRODUCT_SOURCE, [listed, ...filters]) : search.matches);
    const found = await this.database.query<ListedProduct>(
      sql`
        SELECT ${PRODUCT_COLUMNS}, p.title_key ${search ? sql`, ${search.relevance} AS relevance` : empty}
        FROM ${PRODUCT_SOURCE}
        WHERE ${join([listed, keyset.after(query), ...filters], ' AND ')}
        ${keyset.orderAndLimit(query)}`,
      { replan: filters.length > 0 },
    );
    return keyset.page(found, query);
  }
}
