import { readdirSync, readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { type RunningSandbox, startSandbox } from '../../apps/sandbox/src/start-sandbox.js';
import { Tus } from '../catalog/tus.js';
import { type Account, signIn, signUp } from '../harness/accounts.js';
import { processed } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { agreementsOf, documentsOf, pageAt, textOf } from '../harness/documents.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { Sandbox } from '../harness/sandbox.js';
import { Shop } from '../harness/shop.js';
import { currentStep, totp } from '../harness/totp.js';
import { Veza } from '../harness/veza.js';
import { AT_REST, read, type Readings, RELEASES } from './release.js';
import { columnsIn, migrateTo, restoreJobs, restoreRows, type Snapshot } from './snapshot.js';

const versions = readdirSync(RELEASES).filter((name) => /^\d/.test(name));

describe.each(versions)('what release %s stored', (version) => {
  const load = (name: string) => JSON.parse(readFileSync(join(RELEASES, version, name), 'utf8'));
  const snapshot: Snapshot = load('database.json');
  const { accounts, orders, unfinished, readings }: Readings = load('readings.json');
  const shop = new Shop();
  const signedIn: Record<string, Account> = {};
  let providers: RunningSandbox;

  beforeAll(async () => {
    providers = await startSandbox({ vezaUrls: [] });
    shop.sandbox = new Sandbox(providers.settings);
    shop.veza = await Veza.prepare({ ...providers.settings, ...AT_REST }, { migrated: false });
    const { database, env } = shop.veza;
    await migrateTo(database, snapshot);
    // A difference here means that a released migration was edited or removed.
    expect(await columnsIn(database)).toEqual(snapshot.columns);
    await restoreRows(database, snapshot);
    await cp(join(RELEASES, version, 'files'), env.UPLOAD_DIR!, { recursive: true });
    // The start applies every later migration.
    await shop.veza.restart();
    await restoreJobs(database, snapshot);
    await shop.sandbox.sendWebhooksTo([shop.veza.url]);
    for (const [name, credentials] of Object.entries(accounts)) signedIn[name] = await signIn(shop.veza, credentials);
    shop.admin = signedIn.admin!;
  });

  afterAll(async () => {
    await providers.stop();
    await shop.veza.stop();
  });

  it('has an order in every status', async () => {
    const statuses = 'cancelled charged_back completed disputed failed pending refund_pending refunded'.split(' ');
    for (const status of statuses) expect((await shop.read({ id: orders[status]! })).status).toBe(status);
  });

  // The other readings include downloads, which a timeline then shows.
  const isTimeline = ({ path }: { path: string }) => Number(path.endsWith('/timeline'));
  readings.sort((a, b) => isTimeline(b) - isTimeline(a));

  // A later release may add fields. It may not drop or change one, nor an item of a list.
  it.each(readings)('reads as it did: $path for the $as', async ({ as, path, answer }) => {
    expect(await read(signedIn[as]!.api, path)).toMatchObject(answer);
  });

  it('is in the feed, user search and the genres', async () => {
    const { buyer, seller } = signedIn as Record<'buyer' | 'seller', Account>;
    const idsAt = async (api: Client, path: string, name: string): Promise<string[]> =>
      (await expectStatus(200, api.get(path)))[name].map(({ id }: any) => id).sort();
    await expectStatus(200, buyer.api.post(`/users/${seller.id}/follow`));
    const published = await Promise.all(
      ['tracks', 'playlists'].map((name) => idsAt(shop.veza.api, `/${name}?owner_id=${seller.id}`, name)),
    );
    expect(published[0]).not.toEqual([]);
    expect(await idsAt(buyer.api, '/feed', 'items')).toEqual(published.flat().sort());
    expect(await idsAt(buyer.api, `/users?q=${seller.username}`, 'users')).toContain(seller.id);
    expect((await expectStatus(200, buyer.api.get('/genres'))).genres).toMatchObject([{ name: 'ambient' }]);
  });

  it('has agreements with the names of the time of the upgrade', async () => {
    const { id, buyer_id: buyerId } = await shop.read({ id: orders.completed! });
    const [buyer] = await shop.veza.database.query(
      'SELECT coalesce(display_name, username) AS name FROM users WHERE id = $1',
      [buyerId],
    );
    await shop.veza.database.query("UPDATE users SET display_name = 'Renamed' WHERE id = $1", [buyerId]);
    const [{ license_id: licenseId }] = await agreementsOf(shop.admin.api, { id });
    const page = await pageAt(shop.admin.api, `/marketplace/licenses/${licenseId}/agreement`);
    expect(textOf(page)).toContain(`Buyer (licensee) ${buyer.name} Account ${buyerId}`);
  });

  it('gives a paid order its documents when they are first asked for', async () => {
    const order = await shop.read({ id: orders.refunded! });
    const documents = await documentsOf(shop.admin.api, order);
    const notes = order.refunds.filter(({ status }: any) => status === 'succeeded');
    expect(documents).toMatchObject([
      { type: 'receipt', total_amount: order.total_amount, is_late: true },
      ...notes.map(({ id, amount }: any) => ({ refund_id: id, total_amount: amount, is_late: true })),
    ]);
    const [receipt, note] = await Promise.all(
      documents.map(async ({ id }) => textOf(await pageAt(shop.admin.api, `/marketplace/documents/${id}`))),
    );
    expect(receipt).toMatch(
      RegExp(`^Receipt .* payment ${order.paid_at.slice(0, 10)} .* Supplier veza.example .* Paid: `),
    );
    expect(note).toMatch(RegExp(`Corrects Receipt ${documents[0].number} .* Returned: `));
    expect(receipt! + note!).not.toMatch(/VAT|differs/);
    expect(await documentsOf(shop.admin.api, order)).toMatchObject(documents.map(({ number }) => ({ number })));
  });

  it('counts in the revenue report', async () => {
    const sums = await shop.veza.database.query(`
      SELECT currency, count(*) AS orders, sum(total_amount)::int AS gross, sum(refunded_amount)::int AS refunds,
             sum(charged_back_amount)::int AS chargebacks
      FROM orders WHERE paid_at IS NOT NULL AND total_amount > 0 GROUP BY currency ORDER BY currency`);
    expect(sums).not.toEqual([]);
    expect((await shop.admin.api.get('/admin/reports/revenue')).body.report.totals).toMatchObject(sums);
  });

  it('lets the payment and the refund that were under way finish', async () => {
    const unpaid = await shop.read({ id: orders.pending! });
    const refunding = await shop.read({ id: orders.refund_pending! });
    for (const event of [
      { event_type: 'payment_succeeded', payment_id: unpaid.hyperswitch_payment_id },
      { event_type: 'refund_succeeded', refund_id: refunding.refunds[0].hyperswitch_refund_id },
    ]) {
      await expectStatus(200, shop.webhook({ ...event, status: 'succeeded' }));
    }
    await shop.reaches(unpaid, { status: 'completed' });
    await shop.reaches(refunding, { status: 'refunded' });
    expect(await documentsOf(shop.admin.api, refunding)).toMatchObject([{ is_late: true }, { is_late: false }]);
    expect(await shop.verify()).toEqual({ ok: true, problems: [] });
  });

  it('sells an old product to a new buyer', async () => {
    const [item] = (await shop.read({ id: orders.completed! })).items;
    const purchase = await shop.buy([{ id: item.product_id, track_id: item.track_id }], await signUp(shop.veza));
    expect(await shop.licenses(purchase)).toEqual(['active']);
    expect(await shop.verify()).toEqual({ ok: true, problems: [] });
  });

  describe('of an account with work under way', () => {
    const { email, password, totpSecret } = unfinished.account;
    const login = (proof = {}) => shop.veza.api.post('/auth/login', { email, password, ...proof });
    let api: Client;

    beforeAll(async () => {
      const session = await expectStatus(200, login({ totp_code: totp(totpSecret, currentStep()) }));
      api = shop.veza.api.as(session.access_token);
    });

    it('lets it in with its authenticator, and not without', async () => {
      expect((await api.get('/auth/me')).body.user.email).toBe(email);
      expect((await login()).status).toBe(401);
    });

    it('replays the answer to an Idempotency-Key', async () => {
      const { key, body, answer } = unfinished.order;
      const repeat = api.post('/marketplace/orders', body, { headers: { 'Idempotency-Key': key } });
      expect(await expectStatus(201, repeat)).toMatchObject({ ...answer });
    });

    it('resumes an upload', async () => {
      const { path, rest, sha256 } = unfinished.upload;
      const tus = new Tus(api);
      const { headers } = await tus.append(path, await tus.offset(path), Buffer.from(rest, 'base64'));
      expect(await read(api, `/tracks/${headers.get('veza-track-id')}/download`)).toEqual({ sha256 });
    });

    // Last, because a worker also clears away whatever has expired since the recording.
    it('has a worker run the queued job, and sign the due delivery with the old secret', async () => {
      const { endpointId, secret, event } = unfinished.webhook;
      const receiver = await Receiver.start();
      await expectStatus(200, api.put(`/webhook-endpoints/${endpointId}`, { url: receiver.url }));
      await shop.veza.startServer({}, 'apps/worker/src/main.js');
      await eventually(() => expect(receiver.requests).toHaveLength(1));
      const { body, headers } = receiver.requests[0]!;
      expect(new Webhook(secret).verify(body, headers)).toEqual(event);
      expect((await processed(api, unfinished.queuedTrackId)).status).toBe('ready');
      receiver.stop();
    });
  });
});
