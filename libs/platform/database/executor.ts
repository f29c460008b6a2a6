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
}
