import { sql } from '#libs/platform/database';
import { differences } from './differences.sql.js';

// How an item's price is divided, computed independently of the code that books it.
const RETURNED = sql`(refunded_amount + charged_back_amount)`;
const TAX_RETURNED = sql`(tax_amount * ${RETURNED} / greatest(unit_amount, 1))`;
const FEE_RETURNED = sql`(fee_amount * (${RETURNED} - ${TAX_RETURNED}) / greatest(unit_amount - tax_amount, 1))`;
const PROCEEDS = sql`(unit_amount - tax_amount - fee_amount)`;
const PROCEEDS_RETURNED = sql`(${RETURNED} - ${TAX_RETURNED} - ${FEE_RETURNED})`;

/** The fee that the platform still holds of an item. */
export const FEE_KEPT = sql`(fee_amount - ${FEE_RETURNED})`;

const PAID_ITEMS = sql`order_items WHERE order_id IN (SELECT id FROM orders WHERE paid_at IS NOT NULL)`;

/** Each payee in turn gives back their part, rounded half up, of what those before them have not. */
const SHARES = sql`
  WITH RECURSIVE turns(order_id, ids, amounts, room, rest, user_id, share, returned) AS (
    SELECT order_id, payee_ids, payee_amounts, ${PROCEEDS}, ${PROCEEDS_RETURNED}, NULL::uuid, 0::bigint, 0::bigint
    FROM ${PAID_ITEMS} AND payee_ids IS NOT NULL
    UNION ALL
    SELECT order_id, ids[2:], amounts[2:], room - amounts[1], rest - part, ids[1], amounts[1], part
    FROM turns, LATERAL (VALUES ((2 * rest * amounts[1] + room) / greatest(2 * room, 1))) p(part)
    WHERE cardinality(ids) > 0)
  SELECT order_id, user_id, share, returned FROM turns WHERE user_id IS NOT NULL
  UNION ALL SELECT order_id, seller_id, ${PROCEEDS}, ${PROCEEDS_RETURNED} FROM ${PAID_ITEMS} AND payee_ids IS NULL`;

export const transferShares = differences(
  sql`SELECT order_id, what || user_id, amount FROM (${SHARES}) shares, LATERAL
        (VALUES ('the share of ', share), ('what remains of the share of ', share - returned)) s(what, amount)`,
  'the items',
  sql`SELECT order_id, what || seller_id, part FROM seller_transfers, LATERAL
        (VALUES ('the share of ', CASE WHEN sequence = 0 THEN amount ELSE 0 END),
                ('what remains of the share of ', amount - returned_amount)) s(what, part)
      WHERE order_id IS NOT NULL`,
  'the transfer',
);

export const payeeSums = sql`
  SELECT order_id::text AS subject_id,
         format('the payees of item %s get %s of its %s', id, total, ${PROCEEDS}) AS detail
  FROM order_items, LATERAL (SELECT sum(amount) AS total FROM unnest(payee_amounts) amount) payees
  WHERE payee_ids IS NOT NULL AND total IS DISTINCT FROM ${PROCEEDS}`;

export const activeSplits = sql`
  SELECT s.track_id::text AS subject_id,
         format('its split has shares of %s in all, %s not accepted and %s of deleted users', total, unaccepted, deleted)
           AS detail
  FROM splits s, LATERAL (
    SELECT coalesce(sum(share_bps), 0) AS total, count(*) FILTER (WHERE consent IN ('pending', 'declined')) AS unaccepted,
           count(u.deleted_at) AS deleted
    FROM split_shares p JOIN users u ON u.id = p.user_id WHERE p.split_id = s.id) shares
  WHERE s.status = 'active' AND (total <> 10000 OR unaccepted > 0 OR deleted > 0)`;

export const taxAmounts = sql`
  SELECT order_id::text AS subject_id,
         format('item %s has a tax of %s, which does not follow from its price and rate', id, tax_amount) AS detail
  FROM order_items, LATERAL (VALUES (CASE WHEN tax_country IS NULL THEN 0 ELSE coalesce(tax_rate_bps, 0) END)) r(rate)
  WHERE tax_amount <> (2 * unit_amount * rate + 10000 + rate) / (2 * (10000 + rate))`;

export const taxSums = differences(
  sql`SELECT order_id, 'the tax', tax_amount FROM order_items WHERE tax_amount <> 0`,
  'its items',
  sql`SELECT id, 'the tax', tax_amount FROM orders WHERE tax_amount <> 0`,
  'the order',
);

export const taxPostings = differences(
  sql`SELECT order_id, format('tax_payable %s %s at %s', currency, tax_country, tax_rate_bps), kept
      FROM (SELECT order_id, tax_country, tax_rate_bps, tax_amount - ${TAX_RETURNED} AS kept
            FROM ${PAID_ITEMS} AND tax_amount <> 0) i JOIN orders o ON o.id = i.order_id`,
  'the items',
  sql`SELECT order_id, format('tax_payable %s %s at %s', currency, tax_country, tax_rate_bps), amount
      FROM ledger_entries WHERE account = 'tax_payable' AND kind <> 'correction'`,
  'the ledger',
);

export const taxedNets = differences(
  sql`SELECT order_id, 'the taxed net', unit_amount - tax_amount - ${RETURNED} + ${TAX_RETURNED}
      FROM ${PAID_ITEMS} AND tax_country IS NOT NULL AND tax_rate_bps IS NOT NULL`,
  'the items',
  sql`SELECT order_id, 'the taxed net', net_amount FROM ledger_entries WHERE account = 'tax_payable'`,
  'the ledger',
);
