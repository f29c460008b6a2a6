import { join, raw, sql, type Sql } from '#libs/platform/database';

/** One kind of figures, as it is read from the ledger and from its table of sums. */
export interface Figures {
  table: Sql;
  /** The lengths of its sums in minutes, from a UTC day down to `SHORTEST_SPAN`. */
  spans: number[];
  /** What the amounts are grouped by, besides time. */
  keys: Sql;
  amounts: string[];
  /** Selects `position`, `created_at`, the keys and the amounts of single entries. */
  entries: Sql;
  /** Selects rows of the table from the entries after one position and up to another. */
  sumsBetween: (after: Sql, upTo: Sql) => Sql;
}

/** A list with one expression for each of the amounts. */
export const eachOf = (amounts: string[], expression: (name: string) => string = String): Sql =>
  raw(amounts.map(expression).join(', '));

export const totalsOf = (amounts: string[]): Sql => eachOf(amounts, (name) => `sum(${name})::bigint AS ${name}`);

const roundedDown = (time: string, minutes: string): Sql =>
  raw(`to_timestamp(floor(date_part('epoch', ${time}) / (60 * ${minutes})) * 60 * ${minutes})`);

/** Every time zone's days start on a quarter of an hour. The longer spans make long periods quick. */
export const SHORTEST_SPAN = 15;

const QUARTER_HOUR_OF_ENTRY = roundedDown('created_at', `${SHORTEST_SPAN}`);

/** Joined to sums of quarter hours, it gives the `minutes` and `starts_at` of each span that they count for. */
const spansOf = ({ spans }: Figures): Sql =>
  sql`unnest(ARRAY[${raw(spans.join())}]) minutes, ${roundedDown('at', 'minutes')} AS starts_at`;

/** Each figure's value, and the entries that count for it. */
const REVENUE_RULES = {
  orders: sql`kind = 'sale' AND line = 1 THEN 1`,
  gross: sql`account = 'provider_clearing' AND kind = 'sale' THEN -amount`,
  refunds: sql`account = 'provider_clearing' AND kind = 'refund' THEN amount`,
  chargebacks: sql`account = 'provider_clearing' AND kind IN ('chargeback', 'chargeback_reversal') THEN amount`,
  provider_adjustments: sql`account = 'provider_clearing' AND kind IN ('adjustment', 'correction') THEN -amount`,
  tax: sql`account = 'tax_payable' THEN amount`,
  fees: sql`account = 'platform_fees' THEN amount`,
  adjustments: sql`account = 'platform_adjustments' THEN amount`,
  paid_out: sql`account = 'seller_paid_out' THEN amount`,
  payable: sql`account = 'seller_payable' THEN amount`,
  debt: sql`account IN ('seller_debt', 'seller_reversals') THEN -amount`,
};

export const REVENUE: Figures = {
  table: raw('revenue_sums'),
  spans: [1440, 60, SHORTEST_SPAN],
  keys: raw('currency'),
  amounts: Object.keys(REVENUE_RULES),
  entries: sql`
    SELECT position, created_at, currency,
           ${join(Object.entries(REVENUE_RULES).map(([name, rule]) => sql`CASE WHEN ${rule} ELSE 0 END AS ${raw(name)}`))}
    FROM ledger_entries`,
  sumsBetween: (after, upTo) => sql`
    SELECT minutes, starts_at, currency, ${totalsOf(REVENUE.amounts)},
           min(first) AS first_position, max(last) AS last_position
    FROM (SELECT ${QUARTER_HOUR_OF_ENTRY} AS at, currency, ${totalsOf(REVENUE.amounts)},
                 min(position) AS first, max(position) AS last
          FROM (${REVENUE.entries}) e WHERE position > ${after} AND position <= ${upTo} GROUP BY 1, 2) quarter_hours,
         ${spansOf(REVENUE)}
    GROUP BY 1, 2, 3`,
};

export const TAX: Figures = {
  table: raw('tax_sums'),
  spans: [1440, SHORTEST_SPAN],
  keys: raw('sold_at, country, rate_bps, currency'),
  amounts: ['net', 'tax'],
  entries: sql`
    SELECT position, created_at, tax_country AS country, tax_rate_bps AS rate_bps, currency, net_amount AS net,
           amount AS tax, CASE WHEN kind = 'sale' THEN created_at ELSE least(created_at, (
             SELECT created_at FROM ledger_entries WHERE reference = 'sale:' || t.order_id AND line = 1)) END AS sold_at
    FROM ledger_entries t WHERE account = 'tax_payable'`,
  sumsBetween: (after, upTo) => sql`
    SELECT minutes, starts_at, least(starts_at, sold) AS sold_at, country, rate_bps, currency, ${totalsOf(TAX.amounts)}
    FROM (SELECT ${QUARTER_HOUR_OF_ENTRY} AS at, ${roundedDown('sold_at', `${SHORTEST_SPAN}`)} AS sold,
                 country, rate_bps, currency, ${totalsOf(TAX.amounts)}
          FROM (${TAX.entries}) e WHERE position > ${after} AND position <= ${upTo}
          GROUP BY 1, 2, 3, 4, 5) quarter_hours, ${spansOf(TAX)}
    GROUP BY 1, 2, 3, 4, 5, 6`,
};

/** The position up to which the ledger is summed. */
export const SUMMED_UP_TO = sql`(SELECT coalesce(max(last_position), 0) FROM revenue_sums WHERE minutes = 1440)`;

/** For `ledger verify`: each finds the sums that differ from the entries behind them. */
export const SUM_CHECKS = [REVENUE, TAX].map(({ table, keys, amounts, sumsBetween }) => {
  const columns = sql`minutes, starts_at, ${keys}, ${eachOf(amounts)}`;
  return sql`
    SELECT '${table}' AS subject_id,
           format('the %s minutes from %s in %s differ from the ledger', minutes, starts_at, currency) AS detail
    FROM (SELECT ${columns} FROM ${table}
          UNION ALL SELECT ${columns} FROM (${sumsBetween(raw('0'), SUMMED_UP_TO)}) fresh) sides
    GROUP BY ${columns} HAVING count(*) <> 2`;
});
