import { createHash, randomBytes } from 'node:crypto';
import { formatMoney } from '#libs/marketplace/money';
import { asMultipart, createVezaClient, type Schemas } from '../../../../client/index.js';
import type { Audio } from './audio.js';
import { bodyOf, pressButton, waitFor } from './calls.js';
import { DemoPayouts, type Participant } from './demo-payouts.js';
import { StepPrinter } from './step-printer.js';
import type { DemoServer } from './demo-server.js';

const PRICE = { unit_amount: 1299, currency: 'EUR' } as const;
const PROCESSING_LIMIT = 30 * 60_000;
const SHARES_BPS = { seller: 7000, singer: 3000 };

type Order = Schemas['OrderView'];

async function sha256(content: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return hash.digest('hex');
}

/** One split sale and its refund, through the typed client. Each step prints what the server returned, or throws. */
export class DemoScenario {
  private readonly printer = new StepPrinter();
  private seller!: Participant;
  private singer!: Participant;
  private buyer!: Participant;
  private payouts!: DemoPayouts;

  constructor(private readonly server: DemoServer) {}

  async run(audio: Audio): Promise<void> {
    await this.registerAll();
    await this.becomeCreator();
    const track = await this.upload(audio);
    await this.split(track);
    const product = await this.list(track);
    const { order, payment } = await this.order(product);
    await this.pay(order, payment);
    const fileUrl = await this.download(product, audio);
    await this.payouts.payOut(order);
    await this.refund(order);
    await this.payouts.takeBack(order);
    await this.showDocuments(order);
    await this.showLicenseEnded(fileUrl);
    await this.verifyBooks();
  }

  private async registerAll(): Promise<void> {
    this.printer.step('Register three users', 'POST /auth/register');
    this.seller = await this.register('seller');
    this.singer = await this.register('singer');
    this.buyer = await this.register('buyer');
    this.payouts = new DemoPayouts(this.server.admin, [this.seller, this.singer], this.printer);
  }

  private async register(part: string): Promise<Participant> {
    const baseUrl = this.server.url;
    const username = `${part}_${randomBytes(3).toString('hex')}`;
    const body = { username, email: `${username}@veza.test`, password: randomBytes(9).toString('hex') };
    const session = await bodyOf(createVezaClient({ baseUrl }).POST('/api/v1/auth/register', { body }));
    this.printer.line(`${session.user.email}, password ${body.password}`);
    return { id: session.user.id, part, api: createVezaClient({ baseUrl, token: session.access_token }) };
  }

  private async becomeCreator(): Promise<void> {
    this.printer.step('Become a creator', 'POST /users/me/creator');
    const { user } = await bodyOf(this.seller.api.POST('/api/v1/users/me/creator'));
    this.printer.line(`${user.username} has the role ${user.role}.`);
  }

  private async upload({ name, content }: Audio): Promise<Schemas['TrackView']> {
    this.printer.step('Upload the audio', 'POST /tracks');
    this.printer.line(`${name}, ${content.size.toLocaleString('en')} bytes`);
    const body = { file: new File([content], name) };
    const { id } = (await bodyOf(this.seller.api.POST('/api/v1/tracks', { body, bodySerializer: asMultipart }))).track;
    const { track } = await waitFor(
      'the audio to be processed',
      () => bodyOf(this.seller.api.GET('/api/v1/tracks/{id}', { params: { path: { id } } })),
      (response) => response.track.status !== 'processing',
      PROCESSING_LIMIT,
    );
    if (track.status !== 'ready') throw new Error(`${name} could not be processed: ${track.failure_reason}`);
    const { title, codec, duration_seconds: seconds, sample_rate: rate } = track;
    this.printer.line(`"${title}" is ready: ${codec}, ${seconds?.toFixed(1)} s, ${rate} Hz.`);
    return track;
  }

  private async split({ id }: Schemas['TrackView']): Promise<void> {
    this.printer.step('Share it with the singer', 'PUT /tracks/{id}/splits');
    const params = { path: { id } };
    const proposed = [
      { user_id: this.seller.id, share_bps: SHARES_BPS.seller },
      { user_id: this.singer.id, share_bps: SHARES_BPS.singer },
    ];
    await bodyOf(this.seller.api.PUT('/api/v1/tracks/{id}/splits', { params, body: { splits: proposed } }));
    const { splits } = await bodyOf(this.singer.api.POST('/api/v1/tracks/{id}/splits/accept', { params, body: {} }));
    const percentOf = (payee: Participant) => (splits.find((each) => each.user_id === payee.id)?.share_bps ?? 0) / 100;
    this.printer.line(
      `The singer accepts ${percentOf(this.singer)}%, and the seller keeps ${percentOf(this.seller)}%.`,
    );
  }

