import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { join, raw, sql, type Sql } from '#libs/platform/database';
import { DEFAULT_LIMIT, type PageQuery } from './page-query.dto.js';
import { Problem } from './problem.js';
import { isUuid } from './uuid.js';

export interface Page<Row> {
  rows: Row[];
  nextCursor: string | null;
}

const KEY_TYPES = {
  timestamptz: (value: unknown) =>
    typeof value === 'string' && /^[1-9]\d{3}-/.test(value) && new Date(value).toJSON() === value,
  uuid: isUuid,
  bigint: (value: unknown) => Number.isSafeInteger(value),
  float8: (value: unknown) => Number.isFinite(value),
  text: (value: unknown) => typeof value === 'string' && value.isWellFormed() && !value.includes('\0'),
};

export interface SortKey<Row> {
  column: Sql;
  type: keyof typeof KEY_TYPES;
  of: (row: Row) => Date | string | number;
  /** Gives the value to go on from, where the cursor's own may be in an older form. It gets all the cursor's values. */
  resume?: (position: unknown[]) => Sql;
}

/**
 * Paging by position, so that a deep page costs what the first does. The keys must be unique together, never null,
 * and covered by an index: `WHERE ... AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`.
 */
export class Keyset<Row> {
  private readonly order: Sql;

  constructor(
    private readonly direction: 'ASC' | 'DESC',
    private readonly keys: SortKey<Row>[],
  ) {
    this.order = join(keys.map(({ column }) => sql`${column} ${raw(direction)}`));
  }

  static newestFirst(alias: string): Keyset<{ id: string; createdAt: Date }> {
    return new Keyset('DESC', [
      { column: raw(`${alias}.created_at`), type: 'timestamptz', of: (row) => row.createdAt },
      { column: raw(`${alias}.id`), type: 'uuid', of: (row) => row.id },
    ]);
  }

  /** Follows a list's cursors to its end. */
  static async readAllPages<Row>(read: (query: PageQuery) => Promise<Page<Row>>): Promise<Row[]> {
    const all: Row[] = [];
    let cursor: string | undefined;
    do {
      const { rows, nextCursor } = await read({ limit: 500, cursor });
      all.push(...rows);
      cursor = nextCursor ?? undefined;
    } while (cursor !== undefined);
    return all;
  }

  /** Returns one page of a TypeORM query, whose alias must be the one that the keys name. */
  async paginate<Found extends Row & ObjectLiteral>(
    builder: SelectQueryBuilder<Found>,
    query: PageQuery,
  ): Promise<Page<Found>> {
    const { text, values } = this.after(query);
    const parameters = Object.fromEntries(values.map((value, index) => [`cursor${index + 1}`, value]));
    builder.andWhere(text.replaceAll('$', ':cursor'), parameters).limit((query.limit ?? DEFAULT_LIMIT) + 1);
    for (const { column } of this.keys) builder.addOrderBy(column.text, this.direction);
    return this.page(await builder.getMany(), query);
  }

  after({ cursor }: PageQuery): Sql {
    if (cursor === undefined) return raw('TRUE');
    const position = this.decode(cursor);
    const columns = join(this.keys.map(({ column }) => column));
    const values = join(
      this.keys.map(({ type, resume }, index) => resume?.(position) ?? sql`${position[index]}::${raw(type)}`),
    );
    return sql`(${columns}) ${raw(this.direction === 'ASC' ? '>' : '<')} (${values})`;
  }

  /** Asks for one row more than the page holds, to learn whether another page follows. */
  orderAndLimit({ limit = DEFAULT_LIMIT }: PageQuery): Sql {
    // As a literal, the usual limit lets PostgreSQL keep one plan for the statement.
    return sql`ORDER BY ${this.order} LIMIT ${limit === DEFAULT_LIMIT ? raw(String(limit + 1)) : limit + 1}`;
  }

  page<Found extends Row>(found: Found[], { limit = DEFAULT_LIMIT }: PageQuery): Page<Found> {
    const last = found[limit - 1];
    if (found.length <= limit || last === undefined) return { rows: found, nextCursor: null };
    const position = JSON.stringify(this.keys.map((key) => key.of(last)));
    return { rows: found.slice(0, limit), nextCursor: Buffer.from(position).toString('base64url') };
  }

  private decode(cursor: string): unknown[] {
    let position: unknown;
    try {
      position = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    } catch {
      // Refused below, like any other cursor that is not ours.
    }
    const values: unknown[] = Array.isArray(position) ? position : [];
    if (values.length === this.keys.length && this.keys.every(({ type }, index) => KEY_TYPES[type](values[index]))) {
      return values;
    }
    throw Problem.invalid({ field: 'cursor', message: 'must be the next_cursor of this same list' });
  }
}
