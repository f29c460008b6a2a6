import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Account } from '../../harness/accounts.js';
import type { Cluster } from './cluster.js';
import type { Office } from './office.js';
import { COMMON_CODE, type Population, type Product } from './population.js';
import type { Requests } from './requests.js';

export interface Order {
  id: string;
  paymentId: string;
  buyer: Account;
  total: number;
  items: { id: string; product_id: string; unit_amount: number; tax_country: string }[];
}

/** Buyers who order and pay: at once, late or never, and against each other for what only one can have. */
export class Shoppers {
  readonly paid: Order[] = [];
  private readonly unpaid: Order[] = [];

  constructor(
    private readonly cluster: Cluster,
    private readonly people: Population,
    private readonly requests: Requests,
    private readonly office: Office,
  ) {}

  async purchase(random: SeededRandom) {
    const all = this.people.shelfFor(random.pick(this.people.products).offer.currency);
    // A track with an exclusive is reserved or sold much of the time, which would turn most carts away.
    const contested = this.people.products.filter(({ offer }) => offer.exclusive).flatMap(({ tracks }) => tracks);
    const shelf = random.chance(0.25)
      ? all
      : all.filter(({ tracks }) => !tracks.some((each) => contested.includes(each)));
    const wanted = new Set(Array.from({ length: random.pick([1, 1, 2, 3]) }, () => random.pick(shelf)));
    const code = random.chance(0.25) ? random.pick([COMMON_CODE, COMMON_CODE.toLowerCase()]) : undefined;
    for (const order of await this.order(random, [...wanted], code)) await this.checkOut(random, order);
  }

  /** By now the order may have expired, or its buyer may have bought the same product again. */
  async payLate(random: SeededRandom) {
    const [order] = this.unpaid.splice(-random.between(1, 20), 1);
    if (order) await this.pay('late payment', order);
  }

  async contestExclusive(random: SeededRandom) {
    const withdrawn = await this.office.findWithdrawn();
    const exclusives = this.people.products.filter(
      (product) => product.offer.exclusive && !withdrawn.includes(product),
    );
    if (exclusives.length === 0) return this.office.restock(random);
    const exclusive = random.pick(exclusives);
    const others = this.people.products.filter((product) => product.tracks.includes(exclusive.tracks[0]!));
    await Promise.all([
      this.contest(random, () => this.order(random, [exclusive])),
      // A lease or an album of the same track races with the reservation and the sale.
      this.order(random, [random.pick(others)]).then(async (orders) => {
        for (const order of orders) await this.checkOut(random, order);
      }),
    ]);
  }

  async contestCode(random: SeededRandom) {
    const product = random.pick(
      this.people.products.filter(({ offer }) => offer.unit_amount > 200 && !offer.exclusive),
    );
    const code = await this.office.issueCode(random, product.seller);
    if (code) await this.contest(random, () => this.order(random, [product], code));
  }

  /** Three order at once. A winner often gives up, and then pays after all when a rival has come in. */
  private async contest(random: SeededRandom, order: () => Promise<Order[]>) {
    const [first, ...others] = (await Promise.all([order(), order(), order()])).flat();
    for (const other of others) await this.pay('payment', other);
    if (!first) return;
    if (random.chance(0.25)) return this.pay('payment', first);
    // A declined payment cannot be closed, so it outlives its order.
    await this.requests.atProvider('decline', this.cluster.sandbox.decline(first.paymentId));
    this.requests.operations.add('cancellation');
    await this.requests.post(random.between(0, 1), first.buyer, `/marketplace/orders/${first.id}/cancel`);
    const rivals = await order();
    if (random.chance(0.5)) for (const rival of rivals.splice(0)) await this.pay('payment', rival);
    await Promise.all([...rivals.map((rival) => this.checkOut(random, rival)), this.pay('late payment', first)]);
  }

  /** By a buyer from any country. Gives the orders that wait for a payment. */
  private async order(random: SeededRandom, products: Product[], code?: string): Promise<Order[]> {
    const { people, requests } = this;
    const buyer = random.pick(people.buyers);
    const intent = requests.intend('order');
    const body = {
      items: products.map(({ id, offer }) => ({
        product_id: id,
        ...(offer.pay_what_you_want && random.chance(0.8) && { amount: offer.unit_amount + random.between(1, 2000) }),
      })),
      discount_code: code,
      billing: { country: random.pick([...people.rates.keys()]), name: intent.label },
      return_url: intent.label,
    };
    requests.operations.add('order');
    return (await requests.request(random, intent, buyer, '/marketplace/orders', body)).flatMap((answer) => {
      const { id, hyperswitch_payment_id: paymentId, total_amount: total, items } = answer.body.order;
      return paymentId ? [{ id, paymentId, buyer, total, items }] : [];
    });
  }

  private async checkOut(random: SeededRandom, order: Order) {
    const { sandbox } = this.cluster;
    const item = random.pick(order.items);
    if (random.chance(0.08)) await this.office.changeSplit(random, this.people.product(item.product_id).tracks[0]!);
    if (random.chance(0.08)) await this.office.changeRate(random, item.tax_country);
    if (random.chance(0.15)) await this.requests.atProvider('decline', sandbox.decline(order.paymentId));
    if (random.chance(0.12)) return void this.unpaid.push(order);
    if (random.chance(0.01))
      return this.requests.atProvider('wrong amount', sandbox.pay(order.paymentId, { amount: order.total - 1 }));
    await this.pay('payment', order);
  }

  private async pay(name: string, order: Order) {
    await this.requests.atProvider(name, this.cluster.sandbox.pay(order.paymentId));
    this.paid.push(order);
  }
}
