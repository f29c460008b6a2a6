import pg from 'pg';

function parseBigint(text: string): number {
  const value = Number(text);
  if (!Number.isSafeInteger(value)) throw new RangeError(`${text} is too large to be exact as a number`);
  return value;
}

/** node-postgres returns a `bigint` as a string by default, and amounts must be numbers. */
export const columnTypes = new pg.TypeOverrides();
columnTypes.setTypeParser(pg.types.builtins.INT8, parseBigint);
