import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { prepareSearch, type TextSearch } from '#libs/catalog/search';
import { Database, join, raw, sql, type Sql } from '#libs/platform/database';
import { Keyset, type Page, type SortKey } from '#libs/platform/http';
import type { PlaylistRow } from './playlist-row.js';
import type { PlaylistListQuery } from './playlist.dto.js';
import { columnsWithRoleOf, IS_PUBLIC } from './playlist.sql.js';

type ListedPlaylist = PlaylistRow & { sortValue: string | number };
type Key = SortKey<ListedPlaylist>;

interface Sorting {
  keyset: Keyset<ListedPlaylist>;
  sortValue: Sql;
  isRanked?: boolean;
}

const ID: Key = { column: raw('p.id'), type: 'uuid', of: (playlist) => playlist.id };
const CREATED_AT: Key = { column: raw('p.created_at'), type: 'timestamptz', of: (playlist) => playlist.createdAt };
const TITLE: Key = { column: raw('p.title_key'), type: 'text', of: (playlist) => playlist.sortValue };
const NEWEST_FIRST = Keyset.newestFirst('p');
const NEWEST_SHARED = new Keyset<PlaylistRow>('DESC', [
  { column: raw('c.playlist_created_at'), type: 'timestamptz', of: (playlist) => playlist.createdAt },
  { column: raw('c.playlist_id'), type: 'uuid', of: (playlist) => playlist.id },
]);

function sortingOf({ sort = 'relevance' }: PlaylistListQuery, search: TextSearch | undefined): Sorting {
  if (sort === 'title') return { keyset: new Keyset('ASC', [TITLE, ID]), sortValue: TITLE.column };
  if (sort === 'newest' || !search) return { keyset: NEWEST_FIRST, sortValue: raw('0') };
  const relevance: Key = { column: search.relevance, type: 'bigint', of: (playlist) => playlist.sortValue };
  return { keyset: new Keyset('DESC', [relevance, CREATED_AT, ID]), sortValue: relevance.column, isRanked: true };
}

/** One subquery for each way to see a playlist (public, shared, own), so that each reads a page from its own index. */
function visibleIdQueries(caller: Caller | undefined, query: PlaylistListQuery): Sql[] {
  const ofOwner = query.owner_id === undefined ? raw('TRUE') : sql`p.owner_id = ${query.owner_id}`;
  const idsWhere = (condition: Sql): Sql => sql`(
    SELECT p.id FROM playlists p WHERE ${condition} AND ${ofOwner} AND ${NEWEST_FIRST.after(query)}
    ${NEWEST_FIRST.orderAndLimit(query)})`;
  const publicIds = idsWhere(caller?.role === 'admin' ? raw(`p.visibility = 'public'`) : IS_PUBLIC);
  if (!caller) return query.shared ? [] : [publicIds];
  const sharedIds = sql`(
    SELECT p.id FROM playlist_collaborators c JOIN playlists p ON p.id = c.playlist_id
    WHERE c.user_id = ${caller.id} AND ${ofOwner} AND ${NEWEST_SHARED.after(query)}
    ${NEWEST_SHARED.orderAndLimit(query)})`;
  if (query.shared) return [sharedIds];
  if (query.owner_id === caller.id) return [idsWhere(raw('TRUE'))];
  if (caller.role === 'admin') return [publicIds, idsWhere(raw(`p.visibility = 'private'`))];
  return [publicIds, sharedIds, idsWhere(sql`p.owner_id = ${caller.id}`)];
}

/** The rules of `visibleIdQueries` as one condition, for a list that is read from the title or the search index. */
function visibleTo(caller: Caller | undefined, { shared }: PlaylistListQuery): Sql {
  if (!caller) return shared ? raw('FALSE') : IS_PUBLIC;
  const isShared = sql`p.id IN (SELECT playlist_id FROM playlist_collaborators WHERE user_id = ${caller.id})`;
  if (shared) return isShared;
  return caller.role === 'admin' ? raw('TRUE') : sql`(${IS_PUBLIC} OR p.owner_id = ${caller.id} OR ${isShared})`;
}

@Injectable()
export class PlaylistListRepository {
  constructor(private readonly database: Database) {}

  async list(caller: Caller | undefined, query: PlaylistListQuery): Promise<Page<PlaylistRow>> {
    const search = await prepareSearch(this.database, query.q, { alias: 'p', ownerColumn: 'owner_id' });
    if (!search && query.sort !== 'title') return this.listNewest(caller, query);
    const { keyset, sortValue, isRanked } = sortingOf(query, search);
    const conditions = [visibleTo(caller, query)];
    if (query.owner_id) conditions.push(sql`p.owner_id = ${query.owner_id}`);
    if (search) conditions.push(isRanked ? search.ranked(raw('playlists p'), conditions) : search.matches);
    const found = await this.database.query<ListedPlaylist>(
      sql`
        SELECT ${columnsWithRoleOf(caller?.id)}, ${sortValue} AS sort_value FROM playlists p
        WHERE ${join([keyset.after(query), ...conditions], ' AND ')} ${keyset.orderAndLimit(query)}`,
      { replan: true },
    );
    return keyset.page(found, query);
  }

  private async listNewest(caller: Caller | undefined, query: PlaylistListQuery): Promise<Page<PlaylistRow>> {
    const idQueries = visibleIdQueries(caller, query);
    if (idQueries.length === 0) return { rows: [], nextCursor: null };
    const found = await this.database.query<PlaylistRow>(sql`
      SELECT ${columnsWithRoleOf(caller?.id)} FROM playlists p
      WHERE p.id = ANY(ARRAY(${join(idQueries, ' UNION ALL ')})) ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }
}
