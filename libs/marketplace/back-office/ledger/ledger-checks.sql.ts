import { ADJUSTMENT_CHECKS } from '#libs/marketplace/adjustments';
import { BEFORE_SALE_REASONS, itemsOfTrack, PAYEE_IDS } from '#libs/marketplace/orders';
import { SUM_CHECKS } from '#libs/marketplace/reports';
import { sql } from '#libs/platform/database';
import { differences } from './differences.sql.js';
import {
  activeSplits,
  FEE_KEPT,
  payeeSums,
  taxAmounts,
  taxedNets,
  taxPostings,
  taxSums,
  transferShares,
} from './division-checks.sql.js';

const OWED = sql`(amount - returned_amount - offset_amount - forfeited_amount - sent_amount + recovered_amount + debt_amount)`;

const postings = sql`
  SELECT reference AS subject_id, format('its entries in %s sum to %s', currency, sum(amount)) AS detail
  FROM ledger_entries GROUP BY reference, currency HAVING sum(amount) <> 0`;

const balances = differences(
  sql`SELECT seller_id, account || ' ' || currency, amount FROM ledger_entries
      WHERE seller_id IS NOT NULL AND account <> 'seller_reversals'`,
  'the ledger',
  sql`SELECT seller_id, account || ' ' || currency, amount FROM seller_balances, LATERAL
        (VALUES ('seller_payable', balance), ('seller_debt', -debt), ('seller_paid_out', paid_out)) a(account, amount)`,
  'the stored balance',
);

const debts = sql`
  SELECT seller_id::text AS subject_id, format('%s more debt was cleared than was owed', sum(amount)) AS detail
  FROM ledger_entries WHERE account = 'seller_debt' GROUP BY seller_id, currency HAVING sum(amount) > 0`;

const orderSums = differences(
  sql`SELECT order_id, what, amount FROM order_items, LATERAL
        (VALUES ('the total', unit_amount), ('refunded', refunded_amount), ('charged back', charged_back_amount))
        s(what, amount)`,
  'its items',
  sql`SELECT id, what, amount FROM orders, LATERAL
        (VALUES ('the total', total_amount), ('refunded', refunded_amount), ('charged back', charged_back_amount))
        s(what, amount)`,
  'the order',
);

const orderStatuses = sql`
  SELECT id::text AS subject_id, format('its status %s does not follow from its amounts', status) AS detail FROM orders
  WHERE CASE WHEN paid_at IS NULL THEN status NOT IN ('pending', 'failed', 'cancelled')
    ELSE status <> CASE WHEN charged_back_amount > 0 THEN 'charged_back'
                        WHEN total_amount > 0 AND refunded_amount = total_amount THEN 'refunded'
                        WHEN open_disputes > 0 THEN 'disputed'
                        WHEN has_pending_refund THEN 'refund_pending' ELSE 'completed' END END`;

const orderPostings = differences(
  sql`SELECT id, 'provider_clearing ' || currency, -total_amount FROM orders WHERE paid_at IS NOT NULL
      UNION ALL SELECT o.id, 'provider_clearing ' || currency, r.amount FROM orders o JOIN (
        SELECT order_id, amount FROM refunds WHERE status = 'succeeded'
        UNION ALL SELECT order_id, amount FROM disputes WHERE status = 'lost') r ON r.order_id = o.id
      UNION ALL SELECT o.id, 'platform_fees ' || currency, fee FROM orders o
        JOIN (SELECT order_id, ${FEE_KEPT} AS fee FROM order_items) i ON i.order_id = o.id WHERE paid_at IS NOT NULL`,
  'the order, its refunds and its disputes',
  sql`SELECT order_id, account || ' ' || currency, amount FROM ledger_entries
      WHERE account IN ('provider_clearing', 'platform_fees') AND kind NOT IN ('adjustment', 'correction')`,
  'the ledger',
);

const returnedAmounts = differences(
  sql`SELECT order_id, 'refunded', amount - excess_amount FROM refunds WHERE status = 'succeeded'
      UNION ALL SELECT order_id, 'pending refunds', 1 FROM refunds WHERE status = 'pending'
      UNION ALL SELECT order_id, 'charged back', amount - excess_amount FROM disputes WHERE status = 'lost'
      UNION ALL SELECT order_id, 'open disputes', 1 FROM disputes WHERE status = 'open'`,
  'its refunds and disputes',
  sql`SELECT id, what, amount FROM orders, LATERAL
        (VALUES ('refunded', refunded_amount), ('pending refunds', has_pending_refund::int),
                ('charged back', charged_back_amount), ('open disputes', open_disputes)) s(what, amount)
      WHERE amount <> 0`,
  'the order',
);

