import type { Cluster } from './cluster.js';

const SOLD = 'order_items i JOIN licenses l ON l.order_item_id = i.id JOIN orders o ON o.id = i.order_id';

const IS_WHILE_OPEN = 'BETWEEN o.created_at AND o.paid_at';

/** What a run must really bring about, as the rows that each leaves behind. */
const TRACES = {
  'payouts stopped by a hold': `admin_alerts WHERE kind = 'payout_held' AND summary LIKE '%an admin holds%'`,
  'payouts stopped by a takedown': `admin_alerts WHERE kind = 'payout_held' AND summary LIKE '%taken down%'`,
  'sales refunded by a takedown': `order_items WHERE return_reason = 'taken_down_after_sale' AND refunded_amount > 0`,
  downloads: 'licenses WHERE first_downloaded_at IS NOT NULL',
  'requests approved after a download': `refund_requests q WHERE status = 'approved' AND EXISTS (
    SELECT FROM licenses WHERE order_item_id = ANY(q.item_ids) AND first_downloaded_at < q.created_at)`,
  'requests escalated': 'refund_requests WHERE escalated_at IS NOT NULL',
  chargebacks: `disputes WHERE status = 'lost' OR reversals > 0`,
  'chargebacks reversed': 'disputes WHERE reversals > 0',
  'tiers sold': `${SOLD} WHERE i.files <> '{original}'`,
  'albums sold with a split': `${SOLD} WHERE i.release_id IS NOT NULL AND i.payee_ids IS NOT NULL`,
  'prices raised by the buyer': `${SOLD} JOIN products p ON p.id = i.product_id WHERE i.unit_amount > p.unit_amount`,
  'exclusives sold': `${SOLD} WHERE i.is_exclusive`,
  'exclusives listed again': `products p WHERE is_exclusive AND EXISTS (
    SELECT FROM products WHERE is_exclusive AND track_id = p.track_id AND withdrawn_at < p.created_at)`,
  'late payments lost to an exclusive': `order_items WHERE return_reason IN ('sold_exclusively', 'exclusive_reserved')`,
  'codes used up': 'discounts WHERE redemptions = max_redemptions',
  'late payments for a used-up code': `order_items WHERE return_reason = 'discount_used_up'`,
  'splits changed under an open order': `${SOLD} WHERE EXISTS (SELECT FROM audit_records
    WHERE action = 'split.activated' AND details->>'track_id' = i.track_id::text AND created_at ${IS_WHILE_OPEN})`,
  'rates changed under an open order': `${SOLD} WHERE EXISTS (
    SELECT FROM tax_rates WHERE country = i.tax_country AND rate_bps <> i.tax_rate_bps AND valid_from ${IS_WHILE_OPEN})`,
  'taxed splits partly returned': `order_items WHERE payee_ids IS NOT NULL AND tax_amount > 0
    AND refunded_amount + charged_back_amount BETWEEN 1 AND unit_amount - 1`,
  'taxed splits wholly returned': `order_items WHERE payee_ids IS NOT NULL AND tax_amount > 0
    AND refunded_amount + charged_back_amount = unit_amount`,
  'payees stopped by a hold': `admin_alerts a JOIN seller_transfers t ON t.id::text = a.subject_id::text
    WHERE kind = 'payout_held' AND summary LIKE '%an admin holds%'
      AND t.seller_id NOT IN (SELECT seller_id FROM order_items WHERE order_id = t.order_id)`,
  'payees paid ahead of one with no Stripe account': `seller_transfers t WHERE sent_amount > 0 AND EXISTS (
    SELECT FROM order_items i, unnest(i.payee_ids) payee WHERE i.order_id = t.order_id AND t.seller_id = ANY(i.payee_ids)
      AND payee NOT IN (SELECT seller_id FROM seller_accounts WHERE is_ready))`,
  'adjustments for sellers': 'adjustments WHERE seller_id IS NOT NULL',
  'adjustments undone': 'adjustments WHERE reverses_id IS NOT NULL',
  'credit notes': `documents WHERE type = 'credit_note'`,
};

/** Some traces fade, so each count is the highest that has been seen. */
export class Occurrences {
  private readonly highest: Record<string, number> = {};

  constructor(private readonly cluster: Cluster) {}

  async haveAll() {
    return !Object.values(await this.count()).includes(0);
  }

  async count() {
    const counts = Object.entries(TRACES).map(([name, rows]) => `(SELECT count(*)::int FROM ${rows}) AS "${name}"`);
    const [row] = await this.cluster.veza.database.query(`SELECT ${counts.join(', ')}`);
    for (const name of Object.keys(TRACES)) this.highest[name] = Math.max(this.highest[name] ?? 0, row[name]);
    return this.highest;
  }
}