  private async list({ id, title }: Schemas['TrackView']): Promise<Schemas['ProductView']> {
    this.printer.step('List it for sale', 'POST /marketplace/products');
    const body = { track_id: id, title, ...PRICE };
    const { product } = await bodyOf(this.seller.api.POST('/api/v1/marketplace/products', { body }));
    this.printer.line(`${formatMoney(product.unit_amount, product.currency)} for a ${product.license_type} licence.`);
    return product;
  }

  private async order({ id }: Schemas['ProductView']) {
    this.printer.step('Order it', 'POST /marketplace/orders');
    const body = { items: [{ product_id: id }], return_url: this.server.url, billing: { country: 'DE' } };
    const placed = await bodyOf(this.buyer.api.POST('/api/v1/marketplace/orders', { body }));
    this.printer.line(`Order ${placed.order.id} is ${placed.order.status}.`);
    return placed;
  }

  private async pay(order: Order, payment: Schemas['PaymentView'] | null): Promise<void> {
    this.printer.step('Pay', "the sandbox's checkout page");
    if (!payment?.checkout_url) throw new Error('The order came with no checkout page.');
    await pressButton(payment.checkout_url, 'pay');
    await this.orderReaches(order, 'completed');
    this.printer.line(`The provider's webhook completed the order. The licence is ${await this.licenceStatus()}.`);
    await this.payouts.showMoney(order);
  }

  private async download({ id }: Schemas['ProductView'], audio: Audio): Promise<URL> {
    this.printer.step('Download the purchase', 'GET /marketplace/download/{product_id}');
    const params = { path: { product_id: id } };
    const link = new URL(
      (await bodyOf(this.buyer.api.GET('/api/v1/marketplace/download/{product_id}', { params }))).url,
    );
    // The link is under PUBLIC_URL, which may not be reachable from this machine.
    const url = new URL(link.pathname.slice(link.pathname.indexOf('/api/v1/')) + link.search, this.server.url);
    const { ok, status, body } = await fetch(url);
    if (!ok || !body) throw new Error(`The download answered ${status}.`);
    const digest = await sha256(body);
    if (digest !== (await sha256(audio.content.stream()))) throw new Error('The download differs from the upload.');
    this.printer.line(`The same bytes as the upload: SHA-256 ${digest.slice(0, 16)}...`);
    return url;
  }

  private async refund(order: Order): Promise<void> {
    this.printer.step('Refund the order', 'POST /marketplace/orders/{id}/refund');
    const request = { params: { path: { id: order.id } }, body: { reason: 'Bought by mistake' } };
    const { refund } = await bodyOf(this.buyer.api.POST('/api/v1/marketplace/orders/{id}/refund', request));
    this.printer.line(`The refund is ${refund.status} until the provider confirms it.`);
    const { status, refunded_amount: amount, currency } = await this.orderReaches(order, 'refunded');
    this.printer.line(
      `Its webhook came: the order is ${status}, and the buyer has ${formatMoney(amount, currency)} back.`,
    );
  }

  private async showDocuments({ id }: Order): Promise<void> {
    this.printer.step("List the buyer's documents", 'GET /marketplace/orders/{id}/documents');
    const params = { path: { id } };
    const { documents } = await bodyOf(this.buyer.api.GET('/api/v1/marketplace/orders/{id}/documents', { params }));
    for (const { type, number, total_amount: amount, currency } of documents) {
      this.printer.line(`${number} is the ${type.replace('_', ' ')} for ${formatMoney(amount, currency)}.`);
    }
  }

  private async showLicenseEnded(fileUrl: URL): Promise<void> {
    this.printer.step('Try the download again', 'GET /marketplace/licenses');
    const { ok, status, body } = await fetch(fileUrl);
    await body?.cancel();
    if (ok) throw new Error('The download still works after the refund.');
    this.printer.line(`The licence is ${await this.licenceStatus()}, and the same link answers ${status}.`);
  }

  private async verifyBooks(): Promise<void> {
    this.printer.step('Check the books', 'GET /admin/ledger/verify');
    const { ok, problems } = await bodyOf(this.server.admin.GET('/api/v1/admin/ledger/verify'));
    if (!ok) throw new Error(`The books have problems:\n${problems.map(({ detail }) => detail).join('\n')}`);
    this.printer.line('Postings, balances, orders, refunds, licences and transfers agree.');
  }

  private orderReaches({ id }: Order, status: Order['status']): Promise<Order> {
    const params = { path: { id } };
    const read = async () => (await bodyOf(this.buyer.api.GET('/api/v1/marketplace/orders/{id}', { params }))).order;
    return waitFor(`the order to be ${status}`, read, (order) => order.status === status);
  }

  private async licenceStatus(): Promise<string> {
    return (await bodyOf(this.buyer.api.GET('/api/v1/marketplace/licenses'))).licenses[0]?.status ?? 'missing';
  }
}
