import type { FieldDef, QueryArrayConfig, QueryArrayResult } from 'pg';
import type { Sql } from 'sql-template-tag';
import type { EntityManager, EntityTarget, ObjectLiteral, Repository } from 'typeorm';
import { camelCase } from './naming.js';
import { statementName } from './prepared-statements.js';

export interface QueryOptions {
  /** Plans the statement on every run, for when the best plan depends on the values (search terms). */
  replan?: boolean;
}

const propertyNames = new Map<string, string>();

function propertyName({ name }: FieldDef): string {
  let property = propertyNames.get(name);
  if (property === undefined) propertyNames.set(name, (property = camelCase(name)));
  return property;
}

function toObjects({ fields, rows }: QueryArrayResult): unknown[] {
  const properties = fields.map(propertyName);
  // Copying a template is much faster than adding a wide row's keys one by one.
  const template: Record<string, unknown> = Object.fromEntries(properties.map((property) => [property, null]));
  return rows.map((values: unknown[]) => {
    const row = { ...template };
    properties.forEach((property, index) => (row[property] = values[index]));
    return row;
  });
}

function toConfig({ text, values }: Sql, options?: QueryOptions): QueryArrayConfig {
  return { name: options?.replan ? undefined : statementName(text), text, values, rowMode: 'array' };
}

/** Where a repository's statements run: on the pool (`Database`) or in a `Transaction`. */
export abstract class Executor {
  protected abstract readonly manager: EntityManager;

  protected abstract send(config: QueryArrayConfig): Promise<QueryArrayResult>;

  /** The TypeORM repository of an entity, for plain reads and writes. */
  getRepository<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): Repository<Entity> {
    return this.manager.getRepository(entity);
  }

  /** Runs hand-written SQL and returns its rows with camelCase keys. CI checks `Row` against the real columns. */
  async query<Row>(statement: Sql, options?: QueryOptions): Promise<Row[]> {
    return toObjects(await this.send(toConfig(statement, options))) as Row[];
  }

  /** Runs hand-written SQL and returns the number of rows affected. */
  async execute(statement: Sql): Promise<number> {
    return (await this.send(toConfig(statement))).rowCount ?? 0;
  }

  // OLD-BEGIN
  /** @deprecated Use getRepository. */
  orm<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return work(this.manager);
  }
  /** @deprecated Use getRepository or query. */
  rows<Row>(query: Sql, options?: QueryOptions): Promise<Row[]> {
    return this.query(query, options);
  }
  /** @deprecated Use getRepository or query. */
  async first<Row>(query: Sql): Promise<Row | undefined> {
    return (await this.query<Row>(query))[0];
  }
  /** @deprecated Use getRepository or query. */
  async one<Row>(query: Sql): Promise<Row> {
    const [row] = await this.query<Row>(query);
    if (row === undefined) throw new Error(`No row from: ${query.text}`);
    return row;
  }
  /** @deprecated Use getRepository or query. */
  async lookUp<Row>(query: Sql): Promise<Row | undefined> {
    return (await this.query<Row>(query))[0];
  }
  /** @deprecated Use getRepository or execute. */
  run(query: Sql): Promise<number> {
    return this.execute(query);
  }
  /** @deprecated Use getRepository or execute. */
  async write(query: Sql): Promise<void> {
    await this.execute(query);
  }
  // OLD-END
}
