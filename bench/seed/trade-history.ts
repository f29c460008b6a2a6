import type { Stage } from '../rig/stage.js';

const CHUNK = 50_000;

/**
 * What happened, by order, evenly over 2023 to 2025 in 28 countries and three currencies. One order in twenty is
 * refunded and one in a hundred charged back, up to 13 days later; the others are paid out after 14.
 */
const FACTS = `
  CREATE UNLOGGED TABLE seeded_trade AS
  SELECT n, lpad(to_hex(n), 32, '0')::uuid AS order_id, sold_at, price, tax, (price - tax) / 10 AS fee, rate_bps,
         ($2::uuid[])[n % cardinality($2::uuid[]) + 1] AS user_id, (ARRAY['EUR', 'GBP', 'JPY'])[n % 3 + 1] AS currency,
         substr('ATBEBGCYCZDEDKEEESFIFRGBGRHRHUIEITLTLULVMTNLPLPTROSESISK', place * 2 + 1, 2) AS country, outcome,
         sold_at + CASE outcome WHEN 'transfer' THEN 14 * 24 ELSE n % 311 + 1 END * interval '1 hour' AS settled_at
  FROM generate_series(1, $1::int) AS n,
    LATERAL (VALUES (timestamptz '2023-01-01Z' + n::bigint * 94694400 / $1::int * interval '1 second',
                     500 + n % 4001, n / 7 % 28,
                     CASE WHEN n % 20 = 0 THEN 'refund' WHEN n % 100 = 1 THEN 'chargeback' ELSE 'transfer' END))
      o(sold_at, price, place, outcome),
    LATERAL (VALUES (1700 + place % 9 * 100)) r(rate_bps),
    LATERAL (VALUES (round(price * rate_bps / (10000.0 + rate_bps))::int)) t(tax)`;

const ORDERS = `
  INSERT INTO orders (id, buyer_id, status, currency, total_amount, tax_amount, paid_at, expires_at, created_at)
  SELECT order_id, user_id, 'completed', currency, price, tax, sold_at, sold_at, sold_at FROM seeded_trade`;

const ENTRIES = `
  INSERT INTO ledger_entries (reference, line, kind, order_id, account, seller_id, tax_country, tax_rate_bps,
                              net_amount, currency, amount, created_at)
  SELECT kind || ':' || order_id, line, kind, order_id, account, CASE WHEN account LIKE 'seller%' THEN user_id END,
         CASE line WHEN 3 THEN country END, CASE line WHEN 3 THEN rate_bps END,
         CASE line WHEN 3 THEN sign * (price - tax) END, currency, sign * amount, at
  FROM seeded_trade, LATERAL (VALUES ('sale', 1, sold_at), (outcome, -1, settled_at)) p(kind, sign, at),
    LATERAL (VALUES (FALSE, 1, 'provider_clearing', -price), (FALSE, 2, 'platform_fees', fee),
                    (FALSE, 3, 'tax_payable', tax), (FALSE, 4, 'seller_payable', price - tax - fee),
                    (TRUE, 1, 'seller_payable', price - tax - fee), (TRUE, 2, 'seller_paid_out', tax + fee - price))
      e(is_transfer, line, account, amount)
  WHERE n > $1 AND n <= $2 AND is_transfer = (kind = 'transfer') ORDER BY at`;

/** Orders and their ledger entries, which is all that reports read. The table `seeded_trade` keeps the facts. */
export async function addTradeHistory(stage: Stage, orders: number, userIds: string[]): Promise<void> {
  await stage.rows(FACTS, orders, userIds);
  await stage.rows(ORDERS);
  for (let done = 0; done < orders; done += CHUNK) await stage.rows(ENTRIES, done, done + CHUNK);
}
