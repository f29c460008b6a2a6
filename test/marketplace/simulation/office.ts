import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Account } from '../../harness/accounts.js';
import type { Agreed } from './agreed.js';
import type { Cluster } from './cluster.js';
import { listingOf, type Population, type Shares, type Track } from './population.js';
import type { Requests } from './requests.js';

const STANDING_EXCLUSIVE = `
  SELECT i.id, i.order_id FROM order_items i JOIN licenses l ON l.order_item_id = i.id
  WHERE i.is_exclusive AND l.status = 'active' AND i.track_id = $1`;

/** What sellers, payees and the admin change while trade goes on: splits, rates, codes, listings and adjustments. */
export class Office {
  private readonly adjustmentIds: string[] = [];
  private isRestocking = false;

  constructor(
    private readonly cluster: Cluster,
    private readonly people: Population,
    private readonly requests: Requests,
  ) {}

  async agreeFirstSplits(random: SeededRandom) {
    for (const track of this.people.tracks.filter((_, number) => number % 3 !== 1)) await this.agree(random, track);
  }

  changeSplit(random: SeededRandom, track: Track) {
    return this.change('split changed', track.split, () => this.agree(random, track));
  }

  changeRate(random: SeededRandom, country: string) {
    const rate = this.people.rates.get(country)!;
    if (rate.current === 0) return undefined;
    return this.change('rate changed', rate, async () => {
      const [value, sentAt] = [random.between(1, 2700), Date.now()];
      await this.requests.insist(this.people.admin, 'PUT', `/admin/tax-rates/${country}`, { rate_bps: value });
      rate.record(value, sentAt);
    });
  }

  /** A code with one or two uses. Undefined when its answer is lost. */
  async issueCode(random: SeededRandom, seller: Account) {
    const terms = {
      code: `FEW-${this.people.codes.length}`,
      percent_off: random.between(1, 70),
      max_redemptions: random.pick([1, 1, 2]),
    };
    this.people.codes.push({ ...terms, sellerId: seller.id });
    this.requests.operations.add('code issued');
    const answer = await this.requests.post(random.between(0, 1), seller, '/marketplace/discounts', terms);
    return answer?.status === 201 ? terms.code : undefined;
  }

  async findWithdrawn() {
    const rows = await this.cluster.veza.database.query('SELECT id FROM products WHERE withdrawn_at IS NOT NULL');
    return this.people.products.filter((product) => rows.some(({ id }) => id === product.id));
  }

  /** Lists again what exclusive sales have withdrawn. Where the licence still stands, the seller refunds it for next time. */
  async restock(random: SeededRandom) {
    if (this.isRestocking) return;
    this.isRestocking = true;
    const { people, requests } = this;
    const withdrawn = await this.findWithdrawn();
    const attempts = withdrawn.map(async (product, turn) => {
      const answer = await requests.post(turn, product.seller, '/marketplace/products', listingOf(product));
      if (answer?.status === 201)
        people.shelve({ ...product, id: answer.body.product.id }, people.products.indexOf(product));
      else if (product.offer.exclusive) await this.buyBack(random, product.tracks[0]!);
    });
    await Promise.all(attempts);
    if (withdrawn.length > 0) requests.operations.add('restocking');
    this.isRestocking = false;
  }

  /** Books an adjustment, or undoes one. */
  async adjust(random: SeededRandom) {
    const { people, requests } = this;
    const intent = requests.intend('adjustment');
    const undone = random.chance(0.5) && this.adjustmentIds.shift();
    requests.operations.add(undone ? 'adjustment undone' : 'adjustment');
    if (undone) {
      const path = `/admin/adjustments/${undone}/reverse`;
      await requests.request(random, intent, people.admin, path, { reason: intent.label });
      return;
    }
    const type = random.pick([
      'goodwill',
      'goodwill',
      'seller_charge',
      'seller_charge',
      'processor_fee',
      'processor_credit',
    ]);
    const { seller, offer } = random.pick(people.products);
    const body = {
      type,
      amount: random.between(1, 5000),
      currency: offer.currency,
      seller_id: type.startsWith('processor') ? undefined : seller.id,
      reason: intent.label,
      confirm: true,
    };
    const answers = await requests.request(random, intent, people.admin, '/admin/adjustments', body);
    this.adjustmentIds.push(...answers.map((answer) => answer.body.adjustment.id));
  }

  /** It has the ledger summed while sales are committing, so the audit finds any entry that the sums have skipped. */
  async readReport(random: SeededRandom) {
    const path = `/admin/reports/${random.pick(['revenue', 'tax'])}`;
    this.requests.operations.add('report');
    await this.requests.send(
      random.between(0, 1),
      this.people.admin,
      path,
      (api) => api.get(path),
      () => false,
    );
  }

  private async change(name: string, subject: Agreed<unknown>, work: () => Promise<void>) {
    if (subject.isChanging) return;
    subject.isChanging = true;
    this.requests.operations.add(name);
    await work();
    subject.isChanging = false;
  }

  /** Proposes new shares, and has everyone who gains or loses accept them. A payout hold can stop that. */
  private async agree(random: SeededRandom, { id, seller, split }: Track) {
    const shares = this.drawShares(random, seller);
    const movers = this.people.earners.filter((each) => each !== seller && shares[each.id] !== split.current[each.id]);
    if (movers.length === 0) return;
    const splits = Object.entries(shares).map(([userId, share]) => ({ user_id: userId, share_bps: share }));
    const isOnHold = ({ body }: { body: any }) => body.code === 'share_on_hold';
    const proposed = await this.requests.insist(seller, 'PUT', `/tracks/${id}/splits`, { splits }, [200, 409]);
    if (isOnHold(proposed)) return;
    const acceptance = { proposal_id: proposed.body.proposal.id };
    let lastSentAt = 0;
    for (const mover of movers) {
      lastSentAt = Date.now();
      if (isOnHold(await this.requests.insist(mover, 'POST', `/tracks/${id}/splits/accept`, acceptance, [200, 409])))
        return;
    }
    split.record(shares, lastSentAt);
  }

  /** Equal, tiny and odd shares, among payees and other sellers. Now and then the owner keeps nothing. */
  private drawShares(random: SeededRandom, owner: Account): Shares {
    const { payees, earners } = this.people;
    const ids = new Set([random.pick(payees).id, random.pick(earners).id]);
    const [last, ...others] = random.chance(0.85) ? new Set([owner.id, ...ids]) : ids;
    const shares: Shares = { [last!]: 10_000 };
    for (const id of others) {
      shares[id] = random.pick([1, 2500, 3333, random.between(1, 4999)]);
      shares[last!]! -= shares[id];
    }
    return shares;
  }

  private async buyBack(random: SeededRandom, { id, seller }: Track) {
    for (const item of await this.cluster.veza.database.query(STANDING_EXCLUSIVE, [id])) {
      const intent = this.requests.intend('refund');
      const body = { item_ids: [item.id], reason: intent.label };
      this.requests.operations.add('item refund');
      await this.requests.request(random, intent, seller, `/marketplace/orders/${item.order_id}/refund`, body);
    }
  }
}