/** Release 1.0.0 recorded no parts, so a chargeback may have none, and an item may have lost more than its parts. */
const chargebackParts = sql`
  SELECT d.order_id::text AS subject_id,
         format('dispute %s is %s, and its parts sum to %s', d.id, d.status, sum(p.amount)) AS detail
  FROM disputes d JOIN dispute_items p ON p.dispute_id = d.id
  GROUP BY d.id HAVING d.status <> 'lost' OR sum(p.amount) <> d.amount - d.excess_amount
  UNION ALL
  SELECT i.order_id::text, format('disputes took %s of item %s, which shows %s', sum(p.amount), i.id, i.charged_back_amount)
  FROM order_items i JOIN dispute_items p ON p.order_item_id = i.id
  GROUP BY i.id HAVING sum(p.amount) > i.charged_back_amount`;

/**
 * A free item has no amount that could show whether a refund named it, so `refund_items` is read. Release 1.0.0 also
 * ended its licence when all the paid items were refunded.
 */
const licenses = sql`
  SELECT order_id::text AS subject_id, format('item %s should have licence %s but has %s', id, expected, found) AS detail
  FROM (
    SELECT i.order_id, i.id, coalesce(l.status, 'none') AS found, CASE
      WHEN (i.is_duplicate OR i.return_reason = 'exclusive_resold') AND l.status = 'revoked' THEN 'revoked'
      WHEN o.paid_at IS NULL OR i.is_duplicate OR i.return_reason = ANY(${BEFORE_SALE_REASONS}) THEN 'none'
      WHEN o.status = 'charged_back' AND NOT o.keeps_licenses THEN 'revoked'
      WHEN i.unit_amount > 0 AND i.refunded_amount + i.charged_back_amount = i.unit_amount THEN 'revoked'
      WHEN i.unit_amount = 0 AND EXISTS (
        SELECT FROM refunds r JOIN refund_items p ON p.refund_id = r.id
        WHERE r.order_id = o.id AND r.status = 'succeeded' AND p.order_item_id = i.id) THEN 'revoked'
      WHEN o.status = 'refunded' AND l.status = 'revoked' THEN 'revoked'
      ELSE 'active' END AS expected
    FROM order_items i JOIN orders o ON o.id = i.order_id LEFT JOIN licenses l ON l.order_item_id = i.id) items
  WHERE expected <> found`;

const exclusives = sql`
  SELECT i.track_id::text AS subject_id, format('the track has %s exclusive licences', count(*)) AS detail
  FROM order_items i JOIN licenses l ON l.order_item_id = i.id
  WHERE i.is_exclusive AND l.status = 'active' GROUP BY i.track_id HAVING count(*) > 1`;

/** A return is under way, waits for a dispute, or has been put before an admin. */
const returns = sql`
  SELECT o.id::text AS subject_id, format('item %s is to be returned (%s), and its price is kept unseen',
                                          i.id, coalesce(i.return_reason, 'already_owned')) AS detail
  FROM order_items i JOIN orders o ON o.id = i.order_id
  WHERE (i.is_duplicate OR i.return_reason IS NOT NULL) AND i.refunded_amount + i.charged_back_amount < i.unit_amount
    AND NOT o.has_pending_refund AND CASE WHEN i.is_return_due THEN o.open_disputes = 0 ELSE NOT EXISTS (
      SELECT FROM admin_alerts WHERE subject_id = o.id::text AND kind IN ('duplicate_purchase', 'return_failed')) END`;

const refundRequests = sql`
  SELECT q.order_id::text AS subject_id,
         format('refund request %s is %s, which its items or its refund contradict', q.id, q.status) AS detail
  FROM refund_requests q LEFT JOIN refunds r ON r.id = q.refund_id
  WHERE (q.status = 'approved') <> coalesce(r.status <> 'failed' AND r.amount = q.amount, FALSE)
    OR (q.status = 'open' AND NOT EXISTS (
      SELECT FROM order_items WHERE id = ANY(q.item_ids) AND refunded_amount + charged_back_amount < unit_amount))`;

