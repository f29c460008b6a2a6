import { join, raw, sql, type Sql } from '#libs/platform/database';

const MAX_WORDS = 8;
const MAX_RANKED = 1000;
// PostgreSQL overrates how many rows a typo's patterns match, and would walk the table by age for a rare word.
// Planned for more rows than are read, it turns to the trigram index sooner.
const PLANNED_FOR = 5 * MAX_RANKED;
const SEARCHABLE = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;

export interface SearchedTable {
  alias: string;
  ownerColumn: 'owner_id' | 'seller_id' | 'id';
}

interface Word {
  text: string;
  /** The users that it names. All their rows match it. */
  ownerIds: string[];
}

export function wordsOf(query: string): string[] {
  return [...new Set(query.split(/\s+/).filter((word) => SEARCHABLE.test(word)))].slice(0, MAX_WORDS);
}

/**
 * Builds the SQL for a search query, over a table with `search_text` (folded, a space around each word) and `title_key`. Run the
 * statement with `replan`: PostgreSQL then works the patterns out first, and picks its index by how rare they are.
 */
export class TextSearch {
  constructor(
    private readonly query: string,
    private readonly words: Word[],
    private readonly table: SearchedTable,
  ) {}

  /** The condition that every word matches, in any order. A query of punctuation alone can only match a whole title. */
  get matches(): Sql {
    if (this.words.length === 0) return this.isTitle;
    // The OR has each word looked up alone. Plain ANYs would search the index for every combination of their patterns.
    const found = this.words.map((word) => {
      const patterns = sql`(search_word_patterns(${word.text}))`;
      return sql`(${this.text} LIKE ${patterns}[1] OR ${this.text} LIKE ANY (${patterns}[2:]) OR ${this.isOwnedBy(word)})`;
    });
    return join(found, ' AND ');
  }

  /**
   * In place of `matches` when ordering by relevance, so that a common word does not have the whole table ranked: the
   * newest matches, and the rows with the exact title, among those of `source` that meet `conditions`.
   */
  ranked(source: Sql, conditions: Sql[]): Sql {
    const row = raw(this.table.alias);
    const newest = (condition: Sql): Sql => sql`(
      WITH newest AS MATERIALIZED (
        SELECT ${row}.id FROM ${source} WHERE ${join([...conditions, condition], ' AND ')}
        ORDER BY ${row}.created_at DESC, ${row}.id DESC LIMIT ${raw(String(PLANNED_FOR))})
      SELECT id FROM newest LIMIT ${raw(String(MAX_RANKED))})`;
    // A title key has no signs, so alone it would give "Prelude in C" for "Prelude in C#".
    const titled = sql`${this.isTitle} AND ${this.matches}`;
    return sql`${row}.id = ANY(ARRAY(${newest(this.matches)} UNION ${newest(titled)}))`;
  }

  /** An integer score. Highest first: the exact title, the phrase, whole words, prefixes and usernames, substrings, typos. */
  get relevance(): Sql {
    const contains = (before: string, words: string, after: string): Sql =>
      sql`(${this.text} LIKE ${before} || search_fold(${words}) || ${after})::int`;
    const points = this.words.map((word) => {
      const inText = [contains('% ', word.text, ' %'), contains('% ', word.text, '%'), contains('%', word.text, '%')];
      return sql`greatest(${join(inText, ' + ')}, 2 * (${this.isOwnedBy(word)})::int)`;
    });
    const phrase = [contains(' ', this.query, ' %'), contains('% ', this.query, ' %')];
    return sql`(${join([sql`(${this.isTitle})::int`, ...phrase, ...points], ' + ')})`;
  }

  private isOwnedBy({ ownerIds }: Word): Sql {
    const { alias, ownerColumn } = this.table;
    return ownerIds.length > 0 ? sql`${raw(`${alias}.${ownerColumn}`)} = ANY(${ownerIds})` : raw('FALSE');
  }

  private get text(): Sql {
    return raw(`${this.table.alias}.search_text`);
  }

  /** A row that awaits reindexing has a key without padding. */
  private get isTitle(): Sql {
    const key = sql`search_key(${this.query})`;
    return sql`${raw(this.table.alias)}.title_key IN (search_pad_numbers(${key}), ${key})`;
  }
}
