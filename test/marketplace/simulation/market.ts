import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Account } from '../../harness/accounts.js';
import { type Answer, Client } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import type { Cluster } from './cluster.js';
import type { Population } from './population.js';
import { Tally } from './tally.js';

interface Order {
  id: string;
  paymentId: string;
  buyer: Account;
  total: number;
  items: { id: string; product_id: string; unit_amount: number }[];
}

/** One thing that somebody wanted done once, and what the API said to every copy of the request. */
export interface Intent {
  kind: 'order' | 'refund';
  /** Sent as the order's return URL or the refund's reason, so that what it caused can be counted. */
  label: string;
  /** How many objects it may cause: one with an idempotency key, or else one for each copy. */
  allowed: number;
  answeredIds: Set<string>;
}

/** How long to wait while both APIs are starting again. */
export const RESTART_LIMIT = 300_000;

/** Buyers, sellers, banks and the provider's staff, each doing something at random. */
export class Market {
  readonly operations = new Tally();
  readonly answers = new Tally();
  readonly intents: Intent[] = [];
  readonly surprises: string[] = [];
  private readonly unpaid: Order[] = [];
  private readonly paid: Order[] = [];
  private readonly disputes: { id: string; isWon: boolean }[] = [];
  private readonly lost: string[] = [];

  constructor(
    private readonly cluster: Cluster,
    private readonly people: Population,
  ) {}

  async act(random: SeededRandom) {
    const roll = random.between(1, 100);
    if (roll <= 48 || this.paid.length < 5) return this.purchase(random);
    if (roll <= 52) return this.payLate(random);
    // Mostly recent orders, whose webhooks and transfers are still under way.
    const order = random.pick(this.paid.slice(random.chance(0.5) ? -8 : -150));
    if (roll <= 60) return this.askSeller(random, order);
    if (roll <= 82) return this.refund(random, order);
    if (roll <= 84) return this.acceptDisputeAlerts(random);
    if (roll <= 86) return this.winBack(random);
    if (roll <= 90) return this.refundInDashboard(random, order);
    if (roll <= 94) return this.openDispute(random, order);
    return this.decideDispute(random);
  }

  /** No event tells of a reopened dispute, so the run leaves none open. */
  async closeDisputes(random: SeededRandom) {
    for (const { id, isWon } of this.disputes.splice(0)) {
      if (!isWon) await this.cluster.sandbox.moveDispute(id, random.pick(['won', 'lost']));
    }
  }

  private async purchase(random: SeededRandom) {
    const buyer = random.pick(this.people.buyers);
    const shelf = this.people.shelfFor(random.pick(this.people.products).currency);
    const wanted = new Set(Array.from({ length: random.pick([1, 1, 2, 3]) }, () => random.pick(shelf).id));
    const intent = this.intend('order');
    const body = { items: [...wanted].map((id) => ({ product_id: id })), return_url: intent.label };
    this.operations.add('order');
    for (const answer of await this.request(random, intent, buyer, '/marketplace/orders', body)) {
      const { id, hyperswitch_payment_id: paymentId, total_amount: total, items } = answer.body.order;
      if (paymentId) await this.checkOut(random, { id, paymentId, buyer, total, items });
    }
  }

  private async checkOut(random: SeededRandom, order: Order) {
    const { sandbox } = this.cluster;
    if (random.chance(0.15)) await this.atProvider('decline', sandbox.decline(order.paymentId));
    if (random.chance(0.12)) return void this.unpaid.push(order);
    if (random.chance(0.01))
      return this.atProvider('wrong amount', sandbox.pay(order.paymentId, { amount: order.total - 1 }));
    await this.atProvider('payment', sandbox.pay(order.paymentId));
    this.paid.push(order);
  }

  /** By now the order may have expired, or its buyer may have bought the same product again. */
  private async payLate(random: SeededRandom) {
    const [order] = this.unpaid.splice(-random.between(1, 20), 1);
    if (!order) return;
    await this.atProvider('late payment', this.cluster.sandbox.pay(order.paymentId));
    this.paid.push(order);
  }

  private async refund(random: SeededRandom, order: Order) {
    const item = random.pick(order.items);
    const seller = this.people.sellerOf(item.product_id);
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
    const intent = this.intend('refund');
    this.operations.add(kind);
    const path = `/marketplace/orders/${order.id}/refund`;
    await Promise.all([
      asker === order.buyer && random.chance(0.5) && this.download(random, order, item.product_id),
      this.request(random, intent, asker, path, { ...body, reason: intent.label }),
    ]);
  }

  /** Refused while the item is unpaid, taken down or being refunded. */
  private async download(random: SeededRandom, { buyer }: Order, productId: string) {
    const path = `/tracks/${this.people.trackOf(productId)}/download`;
    const get = (api: Client) => api.get(path, { headers: { range: 'bytes=0-99' } });
    await this.send(random.between(0, 1), buyer, path, get, ({ status }) => status === 403 || status === 404);
  }

