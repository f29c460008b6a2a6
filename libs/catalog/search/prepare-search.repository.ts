import { hasPublicProfileSql } from '#libs/accounts/users';
import { type Executor, raw, sql } from '#libs/platform/database';
import { type SearchedTable, TextSearch, wordsOf } from './text-search.sql.js';

/**
 * Looks up the users that the query names: by one word, or as a whole (`night owl` for `night_owl`). As a statement of
 * its own it hands PostgreSQL their ids, and so the number of their rows, before the search is planned.
 */
export async function prepareSearch(
  executor: Executor,
  query: string | undefined,
  table: SearchedTable,
): Promise<TextSearch | undefined> {
  if (!query) return undefined;
  const words = wordsOf(query);
  const named = await executor.query<{ name: string; id: string }>(sql`
    SELECT typed.name, u.id FROM unnest(${[query, ...words]}::text[]) AS typed (name)
    JOIN users u ON search_name(u.username) = search_name(typed.name) WHERE ${raw(hasPublicProfileSql('u'))}`);
  const ownersOf = (word: string): string[] =>
    named.filter(({ name }) => name === word || name === query).map(({ id }) => id);
  return new TextSearch(
    query,
    words.map((text) => ({ text, ownerIds: [...new Set(ownersOf(text))] })),
    table,
  );
}
