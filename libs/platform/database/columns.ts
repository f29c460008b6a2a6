import sql, { bulk, raw, type Sql } from 'sql-template-tag';
import { Column, getMetadataArgsStorage } from 'typeorm';
import { snakeCase } from './naming.js';

/** A `timestamptz(3)`. Milliseconds, so that a value survives the trip through a Date and a paging cursor. */
export function TimeColumn(options: { nullable?: boolean; defaultNow?: boolean } = {}): PropertyDecorator {
  return Column({
    type: 'timestamptz',
    precision: 3,
    nullable: options.nullable,
    default: options.defaultNow ? () => 'now()' : undefined,
  });
}

/**
 * The select list of an entity, as TypeORM would read it: every column, inherited ones too, but those with `select: false` or in `except`.
 * `SELECT *` would break a prepared statement as soon as a migration adds a column.
 */
export function columnsOf<Entity>(
  entity: new () => Entity,
  alias?: string,
  except: readonly (keyof Entity)[] = [],
): Sql {
  const names = getMetadataArgsStorage()
    .columns.filter(
      ({ target }) => typeof target === 'function' && (target === entity || entity.prototype instanceof target),
    )
    .filter(({ options, propertyName }) => options.select !== false && !except.includes(propertyName as keyof Entity))
    .map((column) => `"${column.options.name ?? snakeCase(column.propertyName)}"`);
  return raw(names.map((name) => (alias ? `${alias}.${name}` : name)).join(', '));
}

/** `(columns) VALUES (…)` for an INSERT of entities that all set the same properties. */
export function valuesOf<Entity extends object>(rows: Entity[]): Sql {
  const properties = Object.keys(rows[0] ?? {}) as (keyof Entity & string)[];
  const columns = raw(properties.map((property) => `"${snakeCase(property)}"`).join(', '));
  return sql`(${columns}) VALUES ${bulk(rows.map((row) => properties.map((property) => row[property])))}`;
}
