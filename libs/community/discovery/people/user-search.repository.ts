import { Injectable } from '@nestjs/common';
import { prepareSearch } from '#libs/catalog/search';
import { personColumns, type PersonRow } from '#libs/community/follows';
import { Database, raw, sql } from '#libs/platform/database';
import { Keyset, type Page, type SortKey } from '#libs/platform/http';
import type { UserSearchQuery } from './user-search.dto.js';

type FoundPerson = PersonRow & { relevance: number; createdAt: Date };

const NEWEST: SortKey<FoundPerson>[] = [
  { column: raw('p.created_at'), type: 'timestamptz', of: (row) => row.createdAt },
  { column: raw('p.id'), type: 'uuid', of: (row) => row.person.id },
];

@Injectable()
export class UserSearchRepository {
  constructor(private readonly database: Database) {}

  async search(query: UserSearchQuery, callerId: string | undefined): Promise<Page<PersonRow>> {
    const search = await prepareSearch(this.database, query.q, { alias: 'p', ownerColumn: 'id' });
    const relevance = search?.relevance ?? raw('0');
    const byRelevance: SortKey<FoundPerson> = { column: relevance, type: 'bigint', of: (row) => row.relevance };
    const keyset = new Keyset('DESC', search ? [byRelevance, ...NEWEST] : NEWEST);
    const found = await this.database.query<FoundPerson>(
      sql`
        SELECT ${personColumns('p.id', callerId)}, ${relevance} AS relevance, p.created_at
        FROM (
          SELECT * FROM listed_profiles p
          WHERE ${search?.ranked(raw('listed_profiles p'), []) ?? raw('TRUE')} AND ${keyset.after(query)}
          ${keyset.orderAndLimit(query)}
        ) p ${keyset.orderAndLimit(query)}`,
      { replan: search !== undefined },
    );
    return keyset.page(found, query);
  }
}