  /** Copies of a request race, and so do its deciders. What nobody decides is left to the admins. */
  private async askSeller(random: SeededRandom, order: Order) {
    const item = random.pick(order.items);
    const body = { reason: 'Wrong mix', ...(random.chance(0.5) && { item_ids: [item.id] }) };
    const path = `/marketplace/orders/${order.id}/refund-requests`;
    if (random.chance(0.7)) await this.download(random, order, item.product_id);
    const copies = await Promise.all([0, 1].map((turn) => this.post(turn, order.buyer, path, body, {})));
    this.operations.add('refund request');
    for (const { id, item_ids: itemIds } of copies.flatMap((answer) => answer?.body.refund_requests ?? [])) {
      const seller = this.people.sellerOf(order.items.find((each) => each.id === itemIds[0])!.product_id);
      const decisions: [Account, string][] = [
        [seller, 'approve'],
        [this.people.admin, random.pick(['approve', 'decline'])],
      ];
      const made = decisions.filter(() => random.chance(0.6));
      await Promise.all(
        made.map(([by, verb], turn) => this.post(turn, by, `/marketplace/refund-requests/${id}/${verb}`, {}, {})),
      );
    }
  }

  private refundInDashboard(random: SeededRandom, { paymentId, total }: Order) {
    const amount = random.chance(0.3) ? undefined : random.between(1, Math.ceil(total / 2));
    return this.atProvider('dashboard refund', this.cluster.sandbox.dashboardRefund(paymentId, amount));
  }

  private async openDispute(random: SeededRandom, { paymentId, total }: Order) {
    const amount = random.chance(0.6) ? undefined : random.between(1, total);
    const opening = this.cluster.sandbox.openDispute(paymentId, amount);
    await this.atProvider(
      'dispute opened',
      opening.then(({ dispute_id: id }) => this.disputes.push({ id, isWon: false })),
    );
  }

  private async decideDispute(random: SeededRandom) {
    const [dispute] = this.disputes.splice(-random.between(1, 5), 1);
    if (!dispute) return;
    const status = dispute.isWon ? 'opened' : random.pick(['won', 'won', 'lost', 'accepted'] as const);
    await this.atProvider(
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
    await this.atProvider('dispute won after its loss', this.cluster.sandbox.moveDispute(id, 'won'));
  }

  /** An admin restores sales and licences while their orders are still being refunded and paid out. */
  private async acceptDisputeAlerts(random: SeededRandom) {
    const alerts = await this.cluster.veza.database.query(
      `SELECT id FROM admin_alerts WHERE status = 'open' AND kind IN ('dispute_contradiction', 'dispute_partial')`,
    );
    for (const { id } of alerts) {
      this.operations.add('dispute alert accepted');
      const decision = { action: 'accept', note: 'The money is back' };
      await this.post(random.between(0, 1), this.people.admin, `/admin/alerts/${id}/resolve`, decision, {});
    }
  }

  /** The provider refuses some of these, such as paying a cancelled payment. Those are not counted. */
  private async atProvider(name: string, action: Promise<unknown>) {
    try {
      await action;
      this.operations.add(name);
    } catch (error) {
      if (!/with (400|409):/.test(String(error))) throw error;
    }
  }

  private intend(kind: Intent['kind']) {
    const label = `https://shop.example/${kind}/${this.intents.length}`;
    const intent: Intent = { kind, label, allowed: 1, answeredIds: new Set() };
    this.intents.push(intent);
    return intent;
  }

  /** Sends copies at once, and with a key repeats those that got no answer. Gives one success for each object made. */
  private async request(random: SeededRandom, intent: Intent, account: Account, path: string, body: object) {
    const hasKey = random.chance(0.6);
    const headers: Record<string, string> = hasKey ? { 'idempotency-key': intent.label } : {};
    const copies = random.pick([1, 1, 1, 2, 3]);
    if (!hasKey) intent.allowed = copies;
    const first = random.between(0, 1);
    const send = async (copy: number) => {
      for (let tries = 0; tries < (hasKey ? 3 : 1); tries++) {
        const answer = await this.post(first + copy + tries, account, path, body, headers);
        if (answer && answer.status !== 503) return answer;
      }
      return undefined;
    };
    const successes: Answer[] = [];
    for (const answer of await Promise.all(Array.from({ length: copies }, (_, copy) => send(copy)))) {
      const id = answer?.body[intent.kind]?.id;
      if (answer && id && !intent.answeredIds.has(id)) successes.push(answer);
      if (id) intent.answeredIds.add(id);
    }
    return successes;
  }

  private post(turn: number, account: Account, path: string, body: object, headers: Record<string, string>) {
    const isFairRefusal = ({ body: problem }: Answer) =>
      problem.code === 'refund_needs_approval' || problem.detail.includes('is not on sale');
    return this.send(turn, account, path, (api) => api.post(path, body, { headers }), isFairRefusal);
  }

  /** Undefined when the connection broke. */
  private async send(
    turn: number,
    account: Account,
    path: string,
    call: (api: Client) => Promise<Answer>,
    isFairRefusal: (answer: Answer) => boolean,
  ) {
    const url = await eventually(() => {
      const running = this.cluster.apis.filter((member) => member.isUp);
      return running[turn % running.length]!.url;
    }, RESTART_LIMIT);
    try {
      const answer = await call(new Client(url, account.token));
      this.answers.add(`${answer.status} ${answer.body?.code ?? ''}`.trim());
      if (([401, 403, 404, 500].includes(answer.status) && !isFairRefusal(answer)) || answer.body?.errors)
        this.surprises.push(`${path}: ${answer.bytes.toString()}`);
      return answer;
    } catch (error) {
      if (/fetch failed|terminated/.test(String(error))) this.answers.add('none');
      else this.surprises.push(`${path}: ${String(error)}`);
      return undefined;
    }
  }
}
