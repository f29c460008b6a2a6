import { z } from 'zod';
import { deserialize } from './errors.js';

const filterSchema = z.strictObject({
  start_time: z.iso.datetime().optional(),
  end_time: z.iso.datetime().optional(),
  limit: z.coerce.number().int().min(1).max(100).default(10),
  offset: z.coerce.number().int().min(0).default(0),
});

/** Filters by the time of creation, but puts the latest change first: a row that changes moves to the first page. */
export function listPage<Row extends { created_at: string; updated_at?: string }>(
  rows: Row[],
  input: unknown,
): { page: Row[]; total: number } {
  const { start_time: start, end_time: end, limit, offset } = deserialize(filterSchema, input);
  const [from, to] = [start ? Date.parse(start) : 0, end ? Date.parse(end) : Infinity];
  const changedAt = (row: Row): number => Date.parse(row.updated_at ?? row.created_at);
  const matching = rows
    .filter((row) => Date.parse(row.created_at) >= from && Date.parse(row.created_at) <= to)
    .sort((a, b) => changedAt(b) - changedAt(a));
  return { page: matching.slice(offset, offset + limit), total: matching.length };
}
