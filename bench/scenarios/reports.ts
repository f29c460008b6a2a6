import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { call, send } from '../rig/http.js';
import type { Timing } from '../rig/load.js';
import type { Stage } from '../rig/stage.js';
import { printHeading, printRow } from '../rig/table.js';
import { logInAdmin, registerMany } from '../seed/accounts.js';
import { inBulk } from '../seed/bulk.js';
import { addTradeHistory } from '../seed/trade-history.js';

type Row = Record<string, unknown>;

/** The report, its time zone, and the times that it starts and ends at. */
const CASES = [
  ['day', 'Europe/Paris'],
  ['day', 'Asia/Kathmandu'],
  ['month', 'UTC'],
  ['day', 'America/New_York', '2025-03-01T05:07:30Z', '2025-04-01T04:07:30Z'],
  ['tax', 'Europe/Paris'],
  ['tax', 'Europe/London', '2025-03-31T23:00:00Z', '2025-06-30T23:00:00Z'],
] as const;

// What the reports should say, from the seeded facts and PostgreSQL's own time zones.
const EVENTS = `
  seeded_trade, LATERAL (VALUES ('sale', 1, sold_at), (outcome, -1, settled_at)) e(kind, sign, at)
  WHERE at >= $3 AND at < $4`;

const REVENUE = `
  SELECT to_char(at AT TIME ZONE $1, $2) AS period, currency, count(*) FILTER (WHERE kind = 'sale')::float8 AS orders,
         sum(price * (kind = 'sale')::int)::float8 AS gross, sum(price * (kind = 'refund')::int)::float8 AS refunds,
         sum(price * (kind = 'chargeback')::int)::float8 AS chargebacks,
         sum(sign * tax * (kind <> 'transfer')::int)::float8 AS tax,
         sum(sign * fee * (kind <> 'transfer')::int)::float8 AS fees,
         sum((price - tax - fee) * (kind = 'transfer')::int)::float8 AS paid_out
  FROM ${EVENTS} GROUP BY 1, 2 ORDER BY 1, 2`;

const TAX = `
  SELECT to_char(sold_at AT TIME ZONE $1, $2) AS period,
         nullif(to_char(at AT TIME ZONE $1, $2), to_char(sold_at AT TIME ZONE $1, $2)) AS corrected_in,
         country, rate_bps, currency, sum(sign * (price - tax))::float8 AS net, sum(sign * tax)::float8 AS tax
  FROM ${EVENTS} AND kind <> 'transfer' GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2 NULLS FIRST, 3, 4, 5`;

const PERIOD_FORMATS = { day: 'YYYY-MM-DD', month: 'YYYY-MM', tax: 'YYYY-"Q"Q' };

const secondsSince = (began: number): string => ((performance.now() - began) / 1000).toFixed(1);

/** As after an upgrade: the first report finds nothing summed, and sets the worker off. */
async function sumLedger(stage: Stage, token: string): Promise<void> {
  const began = performance.now();
  const first = (await send(`${stage.api}/admin/reports/revenue?group_by=month`, { token })).resume();
  console.log(`\nWith nothing summed, a report answered ${first.statusCode ?? 0} in ${secondsSince(began)} s.`);
  const isBehind = `SELECT FROM ledger_entries
    HAVING max(position) > (SELECT coalesce(max(last_position), 0) FROM revenue_sums WHERE minutes = 1440)`;
  while ((await stage.rows(isBehind)).length > 0) await sleep(1000);
  console.log(`The worker summed the ledger in ${secondsSince(began)} s.`);
}

/** Each report over three years of trade, one request at a time. */
export async function reports(stage: Stage, { runs }: Timing, rows: number): Promise<void> {
  const userIds = (await registerMany(stage, 20, 'creator')).map(({ id }) => id);
  await stage.veza.stop();
  console.error(`Seeding ${rows} orders...`);
  await inBulk(stage, () => addTradeHistory(stage, rows, userIds));
  await stage.restart();
  const { token } = await logInAdmin(stage);
  await sumLedger(stage, token);

  printHeading('Report', 'Time zone', 'From', 'Rows', 'Median, ms', 'Slowest, ms');
  for (const [kind, zone, from, to] of CASES) {
    const path = kind === 'tax' ? 'tax?' : `revenue?group_by=${kind}&`;
    const url = `${stage.api}/admin/reports/${path}time_zone=${zone}${from ? `&from=${from}&to=${to}` : ''}`;
    const values = [zone, PERIOD_FORMATS[kind], from ?? '-infinity', to ?? 'infinity'];
    const expected = await stage.rows<Row>(kind === 'tax' ? TAX : REVENUE, ...values);
    const columns = Object.keys(expected[0] ?? assert.fail('No trade was seeded'));
    const cellsOf = (row: Row): unknown[] => columns.map((column) => row[column]);
    const times: number[] = [];
    for (let run = 0; run < runs; run++) {
      const began = performance.now();
      const { report } = await call<{ report: { rows: Row[] } }>(url, { token });
      times.push(performance.now() - began);
      assert.deepEqual(report.rows.map(cellsOf), expected.map(cellsOf));
    }
    const median = times.sort((a, b) => a - b)[Math.floor(runs / 2)] ?? 0;
    const name = kind === 'tax' ? 'Tax' : `Revenue by ${kind}`;
    printRow(name, zone, from ?? 'The start', expected.length, median, Math.max(...times));
  }
}
