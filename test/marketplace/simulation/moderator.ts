import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Cluster } from './cluster.js';
import type { Population } from './population.js';
import type { Requests } from './requests.js';
import { Tally } from './tally.js';

interface Measure {
  path: string;
  /** The seller, the payee or the track. */
  subjectId: string;
  /** When the API confirmed it. */
  since: Date;
}

/** A disputed order is left out: its item may have been charged back, and so not held, for a while. */
const DUE_DURING_MEASURE = `
  SELECT t.id FROM seller_transfers t WHERE t.due_at > $2 AND (t.seller_id = $1 OR EXISTS (
    SELECT FROM order_items i WHERE i.order_id = t.order_id AND t.seller_id = ANY(coalesce(i.payee_ids, ARRAY[i.seller_id]))
      AND (i.track_id = $1 OR i.id IN (SELECT order_item_id FROM order_item_tracks WHERE track_id = $1))
      AND i.refunded_amount < i.unit_amount AND NOT EXISTS (SELECT FROM disputes WHERE order_id = t.order_id)))`;

/** An admin who holds payouts and takes tracks down, one at a time, and lifts each again. */
export class Moderator {
  readonly measures = new Tally();
  readonly breaches: string[] = [];
  private standing?: Measure;

  constructor(
    private readonly cluster: Cluster,
    private readonly people: Population,
    private readonly requests: Requests,
    private readonly random: SeededRandom,
  ) {}

  async act() {
    await this.lift();
    const { random, people } = this;
    const isHold = this.measures.total % 2 === 0;
    const earners = this.measures.total % 4 === 0 ? people.sellers : people.payees;
    const subjectId = isHold ? random.pick(earners).id : random.pick(people.tracks).id;
    const path = isHold ? `/admin/users/${subjectId}/payout-hold` : `/admin/tracks/${subjectId}/takedown`;
    const refunds = !isHold && this.measures.total % 4 === 1;
    await this.send('PUT', path, 200, refunds ? { refund_buyers: true } : {});
    this.standing = { path, subjectId, since: new Date() };
    this.measures.add(isHold ? 'payout hold' : refunds ? 'takedown with refunds' : 'takedown');
  }

  /** First checks at Stripe that nothing has gone out that fell due while the measure stood. */
  async lift() {
    if (!this.standing) return;
    const { path, subjectId, since } = this.standing;
    const { transfers } = await this.cluster.sandbox.books();
    const sent = new Set(transfers.flatMap(({ metadata }) => Object.values(metadata)));
    for (const { id } of await this.cluster.veza.database.query(DUE_DURING_MEASURE, [subjectId, since])) {
      if (sent.has(id)) this.breaches.push(`transfer ${id} was sent despite PUT ${path}`);
    }
    await this.send('DELETE', path, 204);
    this.standing = undefined;
  }

  private send(method: string, path: string, status: number, fields: object = {}) {
    return this.requests.insist(this.people.admin, method, path, { reason: 'Reported by a buyer.', ...fields }, [
      status,
    ]);
  }
}
