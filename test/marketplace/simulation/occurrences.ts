import type { Cluster } from './cluster.js';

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
};

export async function countOccurrences({ veza }: Cluster): Promise<Record<string, number>> {
  const counts = Object.entries(TRACES).map(([name, rows]) => `(SELECT count(*)::int FROM ${rows}) AS "${name}"`);
  const [row] = await veza.database.query(`SELECT ${counts.join(', ')}`);
  return row;
}
