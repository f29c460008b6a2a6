import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import { type Account, signInAdmin, signUp, signUpCreator } from '../../harness/accounts.js';
import { attach } from '../../harness/attachments.js';
import { uploadTrack } from '../../harness/audio.js';
import { expectStatus } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import { Agreed } from './agreed.js';
import type { Cluster } from './cluster.js';

/** Basis points by user id. */
export type Shares = Record<string, number>;

export interface Track {
  id: string;
  seller: Account;
  split: Agreed<Shares>;
}

interface Offer {
  unit_amount: number;
  currency: string;
  release_id?: string;
  files?: string[];
  exclusive?: boolean;
  pay_what_you_want?: boolean;
}

export interface Product {
  id: string;
  seller: Account;
  /** Several for an album. */
  tracks: Track[];
  offer: Offer;
}

export interface Code {
  code: string;
  percent_off: number;
  product_ids?: string[];
  max_redemptions?: number;
}

const SELLERS = 4;
const PAYEES = 2;

/** With two decimals, none, and three. */
const CURRENCIES = ['EUR', 'JPY', 'KWD'];

/** The US has no rate. */
const RATES = { DE: 1900, FI: 2550, GB: 2000, US: 0 };

/** Every seller has this code, each with a percentage of their own and no limit. */
export const COMMON_CODE = 'FRIENDS';

/** The body that lists the product. */
export const listingOf = ({ tracks, offer }: Omit<Product, 'id'>) => ({
  title: 'On sale',
  ...offer,
  ...(!offer.release_id && { track_id: tracks[0]!.id }),
});

const priceFrom = (random: SeededRandom, least = 50) => least + random.between(0, random.pick([49, 3000, 500_000]));

/** The people of a run, what is on sale, and on which terms. The audit takes its prices from here. */
export class Population {
  readonly buyers: Account[] = [];
  readonly sellers: Account[] = [];
  /** They sell nothing, and have shares in the tracks of others. */
  readonly payees: Account[] = [];
  readonly tracks: Track[] = [];
  /** What buyers choose from. One that an exclusive sale has withdrawn stays here until it is listed again. */
  readonly products: Product[] = [];
  /** Also those that have been replaced. */
  readonly everListed = new Map<string, Product>();
  readonly codes: (Code & { sellerId: string })[] = [];
  readonly rates = new Map(Object.entries(RATES).map(([country, rate]) => [country, new Agreed(rate)]));

  private constructor(
    private readonly cluster: Cluster,
    readonly admin: Account,
  ) {}

  /** Nobody can buy what they hold, so a longer run needs more buyers and products. */
  static async gather(cluster: Cluster, random: SeededRandom, operations: number) {
    const people = new Population(cluster, await signInAdmin(cluster));
    const scale = Math.sqrt(Math.max(operations, 600));
    while (people.sellers.length < SELLERS) people.sellers.push(await signUpCreator(cluster));
    while (people.payees.length < PAYEES) people.payees.push(await signUp(cluster));
    while (people.buyers.length < scale * 1.2) people.buyers.push(await signUp(cluster));
    while (people.tracks.length < scale * 0.55) await people.addTrack(random);
    for (const [number, seller] of people.sellers.entries()) {
      await people.addAlbum(random, seller, CURRENCIES[number % CURRENCIES.length]!);
      await people.addCommonCode(random, seller, number);
    }
    for (const [country, rate] of Object.entries(RATES).filter(([, each]) => each > 0)) {
      await expectStatus(200, people.admin.api.put(`/admin/tax-rates/${country}`, { rate_bps: rate }));
    }
    return people;
  }

  /** Everyone who can be owed money. */
  get earners() {
    return [...this.sellers, ...this.payees];
  }

  shelfFor(currency: string) {
    return this.products.filter(({ offer }) => offer.currency === currency);
  }

  product(id: string) {
    return this.everListed.get(id)!;
  }

  shelve(product: Product, place = this.products.length) {
    this.products[place] = product;
    this.everListed.set(product.id, product);
  }

  async onboard(earner: Account) {
    const { url } = await eventually(() => expectStatus(200, earner.api.post('/marketplace/seller/onboarding')));
    await this.cluster.sandbox.press(url, 'finish');
  }

  /** Every track has a lease of its original. Some also have other tiers, or an exclusive. */
  private async addTrack(random: SeededRandom) {
    const number = this.tracks.length;
    const seller = this.sellers[number % SELLERS]!;
    const currency = CURRENCIES[number % CURRENCIES.length]!;
    const track = { id: (await uploadTrack(seller.api)).id, seller, split: new Agreed({ [seller.id]: 10_000 }) };
    this.tracks.push(track);
    const list = (offer: Partial<Offer>) => this.list([track], { unit_amount: priceFrom(random), currency, ...offer });
    await list({ pay_what_you_want: number % 5 === 3, ...(number % 8 === 0 && { unit_amount: 0 }) });
    if (number === 1) await list({ files: ['mp3'] });
    if (number % 5 === 2) {
      await attach(seller.api, track.id);
      await list({ files: ['original', 'stems'] });
    }
    if (number >= 10) await list({ exclusive: true, unit_amount: priceFrom(random, 500) });
  }

  /** The third seller's album holds a track that can be sold exclusively. */
  private async addAlbum(random: SeededRandom, seller: Account, currency: string) {
    const own = this.tracks.filter((track) => track.seller === seller);
    const tracks = own.slice(0, this.sellers.indexOf(seller) % 2 === 0 ? 3 : 2);
    const body = { title: 'Album', track_ids: tracks.map(({ id }) => id) };
    const { release } = await expectStatus(201, seller.api.post('/releases', body));
    await this.list(tracks, { release_id: release.id, unit_amount: priceFrom(random), currency });
  }

  /** One seller gives their products away, and one lowers only some. */
  private async addCommonCode(random: SeededRandom, seller: Account, number: number) {
    const some = this.products.filter((product) => product.seller === seller).slice(0, 3);
    const code = {
      code: COMMON_CODE,
      percent_off: number === 2 ? 100 : random.between(1, 60),
      ...(number === 3 && { product_ids: some.map(({ id }) => id) }),
    };
    await expectStatus(201, seller.api.post('/marketplace/discounts', code));
    this.codes.push({ ...code, sellerId: seller.id });
  }

  private async list(tracks: Track[], offer: Offer) {
    const draft = { seller: tracks[0]!.seller, tracks, offer };
    const { product } = await expectStatus(201, draft.seller.api.post('/marketplace/products', listingOf(draft)));
    this.shelve({ ...draft, id: product.id });
  }
}
