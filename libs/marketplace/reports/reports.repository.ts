import { Injectable } from '@nestjs/common';
import { join, raw, sql, type Sql, type Transaction } from '#libs/platform/database';
import { eachOf, type Figures, REVENUE, SHORTEST_SPAN, SUMMED_UP_TO, TAX, totalsOf } from './sums/figures.sql.js';
import type { RevenueSum } from './sums/revenue-sum.entity.js';
import type { TaxSum } from './sums/tax-sum.entity.js';

export interface LedgerExtent {
  summedUpTo: number;
  /** The first and the last UTC day with an entry. Null for an empty ledger. */
  firstDay: Date | null;
  lastDay: Date | null;
}

/** Ascending times that cut the ledger into slices. Slice 0 is all before the first, and the last time ends the report. */
export interface Slicing {
  edges: number[];
  summedUpTo: number;
}

export type RevenueAmounts = Omit<RevenueSum, 'minutes' | 'startsAt' | 'currency' | 'firstPosition' | 'lastPosition'>;

export type RevenueSlice = RevenueAmounts & { slice: number; currency: string };

/** `soldIn` counts the quarters that had started by the sale. */
export type TaxSlice = Omit<TaxSum, 'minutes' | 'startsAt' | 'soldAt'> & { slice: number; soldIn: number };

const timesOf = (times: number[]): Sql => sql`${times.map((time) => new Date(time).toISOString())}::timestamptz[]`;

/** The starts of the spans of this length that have an edge inside, so that their sums are of no use. */
function spansCut(edges: number[], minutes: number): Sql {
  const length = minutes * 60_000;
  return timesOf([...new Set(edges.filter((edge) => edge % length !== 0).map((edge) => edge - (edge % length)))]);
}

const isWithinCut = (time: string, minutes: number): Sql =>
  raw(`${time} >= cut AND ${time} < cut + interval '${minutes} minutes'`);

/**
 * Every entry exactly once, from the longest sum that no edge cuts, or else from the ledger, which also has what is
 * not summed yet. `OFFSET 0` keeps each look-up on its index, whatever the statistics say.
 */
function slices({ table, spans, keys, amounts, entries }: Figures, { edges, summedUpTo }: Slicing): Sql {
  const columns = sql`${keys}, ${eachOf(amounts)}`;
  const sums = spans.map((minutes, index) => {
    const uncut = sql`
      SELECT starts_at AS at, ${columns} FROM ${table}
      WHERE minutes = ${minutes} AND starts_at <> ALL(${spansCut(edges, minutes)})`;
    const longer = spans[index - 1];
    if (longer === undefined) return uncut;
    return sql`
      SELECT s.* FROM unnest(${spansCut(edges, longer)}) cut,
        LATERAL (${uncut} AND ${isWithinCut('starts_at', longer)} OFFSET 0) s`;
  });
  return sql`
    SELECT width_bucket(at, ${timesOf(edges)}) AS slice, ${columns} FROM (
      ${join(sums, ' UNION ALL ')}
      UNION ALL
      SELECT e.* FROM (
        SELECT starts_at AS cut, min(first_position) AS first, max(last_position) AS last FROM revenue_sums
        WHERE minutes = ${SHORTEST_SPAN} AND starts_at = ANY(${spansCut(edges, SHORTEST_SPAN)}) GROUP BY 1) cuts,
        LATERAL (SELECT created_at, ${columns} FROM (${entries}) e
                 WHERE position BETWEEN first AND last AND ${isWithinCut('created_at', SHORTEST_SPAN)} OFFSET 0) e
      UNION ALL
      SELECT created_at, ${columns} FROM (${entries}) e WHERE position > ${summedUpTo}
    ) parts WHERE at < ${new Date(Math.max(...edges))}`;
}

/** The statements of one report must share a snapshot. */
@Injectable()
export class ReportsRepository {
  async findExtent(tx: Transaction): Promise<LedgerExtent> {
    const [{ summedUpTo } = { summedUpTo: 0 }] = await tx.query<{ summedUpTo: number }>(
      sql`SELECT ${SUMMED_UP_TO} AS summed_up_to`,
    );
    const statement = sql`
      SELECT date_trunc('day', min(at), 'UTC') AS first_day, date_trunc('day', max(at), 'UTC') AS last_day FROM (
        SELECT starts_at AS at FROM revenue_sums WHERE minutes = 1440
        UNION ALL SELECT created_at FROM ledger_entries WHERE position > ${summedUpTo}) times`;
    const [days] = await tx.query<Omit<LedgerExtent, 'summedUpTo'>>(statement, { replan: true });
    return { summedUpTo, firstDay: null, lastDay: null, ...days };
  }

  sumRevenue(tx: Transaction, slicing: Slicing): Promise<RevenueSlice[]> {
    const statement = sql`
      SELECT slice, currency, ${totalsOf(REVENUE.amounts)} FROM (${slices(REVENUE, slicing)}) s
      GROUP BY 1, 2 ORDER BY 1, 2`;
    return tx.query<RevenueSlice>(statement, { replan: true });
  }

  sumTax(tx: Transaction, slicing: Slicing, quarterStarts: number[]): Promise<TaxSlice[]> {
    const statement = sql`
      SELECT width_bucket(sold_at, ${timesOf(quarterStarts)}) AS sold_in, slice, country, rate_bps, currency,
             ${totalsOf(TAX.amounts)}
      FROM (${slices(TAX, slicing)}) s WHERE slice > 0 GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5`;
    return tx.query<TaxSlice>(statement, { replan: true });
  }
}
