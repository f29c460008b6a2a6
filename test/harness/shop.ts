import { afterAll, beforeAll, expect } from '@jest/globals';
import { type Account, signInAdmin, signUp, signUpCreator } from './accounts.js';
import { processed, uploadTrack } from './audio.js';
import type { Environment } from './child.js';
import { expectStatus } from './client.js';
import { eventually } from './eventually.js';
import { type Sandbox, startWithSandbox } from './sandbox.js';
import type { Veza } from './veza.js';

export interface Product {
  id: string;
  track_id: string;
}

export interface Purchase {
  id: string;
  paymentId: string;
  buyer: Account;
  /** In the order of the products. */
  itemIds: string[];
}

export const TAX_ON = {
  TAX_MODE: 'inclusive',
  OPERATOR_NAME: 'Example Audio GmbH',
  OPERATOR_ADDRESS: 'Hafenstraße 1, 20359 Hamburg',
  OPERATOR_VAT_NUMBER: 'DE123456789',
};

/** A server with its sandbox, and the steps of trading on it. */
export class Shop {
  veza!: Veza;
  sandbox!: Sandbox;
  admin!: Account;
  stop!: () => Promise<void>;
  private readonly trackIds = new Map<string, string>();

  async open(env: Environment = {}) {
    Object.assign(this, await startWithSandbox(env));
    this.admin = await signInAdmin(this.veza);
    return this;
  }

  /** A seller's products share one track unless `fields` names another. */
  async list(seller: Account, price = 1000, fields: object = {}): Promise<Product> {
    if (!this.trackIds.has(seller.id) && !('track_id' in fields)) {
      this.trackIds.set(seller.id, (await processed(seller.api, (await uploadTrack(seller.api)).id)).id);
    }
    const product = { track_id: this.trackIds.get(seller.id), title: 'Tone', unit_amount: price, currency: 'EUR' };
    return (await expectStatus(201, seller.api.post('/marketplace/products', { ...product, ...fields }))).product;
  }

  /** A new seller with one product. */
  async stall(price = 1000, fields: object = {}) {
    const seller = await signUpCreator(this.veza);
    return { seller, product: await this.list(seller, price, fields) };
  }

  /** An unpaid order, by a new buyer unless one is given. */
  async order(products: Product[], by?: Account, fields: object = {}): Promise<Purchase> {
    const buyer = by ?? (await signUp(this.veza));
    const { order } = await expectStatus(
      201,
      buyer.api.post('/marketplace/orders', { ...basket(products), ...fields }),
    );
    const itemIds = order.items.map((item: any) => item.id);
    return { id: order.id, paymentId: order.hyperswitch_payment_id, buyer, itemIds };
  }

  async buy(products: Product[], by?: Account, fields: object = {}) {
    const purchase = await this.order(products, by, fields);
    await this.sandbox.pay(purchase.paymentId);
    await this.reaches(purchase, { status: 'completed' });
    return purchase;
  }

  /** A completed purchase from a new seller. */
  async sale(price = 1000, fields: object = {}) {
    const { seller, product } = await this.stall(price, fields);
    return { ...(await this.buy([product])), seller, product };
  }

  askRefund({ id, buyer }: Purchase, by = buyer, body?: object, headers?: Record<string, string>) {
    return by.api.post(`/marketplace/orders/${id}/refund`, body, { headers });
  }

  /** Gives the id of a refund that stays pending at the provider. */
  async openRefund(purchase: Purchase, by?: Account, body?: object): Promise<string> {
    const fault = await this.sandbox.keepRefundsPending(purchase.paymentId);
    const { refund } = await expectStatus(200, this.askRefund(purchase, by, body));
    await fault.release();
    return refund.id;
  }

  /** Gives the id of a refund once it has succeeded. */
  async refund(purchase: Purchase, by?: Account, body?: object): Promise<string> {
    const { id } = (await expectStatus(200, this.askRefund(purchase, by, body))).refund;
    await this.reaches(purchase, {
      refunds: expect.arrayContaining([expect.objectContaining({ id, status: 'succeeded' })]),
    });
    return id;
  }

