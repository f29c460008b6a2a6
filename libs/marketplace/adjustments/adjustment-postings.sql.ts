import { sql } from '#libs/platform/database';

/** The platform's gain, computed independently of the code that books it. */
const GAIN = sql`CASE WHEN a.type IN ('processor_credit', 'seller_charge') THEN a.amount ELSE -a.amount END`;

const postings = sql`
  SELECT coalesce(a.id::text, e.reference) AS subject_id,
         format('the platform gains %s %s by the adjustment but %s %s by the ledger',
                coalesce(${GAIN}, 0), a.currency, coalesce(e.amount, 0), e.currency) AS detail
  FROM adjustments a FULL JOIN (SELECT reference, account, currency, amount FROM ledger_entries
                                WHERE kind = 'correction' AND line = 1) e ON e.reference = 'correction:' || a.id
  WHERE (e.account, e.currency, e.amount) IS DISTINCT FROM ('platform_adjustments', a.currency, ${GAIN})`;

const transfers = sql`
  SELECT coalesce(a.id, t.id)::text AS subject_id, 'the adjustment and its transfer differ' AS detail
  FROM (SELECT a.id, a.seller_id, a.currency, abs(a.amount) AS amount, coalesce(abs(r.amount), 0) AS returned
        FROM adjustments a LEFT JOIN adjustments r ON r.reverses_id = a.id
        WHERE a.seller_id IS NOT NULL AND ${GAIN} < 0) a
  FULL JOIN (SELECT id, seller_id, currency, amount, returned_amount FROM seller_transfers WHERE order_id IS NULL) t
    ON t.id = a.id
  WHERE (a.seller_id, a.currency, a.amount, a.returned) IS DISTINCT FROM
        (t.seller_id, t.currency, t.amount, t.returned_amount)`;

/** For `ledger verify`. */
export const ADJUSTMENT_CHECKS = [postings, transfers];