const transferPostings = differences(
  sql`SELECT coalesce(order_id, seller_id), account || ' of ' || seller_id, part FROM seller_transfers, LATERAL
        (VALUES ('seller_payable', greatest(${OWED}, 0)), ('seller_reversals', least(${OWED}, 0)),
                ('seller_debt', offset_amount - debt_amount), ('seller_paid_out', sent_amount - recovered_amount))
        s(account, part) WHERE part <> 0
      UNION ALL SELECT seller_id, 'seller_debt of ' || seller_id, -amount FROM adjustments
        WHERE type = 'seller_charge' AND amount > 0`,
  'the transfer',
  sql`SELECT coalesce(order_id, seller_id), account || ' of ' || seller_id, amount FROM ledger_entries
      WHERE seller_id IS NOT NULL`,
  'the ledger',
);

const transferStatuses = sql`
  SELECT coalesce(order_id, id)::text AS subject_id,
         format('transfer %s is %s with %s owed', id, status, ${OWED}) AS detail
  FROM seller_transfers
  WHERE operation IS NULL AND status <> ALL (CASE
    WHEN ${OWED} > 0 THEN ARRAY['pending', 'failed']
    WHEN ${OWED} = 0 AND returned_amount + forfeited_amount = amount AND debt_amount = 0 THEN ARRAY['reversed'] ELSE ARRAY['sent'] END)`;

const forgottenTransfers = sql`
  SELECT coalesce(t.order_id, t.id)::text AS subject_id,
         format('transfer %s is unfinished and no worker will take it', t.id) AS detail
  FROM seller_transfers t LEFT JOIN orders o ON o.id = t.order_id LEFT JOIN seller_accounts a ON a.seller_id = t.seller_id
  WHERE t.next_step_at IS NULL AND (operation IS NOT NULL OR ${OWED} < 0
    OR (${OWED} > 0 AND a.is_ready AND (o.has_pending_refund OR o.open_disputes > 0) IS NOT TRUE))`;

/**
 * No worker starts a transfer before it is due. The minute allows for the hold's own commit, and for clocks. A takedown
 * held nothing while its item was charged back, so after a reversal only the latest transfer counts.
 */
const paidDespiteHold = sql`
  SELECT coalesce(t.order_id, t.id)::text AS subject_id,
         format('transfer %s fell due during a %s and was sent', t.id, cause) AS detail
  FROM seller_transfers t JOIN (
    SELECT seller_id, NULL::uuid AS order_id, held_at AS since, 'payout hold' AS cause
    FROM seller_accounts WHERE held_at IS NOT NULL
    UNION ALL SELECT unnest(${PAYEE_IDS}), i.order_id, taken_down_at, 'takedown'
    FROM tracks, LATERAL (${itemsOfTrack(sql`tracks.id`)}) sold JOIN order_items i ON i.id = sold.id
    WHERE taken_down_at IS NOT NULL AND i.refunded_amount + i.charged_back_amount < i.unit_amount
  ) holds ON holds.seller_id = t.seller_id AND (holds.order_id IS NULL OR holds.order_id = t.order_id)
  WHERE t.sent_amount > 0 AND t.due_at > since + interval '1 minute' AND NOT EXISTS (
    SELECT FROM seller_transfers WHERE order_id = holds.order_id AND seller_id = t.seller_id AND sequence > t.sequence)`;

const forfeits = sql`
  SELECT coalesce(t.order_id, t.id)::text AS subject_id,
         format('transfer %s is forfeited by a seller who has not left', t.id) AS detail
  FROM seller_transfers t JOIN users u ON u.id = t.seller_id WHERE t.forfeited_amount <> 0 AND u.deleted_at IS NULL`;

/** Each statement returns a row of `subject_id` and `detail` for every problem that it finds. */
export const LEDGER_CHECKS = {
  postings: [postings],
  balances: [balances, debts],
  orders: [orderSums, orderStatuses, orderPostings],
  refunds: [returnedAmounts, chargebackParts, refundRequests, returns],
  licenses: [licenses, exclusives],
  splits: [payeeSums, activeSplits],
  tax: [taxAmounts, taxSums, taxPostings, taxedNets],
  transfers: [transferShares, transferPostings, transferStatuses, forgottenTransfers, paidDespiteHold, forfeits],
  adjustments: ADJUSTMENT_CHECKS,
  reports: SUM_CHECKS,
};
