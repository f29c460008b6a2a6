import type { Cluster } from './cluster.js';

/**
 * In one snapshot: each exclusive licence that stands, and the latest payment that got another licence of its track.
 * A free order is left out, because it is dated after its offer was read. `xmin` changes when a licence ends or returns.
 */
const STANDING = `
  SELECT i.track_id, l.id || ':' || l.xmin AS spell, (
    SELECT max(o.paid_at) FROM licenses other JOIN orders o ON o.id = other.order_id
    WHERE other.order_id <> l.order_id AND o.total_amount > 0 AND (other.track_id = i.track_id
      OR other.order_item_id IN (SELECT order_item_id FROM order_item_tracks WHERE track_id = i.track_id))) AS last_paid_at
  FROM order_items i JOIN licenses l ON l.order_item_id = i.id WHERE i.is_exclusive AND l.status = 'active'`;

const RESERVED_TWICE = `
  SELECT i.track_id FROM order_items i JOIN orders o ON o.id = i.order_id
  WHERE i.is_exclusive AND o.status IN ('pending', 'failed') AND o.expires_at > now() GROUP BY 1 HAVING count(*) > 1`;

/** Exclusives are refunded and sold again, so their rules are checked throughout a run and not only at its end. */
export class ExclusivesWatch {
  readonly breaches = new Set<string>();
  private readonly standingSince = new Map<string, Date>();

  constructor(private readonly cluster: Cluster) {}

  async look() {
    const { query } = this.cluster.veza.database;
    const standing = await query(STANDING);
    const tracks = new Set<string>();
    for (const { track_id: trackId, spell, last_paid_at: lastPaidAt } of standing) {
      if (tracks.has(trackId)) this.breaches.add(`track ${trackId} has two exclusive licences`);
      tracks.add(trackId);
      const since = this.standingSince.get(spell) ?? new Date();
      this.standingSince.set(spell, since);
      if (lastPaidAt > since) this.breaches.add(`track ${trackId} was licensed after its exclusive sale`);
    }
    for (const { track_id: id } of await query(RESERVED_TWICE)) this.breaches.add(`track ${id} is reserved twice`);
  }
}
