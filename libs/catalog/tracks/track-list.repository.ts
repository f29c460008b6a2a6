import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { awaitsReindex, prepareSearch, type TextSearch } from '#libs/catalog/search';
import { Database, join, raw, sql, type Sql } from '#libs/platform/database';
import { Keyset, type Page, type SortKey } from '#libs/platform/http';
import { trackReadableBy, trackVisibleTo } from './access/visibility.sql.js';
import type { TrackListQuery } from './track-filters.dto.js';
import { trackConditions } from './track-filters.sql.js';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow } from './track.sql.js';

type ListedTrack = TrackRow & { sortValue: string | number };

interface Sorting {
  keyset: Keyset<ListedTrack>;
  sortValue: Sql;
  isRanked?: boolean;
}

const ID: SortKey<ListedTrack> = { column: raw('t.id'), type: 'uuid', of: (track) => track.id };
const CREATED_AT_AND_ID: SortKey<ListedTrack>[] = [
  { column: raw('t.created_at'), type: 'timestamptz', of: (track) => track.createdAt },
  ID,
];

const TITLE: SortKey<ListedTrack> = {
  column: raw('t.title_key'),
  type: 'text',
  of: (track) => track.sortValue,
  // A cursor from before its track was reindexed moves with that track.
  resume: ([key, id]) => sql`coalesce(
    (SELECT ${key}::text FROM tracks seen WHERE seen.id = ${id} AND ${awaitsReindex('seen')}), search_pad_numbers(${key}))`,
};

function highestFirst(column: Sql): Sorting {
  const key: SortKey<ListedTrack> = { column, type: 'bigint', of: (track) => track.sortValue };
  return { keyset: new Keyset('DESC', [key, ...CREATED_AT_AND_ID]), sortValue: column };
}

const SORTINGS = {
  newest: { keyset: new Keyset('DESC', CREATED_AT_AND_ID), sortValue: raw('0') },
  oldest: { keyset: new Keyset('ASC', CREATED_AT_AND_ID), sortValue: raw('0') },
  popular: highestFirst(raw('t.ranked_plays')),
  title: { keyset: new Keyset('ASC', [TITLE, ID]), sortValue: TITLE.column },
} satisfies Record<string, Sorting>;

function sortingOf({ sort = 'relevance' }: TrackListQuery, search: TextSearch | undefined): Sorting {
  if (sort !== 'relevance') return SORTINGS[sort];
  return search ? { ...highestFirst(search.relevance), isRanked: true } : SORTINGS.newest;
}

@Injectable()
export class TrackListRepository {
  constructor(private readonly database: Database) {}

  async list(query: TrackListQuery, caller: Caller | undefined): Promise<Page<TrackRow>> {
    const search = await prepareSearch(this.database, query.q, { alias: 't', ownerColumn: 'owner_id' });
    const { keyset, sortValue, isRanked } = sortingOf(query, search);
    const filters = trackConditions(query);
    if (query.owner_id) filters.push(sql`t.owner_id = ${query.owner_id}`);
    if (query.ids) filters.push(sql`t.id = ANY(${query.ids})`);
    const visible = query.owner_id ? trackReadableBy(caller) : trackVisibleTo(caller);
    if (search) filters.push(isRanked ? search.ranked(raw('tracks t'), [visible, ...filters]) : search.matches);
    // The page is chosen first, so that only its rows are joined to their audio.
    const found = await this.database.query<ListedTrack>(
      sql`
        SELECT ${TRACK_COLUMNS}, ${sortValue} AS sort_value
        FROM (
          SELECT * FROM tracks t WHERE ${join([visible, keyset.after(query), ...filters], ' AND ')}
          ${keyset.orderAndLimit(query)}
        ) t ${JOIN_CURRENT_VERSION} ${keyset.orderAndLimit(query)}`,
      { replan: filters.length > 0 },
    );
    return keyset.page(found, query);
  }
}
