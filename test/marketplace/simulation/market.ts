import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Account } from '../../harness/accounts.js';
import type { Cluster } from './cluster.js';
import { Office } from './office.js';
import type { Population } from './population.js';
import type { Requests } from './requests.js';
import { type Order, Shoppers } from './shoppers.js';

/** Buyers, sellers, banks and the provider's staff, each doing something at random. */
export class Market {
  readonly office: Office;
  private readonly shoppers: Shoppers;
  private readonly disputes: { id: string; isWon: boolean }[] = [];
  private readonly lost: string[] = [];

  constructor(
    private readonly cluster: Cluster,
    private readonly people: Population,
    private readonly requests: Requests,
  ) {
    this.office = new Office(cluster, people, requests);
    this.shoppers = new Shoppers(cluster, people, requests, this.office);
  }

  async act(random: SeededRandom) {
    const { office, shoppers } = this;
    const roll = random.between(1, 100);
    if (roll <= 38 || shoppers.paid.length < 5) return shoppers.purchase(random);
    if (roll <= 42) return shoppers.contestExclusive(random);
    if (roll <= 44) return shoppers.contestCode(random);
    if (roll <= 47) return shoppers.payLate(random);
    if (roll <= 50) return office.restock(random);
    if (roll <= 54) return office.adjust(random);
    if (roll <= 55) return office.readReport(random);
    // Mostly recent orders, whose webhooks and transfers are still under way.
    const order = random.pick(shoppers.paid.slice(random.chance(0.5) ? -8 : -150));
    if (roll <= 63) return this.askSeller(random, order);
    if (roll <= 81) return this.refund(random, order);
    if (roll <= 84) return this.acceptDisputeAlerts(random);
    if (roll <= 87) return this.winBack(random);
    if (roll <= 90) return this.refundInDashboard(random, order);
    if (roll <= 95) return this.openDispute(random, order);
    return this.decideDispute(random);
  }

  /** No event tells of a reopened dispute, so the run leaves none open. */
  async closeDisputes(random: SeededRandom) {
    for (const { id, isWon } of this.disputes.splice(0)) {
      if (!isWon) await this.cluster.sandbox.moveDispute(id, random.pick(['won', 'lost']));
    }
  }

  private async refund(random: SeededRandom, order: Order) {
    const item = random.pick(order.items);
    const seller = this.people.product(item.product_id).seller;
    const part = random.between(1, Math.max(1, Math.floor(item.unit_amount * 0.6)));
    const [kind, asker, body] = random.pick<[string, Account, object]>([
      ['whole refund', order.buyer, {}],
      ['whole refund', this.people.admin, {}],
      ['item refund', order.buyer, { item_ids: [item.id] }],
      ['item refund', seller, {}],
      ['partial refund', seller, { amount: part }],
      ['partial refund', seller, { item_ids: [item.id], amount: part }],
      ['partial refund', this.people.admin, { amount: part }],
    ]);
    const intent = this.requests.intend('refund');
    this.requests.operations.add(kind);
    const path = `/marketplace/orders/${order.id}/refund`;
    await Promise.all([
      asker === order.buyer && random.chance(0.5) && this.download(random, order, item.product_id),
      this.requests.request(random, intent, asker, path, { ...body, reason: intent.label }),
    ]);
  }

  /** Refused while the item is unpaid, taken down or being refunded. Tiers and albums come by the licence's link. */
  private async download(random: SeededRandom, { buyer }: Order, productId: string) {
    const get = (path: string) =>
      this.requests.send(
        random.between(0, 1),
        buyer,
        path,
        (api) => api.get(path, { headers: { range: 'bytes=0-99' } }),
        ({ status }) => status === 403 || status === 404,
      );
    const { offer, tracks } = this.people.product(productId);
    if (!offer.files && !offer.release_id) return get(`/tracks/${tracks[0]!.id}/download`);
    const link = await get(`/marketplace/download/${productId}`);
    return link?.status === 200 && get(link.body.url.split('/api/v1')[1]);
  }

  /** Copies of a request race, and so do its deciders. What nobody decides is left to the admins. */
  private async askSeller(random: SeededRandom, order: Order) {
    const item = random.pick(order.items);
    const body = { reason: 'Wrong mix', ...(random.chance(0.5) && { item_ids: [item.id] }) };
    const path = `/marketplace/orders/${order.id}/refund-requests`;
    if (random.chance(0.7)) await this.download(random, order, item.product_id);
    const copies = await Promise.all([0, 1].map((turn) => this.requests.post(turn, order.buyer, path, body)));
    this.requests.operations.add('refund request');
    for (const { id, item_ids: itemIds } of copies.flatMap((answer) => answer?.body.refund_requests ?? [])) {
      const seller = this.people.product(order.items.find((each) => each.id === itemIds[0])!.product_id).seller;
      const decisions: [Account, string][] = [
        [seller, 'approve'],
        [this.people.admin, random.pick(['approve', 'decline'])],
      ];
      const made = decisions.filter(() => random.chance(0.6));
      await Promise.all(
        made.map(([by, verb], turn) => this.requests.post(turn, by, `/marketplace/refund-requests/${id}/${verb}`)),
      );
    }
  }

  private refundInDashboard(random: SeededRandom, { paymentId, total }: Order) {
    const amount = random.chance(0.3) ? undefined : random.between(1, Math.ceil(total / 2));
    return this.requests.atProvider('dashboard refund', this.cluster.sandbox.dashboardRefund(paymentId, amount));
  }

  private async openDispute(random: SeededRandom, { paymentId, total }: Order) {
    const amount = random.chance(0.6) ? undefined : random.between(1, total);
    const opening = this.cluster.sandbox.openDispute(paymentId, amount);
    await this.requests.atProvider(
      'dispute opened',
      opening.then(({ dispute_id: id }) => this.disputes.push({ id, isWon: false })),
    );
  }

  private async decideDispute(random: SeededRandom) {
    const [dispute] = this.disputes.splice(-random.between(1, 5), 1);
    if (!dispute) return;
    const status = dispute.isWon ? 'opened' : random.pick(['won', 'won', 'lost', 'accepted'] as const);
    await this.requests.atProvider(
      dispute.isWon ? 'dispute reopened' : 'dispute decided',
      this.cluster.sandbox.moveDispute(dispute.id, status),
    );
    if (status === 'lost' || status === 'accepted') this.lost.push(dispute.id);
    if (status === 'opened' || (status === 'won' && random.chance(0.4))) {
      this.disputes.push({ id: dispute.id, isWon: status === 'won' });
    }
  }

  /** The oldest loss, which is the likeliest to be booked by now. */
  private async winBack(random: SeededRandom) {
    const id = this.lost.shift();
    if (!id) return this.decideDispute(random);
    await this.requests.atProvider('dispute won after its loss', this.cluster.sandbox.moveDispute(id, 'won'));
  }

  /** An admin restores sales and licences while their orders are still being refunded and paid out. */
  private async acceptDisputeAlerts(random: SeededRandom) {
    const alerts = await this.cluster.veza.database.query(
      `SELECT id FROM admin_alerts WHERE status = 'open' AND kind IN ('dispute_contradiction', 'dispute_partial')`,
    );
    for (const { id } of alerts) {
      this.requests.operations.add('dispute alert accepted');
      const decision = { action: 'accept', note: 'The money is back' };
      await this.requests.post(random.between(0, 1), this.people.admin, `/admin/alerts/${id}/resolve`, decision);
    }
  }
}
