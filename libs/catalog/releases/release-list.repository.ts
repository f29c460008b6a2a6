import { Injectable } from '@nestjs/common';
import { prepareSearch, type TextSearch } from '#libs/catalog/search';
import { trackReadableBy } from '#libs/catalog/tracks';
import { Database, join, raw, sql, type Sql } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import type { ReleaseListQuery } from './release-input.dto.js';
import { joinTotals, RELEASE_COLUMNS, type ReleaseRow, releaseVisibleTo, type Viewer } from './release.sql.js';

type ListedRelease = ReleaseRow & { sortValue: string | number };

interface Sorting {
  keyset: Keyset<ListedRelease>;
  sortValue: Sql;
  isRanked?: boolean;
}

function highestFirst(sortValue: Sql): Sorting {
  const keyset = new Keyset<ListedRelease>('DESC', [
    { column: sortValue, type: 'bigint', of: (release) => release.sortValue },
    { column: raw('r.created_at'), type: 'timestamptz', of: (release) => release.createdAt },
    { column: raw('r.id'), type: 'uuid', of: (release) => release.id },
  ]);
  return { keyset, sortValue };
}

const SORTINGS = {
  newest: { keyset: Keyset.newestFirst('r'), sortValue: raw('0') },
  // The expression of `releases_date_idx`. A release with no date comes last.
  release_date: highestFirst(raw(`coalesce(r.release_date - DATE '0001-01-01', 0)`)),
  title: {
    keyset: new Keyset<ListedRelease>('ASC', [
      { column: raw('r.title_key'), type: 'text', of: (release) => release.sortValue },
      { column: raw('r.id'), type: 'uuid', of: (release) => release.id },
    ]),
    sortValue: raw('r.title_key'),
  },
} satisfies Record<string, Sorting>;

function sortingOf({ sort = 'relevance' }: ReleaseListQuery, search: TextSearch | undefined): Sorting {
  if (sort !== 'relevance') return SORTINGS[sort];
  return search ? { ...highestFirst(search.relevance), isRanked: true } : SORTINGS.newest;
}

function filtersOf(query: ReleaseListQuery, viewer: Viewer): Sql[] {
  const filters: Sql[] = [];
  if (query.owner_id) filters.push(sql`r.owner_id = ${query.owner_id}`);
  if (query.type) filters.push(sql`r.type = ${query.type}`);
  if (query.track_id) {
    filters.push(sql`r.id IN (
      SELECT rt.release_id FROM release_tracks rt JOIN tracks t ON t.id = rt.track_id
      WHERE t.id = ${query.track_id} AND ${trackReadableBy(viewer)})`);
  }
  return filters;
}

@Injectable()
export class ReleaseListRepository {
  constructor(private readonly database: Database) {}

  async list(query: ReleaseListQuery, viewer: Viewer): Promise<Page<ReleaseRow>> {
    const search = await prepareSearch(this.database, query.q, { alias: 'r', ownerColumn: 'owner_id' });
    const { keyset, sortValue, isRanked } = sortingOf(query, search);
    const visible = releaseVisibleTo(viewer);
    const filters = filtersOf(query, viewer);
    if (search) filters.push(isRanked ? search.ranked(raw('releases r'), [visible, ...filters]) : search.matches);
    // The page is chosen first, so that only its rows are summed.
    const found = await this.database.query<ListedRelease>(
      sql`
        SELECT ${RELEASE_COLUMNS}, ${sortValue} AS sort_value
        FROM (
          SELECT * FROM releases r WHERE ${join([visible, keyset.after(query), ...filters], ' AND ')}
          ${keyset.orderAndLimit(query)}
        ) r ${joinTotals(viewer)} ${keyset.orderAndLimit(query)}`,
      { replan: filters.length > 0 },
    );
    return keyset.page(found, query);
  }
}
