import { z } from 'zod';
import { disputeSchema, refundSchema } from './objects.js';

const PAGE_SIZE = 100;

/** A page of what was created between two times. */
export interface ListRange {
  from: Date;
  to: Date;
  offset: number;
}

export interface ListPage<Entry> {
  entries: Entry[];
  /** How many the provider sent, with those that could not be read. Zero past the end of the list. */
  size: number;
}

export function toListFilter({ from, to, offset }: ListRange): Record<string, string | number> {
  return { start_time: from.toISOString(), end_time: to.toISOString(), limit: PAGE_SIZE, offset };
}

function pageOf<Entry>(schema: z.ZodType<Entry>): z.ZodType<ListPage<Entry>> {
  return z.array(z.unknown()).transform((listed) => ({
    entries: listed.map((entry) => schema.safeParse(entry).data).filter((entry) => entry !== undefined),
    size: listed.length,
  }));
}

export const refundListSchema = z.object({ data: pageOf(refundSchema) }).transform(({ data }) => data);
export const disputeListSchema = pageOf(disputeSchema);
