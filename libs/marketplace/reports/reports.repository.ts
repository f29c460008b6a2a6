import { Injectable } from '@nestjs/common';
import { sql, type Sql, type Transaction } from '#libs/platform/database';
import { DAY } from './calendar/time-zone.js';
import { eachOf, type Figures, REVENUE, SUMMED_UP_TO, TAX, totalsOf } from './sums/figures.sql.js';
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

const QUARTER_HOUR = 900_000;

const timesOf = (times: number[]): Sql => sql`${times.map((time) => new Date(time).toISOString())}::timestamptz[]`;

/** The starts of the spans of this length that have an edge inside, so that their sums are of no use. */
function spansCut(edges: number[], length: number): Sql {
  return timesOf([...new Set(edges.filter((edge) => edge % length !== 0).map((edge) => edge - (edge % length)))]);
}

/**
 * Every entry exactly once, from the coarsest source that no edge cuts: a day's sum, a quarter hour's, or the ledger,
 * which also has what is not summed yet. `OFFSET 0` keeps each look-up on its index, whatever the statistics say.
 */
function slices({ table, keys, amounts, entries }: Figures, { edges, summedUpTo }: Slicing): Sql {
  const columns = sql`${keys}, ${eachOf(amounts)}`;
  const [cutDays, cutQuarters] = [spansCut(edges, DAY), spansCut(edges, QUARTER_HOUR)];
  return sql`
    SELECT width_bucket(at, ${timesOf(edges)}) AS slice, ${columns} FROM (
      SELECT starts_at AS at, ${columns} FROM ${table} WHERE minutes = 1440 AND starts_at <> ALL(${cutDays})
      UNION ALL
      SELECT s.* FROM unnest(${cutDays}) cut, LATERAL (
        SELECT starts_at, ${columns} FROM ${table}
        WHERE minutes = 15 AND starts_at >= cut AND starts_at < cut + interval '24 hours'
          AND starts_at <> ALL(${cutQuarters}) OFFSET 0) s
      UNION ALL
      SELECT e.* FROM (
        SELECT starts_at AS cut, min(first_position) AS first, max(last_position) AS last FROM revenue_sums
        WHERE minutes = 15 AND starts_at = ANY(${cutQuarters}) GROUP BY starts_at) cuts, LATERAL (
        SELECT created_at, ${columns} FROM (${entries}) e
        WHERE position BETWEEN first AND last AND created_at >= cut AND created_at < cut + interval '15 minutes'
        OFFSET 0) e
      UNION ALL
      SELECT created_at, ${columns} FROM (${entries}) e WHERE position > ${summedUpTo}
    ) parts WHERE at < ${new Date(Math.max(...edges))}`;
}

/** The statements of one report must share a snapshot. */
@Injectable()
export class ReportsRepository {
  /** Compiling these long statements takes longer than running them. */
  async turnJitOff(tx: Transaction): Promise<void> {
    await tx.execute(sql`SELECT set_config('jit', 'off', true)`);
  }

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
