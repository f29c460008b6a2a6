import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import { type Account, signInAdmin, signUp, signUpCreator } from '../../harness/accounts.js';
import { uploadTrack } from '../../harness/audio.js';
import { expectStatus } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import type { Cluster } from './cluster.js';

interface Product {
  id: string;
  trackId: string;
  currency: string;
  seller: Account;
}

const SELLERS = 4;

/** With two decimals, none, and three. */
const CURRENCIES = ['EUR', 'JPY', 'KWD'];

/** The people of a run, and what is on sale. */
export class Population {
  readonly buyers: Account[] = [];
  readonly sellers: Account[] = [];
  readonly products: Product[] = [];

  private constructor(
    private readonly cluster: Cluster,
    readonly admin: Account,
  ) {}

  /** Nobody can buy what they hold, so a longer run needs more buyers and products. */
  static async gather(cluster: Cluster, random: SeededRandom, operations: number) {
    const people = new Population(cluster, await signInAdmin(cluster));
    const scale = Math.sqrt(Math.max(operations, 600));
    while (people.sellers.length < SELLERS) people.sellers.push(await signUpCreator(cluster));
    while (people.buyers.length < scale * 1.6) people.buyers.push(await signUp(cluster));
    while (people.products.length < scale * 0.7) await people.addProduct(random);
    return people;
  }

  shelfFor(currency: string) {
    return this.products.filter((product) => product.currency === currency);
  }

  sellerOf(productId: string) {
    return this.products.find(({ id }) => id === productId)!.seller;
  }

  trackOf(productId: string) {
    return this.products.find(({ id }) => id === productId)!.trackId;
  }

  async onboard(seller: Account) {
    const { url } = await eventually(() => expectStatus(200, seller.api.post('/marketplace/seller/onboarding')));
    await this.cluster.sandbox.press(url, 'finish');
  }

  private async addProduct(random: SeededRandom) {
    const number = this.products.length;
    const seller = this.sellers[number % SELLERS]!;
    const currency = CURRENCIES[number % CURRENCIES.length]!;
    const track = await uploadTrack(seller.api);
    const price = number % 8 === 0 ? 0 : random.between(50, random.pick([99, 3000, 500_000]));
    const offer = { track_id: track.id, title: `Product ${number}`, unit_amount: price, currency };
    const { product } = await expectStatus(201, seller.api.post('/marketplace/products', offer));
    this.products.push({ id: product.id, trackId: track.id, currency, seller });
  }
}