  async read({ id }: { id: string }, by = this.admin) {
    return (await expectStatus(200, by.api.get(`/marketplace/orders/${id}`))).order;
  }

  reaches(purchase: { id: string }, expected: Record<string, unknown>) {
    return eventually(async () => {
      const order = await this.read(purchase);
      expect(order).toMatchObject(expected);
      return order;
    });
  }

  /** The statuses of an order's licences, sorted. */
  async licenses({ id, buyer }: Purchase): Promise<string[]> {
    const { licenses } = await expectStatus(200, buyer.api.get('/marketplace/licenses?limit=100'));
    return licenses.flatMap((license: any) => (license.order_id === id ? [license.status] : [])).sort();
  }

  /** Of a seller who trades in one currency. */
  async balance(seller: Account) {
    return (await expectStatus(200, seller.api.get('/marketplace/seller/balance'))).balances[0];
  }

  async transfer(seller: Account, { id }: { id: string }) {
    const { transfers } = await expectStatus(200, seller.api.get('/marketplace/seller/transfers?limit=100'));
    return transfers.find((transfer: any) => transfer.order_id === id);
  }

  transferReaches(seller: Account, purchase: { id: string }, expected: Record<string, unknown>) {
    return eventually(async () => expect(await this.transfer(seller, purchase)).toMatchObject(expected));
  }

  /** Gives the seller's Stripe account once it can be paid. */
  async onboard(seller: Account): Promise<string> {
    const { url } = await expectStatus(200, seller.api.post('/marketplace/seller/onboarding'));
    await this.sandbox.press(url, 'finish');
    return eventually(async () => {
      const { account } = await expectStatus(200, seller.api.get('/marketplace/seller/account'));
      expect(account.status).toBe('ready');
      return account.stripe_account_id;
    });
  }

  async timeline({ id }: { id: string }) {
    return (await expectStatus(200, this.admin.api.get(`/admin/orders/${id}/timeline`))).timeline;
  }

  /** The kinds of an order's postings, oldest first. */
  async postings(purchase: { id: string }): Promise<string[]> {
    return (await this.timeline(purchase)).postings.map((posting: any) => posting.kind);
  }

  /** What an order has left in each account, without those at zero. */
  async accounts(purchase: { id: string }) {
    const sums: Record<string, number> = {};
    for (const { entries } of (await this.timeline(purchase)).postings) {
      for (const { account, amount } of entries) sums[account] = (sums[account] ?? 0) + amount;
    }
    return Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum !== 0));
  }

  async openAlerts(purchase: { id: string }): Promise<any[]> {
    return (await this.timeline(purchase)).alerts.filter((alert: any) => alert.status === 'open');
  }

  /** Waits until the order has this open alert and no other. */
  alerted(purchase: { id: string }, kind: string) {
    return eventually(async () => {
      const alerts = await this.openAlerts(purchase);
      expect(alerts).toMatchObject([{ kind }]);
      return alerts[0];
    });
  }

  resolve(alert: { id: string }, action: string) {
    return this.admin.api.post(`/admin/alerts/${alert.id}/resolve`, { action, note: 'Checked with the provider.' });
  }

  webhook(body: unknown) {
    return this.sandbox.sendWebhook(this.veza.api, body);
  }

  verify() {
    return expectStatus(200, this.admin.api.get('/admin/ledger/verify'));
  }
}

export function basket(products: Pick<Product, 'id'>[], returnUrl = 'https://app.example.com/thanks') {
  return { items: products.map(({ id }) => ({ product_id: id })), return_url: returnUrl };
}

/** One shop for a test file. Whatever its tests have done, the books must verify at the end. */
export function useShop(env: Environment = {}) {
  const shop = new Shop();
  beforeAll(() => shop.open(env));
  afterAll(async () => expect(await shop.verify().finally(shop.stop)).toEqual({ ok: true, problems: [] }));
  return shop;
}

export function times<Result>(count: number, work: (index: number) => Promise<Result>) {
  return Promise.all(Array.from({ length: count }, (_, index) => work(index)));
}
