import { readFile } from 'node:fs/promises';
import { beforeAll, describe, expect, test } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { MARKUP, useBrowser } from '../harness/browser.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { describeWith } from '../harness/services.js';
import { type Product, TAX_ON, useShop } from '../harness/shop.js';
import { press } from './steps.js';

const BILLING = { billing: { country: 'DE' } };
const LONG = 180_000;

const shop = useShop(TAX_ON);
let seller: Account;
let buyer: Account;
let product: Product;

beforeAll(async () => {
  seller = await signUpCreator(shop.veza, { username: 'the_seller' });
  buyer = await signUp(shop.veza, { username: 'the_buyer' });
  await expectStatus(200, seller.api.put(`/users/${seller.id}`, { display_name: MARKUP, bio: `${MARKUP} $&` }));
  await expectStatus(200, shop.admin.api.put('/admin/tax-rates/DE', { rate_bps: 1900 }));
  const { id } = await uploadTrack(seller.api, { title: MARKUP, visibility: 'public' });
  await processed(seller.api, id);
  product = await shop.list(seller, 1190, { track_id: id, title: MARKUP });
});

describe('the page that the server sends', () => {
  const fetchPage = (path: string, headers = {}) => fetch(`${shop.veza.url}/app${path}`, { headers });

  /** The title and the Open Graph tags, as text. */
  async function previewOf(path: string, headers = {}) {
    const response = await fetchPage(path, headers);
    const page = await response.text();
    expect([response.status, page.includes('<i '), page.includes('id="root"')]).toEqual([200, false, true]);
    const tags = [...page.matchAll(/<(title)>([^<]*)|property="(og:\w+)" content="([^"]*)"/g)];
    const decode = (text: string) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
    return Object.fromEntries(tags.map((tag) => [tag[1] ?? tag[3], decode(tag[2] ?? tag[4]!)]));
  }

  const PLAIN = { title: 'Veza' };

  test('previews what is public with its cover, and nothing else', async () => {
    const track = `/tracks/${product.track_id}`;
    await expectStatus(200, seller.api.put(`${track}/cover`, pictureForm()));
    const details = { title: MARKUP, visibility: 'public' };
    const { release } = await expectStatus(
      201,
      seller.api.post('/releases', { ...details, track_ids: [product.track_id] }),
    );
    const { playlist } = await expectStatus(201, seller.api.post('/playlists', details));
    await expectStatus(201, seller.api.post(`/playlists/${playlist.id}/tracks`, { track_id: product.track_id }));
    for (const path of [`/playlists/${playlist.id}`, `/releases/${release.id}`, track]) {
      const preview = await previewOf(path);
      const title = `${MARKUP} by ${MARKUP}`;
      expect(preview).toMatchObject({
        title: `${title} · Veza`,
        'og:title': title,
        'og:url': `${shop.veza.url}/app${path}`,
      });
      expect((await fetch(preview['og:image'])).headers.get('content-type')).toMatch(/^image\//);
      await expectStatus(200, seller.api.put(path, { visibility: 'private' }));
      expect(await previewOf(path, { Authorization: `Bearer ${seller.token}` })).toEqual(PLAIN);
    }
    await expectStatus(200, seller.api.put(track, { visibility: 'public' }));
    const takedown = `/admin${track}/takedown`;
    await expectStatus(200, shop.admin.api.put(takedown, { reason: 'A test.' }));
    expect(await previewOf(track)).toEqual(PLAIN);
    await expectStatus(204, shop.admin.api.delete(takedown, { reason: 'A test.' }));
    expect(await previewOf('/artists/The_Seller')).toMatchObject({
      'og:title': MARKUP,
      'og:description': `${MARKUP} $&`,
    });
    for (const path of ['', '/tracks/1', '/artists/nobody', `/orders/${release.id}`]) {
      expect(await previewOf(path)).toEqual(PLAIN);
    }
  });

  test('is sent plain when the database fails', async () => {
    await shop.veza.database.query('ALTER TABLE playlists RENAME TO away');
    const preview = previewOf(`/playlists/${seller.id}`);
    expect(await preview.finally(() => shop.veza.database.query('ALTER TABLE away RENAME TO playlists'))).toEqual(
      PLAIN,
    );
    await eventually(() => expect(shop.veza.server.child.output).toContain('without its preview'));
  });

  test('leads from another name of this machine to the one in its links', async () => {
    const byName = shop.veza.url.replace('127.0.0.1', 'localhost');
    const answer = await fetch(`${byName}/app/search?q=a`, { redirect: 'manual' });
    await answer.arrayBuffer();
    expect([answer.status, answer.headers.get('location')]).toEqual([307, `${shop.veza.url}/app/search?q=a`]);
  });

  test('has a strict policy with a new nonce each time, and only its assets are cached', async () => {
    const [first, second] = [await fetchPage('/'), await fetchPage('/')];
    const [policy, page] = [first.headers.get('content-security-policy')!, await first.text()];
    expect(policy).toMatch(/^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
    expect(policy).not.toMatch(/unsafe|http|\*/);
    expect(page).toContain(`nonce="${/'nonce-([^']+)'/.exec(policy)![1]}"`);
    expect(second.headers.get('content-security-policy')).not.toBe(policy);
    expect(first.headers.get('cache-control')).toBe('no-store');
    const asset = await fetchPage(/\/assets\/shell[^"]+\.js/.exec(page)![0], { 'Accept-Encoding': 'gzip' });
    await Promise.all([second.arrayBuffer(), asset.arrayBuffer()]);
    const { headers } = asset;
    expect([headers.get('cache-control'), headers.get('content-encoding')]).toEqual([
      'public, max-age=31536000, immutable',
      'gzip',
    ]);
    const gone = await fetchPage('/assets/gone.js');
    expect([gone.status, gone.headers.get('cache-control') ?? '']).toEqual([
      404,
      expect.not.stringContaining('immutable'),
    ]);
    expect(await (await fetch(shop.veza.url)).text()).toContain('href="app/"');
  });
});

describeWith('chromium', 'the admin screens', () => {
  const openTab = useBrowser(() => shop.veza.url);
  /** Gives a reason in the open dialog, and confirms it. */
  async function confirm(page: Page, name: string) {
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Reason').fill(MARKUP);
    await press(dialog, name);
    await dialog.waitFor({ state: 'detached' });
  }

  async function decide(page: Page, name: string, within: Page | Locator = page) {
    await press(within, name);
    await confirm(page, name);
  }

  test(
    'follow the money: an alert, a refund, an escalation, an adjustment and the reports',
    async () => {
      const purchase = await shop.order([product], buyer, BILLING);
      await shop.sandbox.pay(purchase.paymentId, { amount: 1290 });
      const alert = await shop.alerted(purchase, 'payment_mismatch');
      const tab = await openTab(shop.admin);
      const { page } = tab;
      await tab.open('/admin');
      await page.getByText('A payment does not match its order').waitFor();
      await tab.check('alerts');
      const sent = page.waitForRequest('**/resolve');
      await decide(page, 'Accept the payment');
      await page.getByText('No open alerts').waitFor();
      const request = await sent;
      const headers = { 'Idempotency-Key': request.headers()['idempotency-key']! };
      const repeat = (options = {}) =>
        shop.admin.api.post(`/admin/alerts/${alert.id}/resolve`, { action: 'accept', note: MARKUP }, options);
      expect([(await repeat({ headers })).status, (await repeat()).status]).toEqual([200, 409]);

      await tab.go('/admin/orders');
      await page.getByLabel('Search', { exact: true }).fill(buyer.email.toUpperCase());
      await page.waitForResponse(/buyer_email/);
      await page.getByRole('link', { name: 'the_buyer' }).waitFor();
      await tab.check('orders');
      await page.getByRole('link', { name: /^Order \w{8}$/ }).click();
      await press(page, 'Sync with provider');
      await press(page, 'Refund');
      await page.getByLabel('Amount').fill('1,19');
      await tab.check('refund');
      await confirm(page, 'Refund €1.19');
      await page.getByRole('table', { name: 'Posting: Refund' }).getByText('€0.19').waitFor();
      await page.getByText('Refund succeeded').first().waitFor();
      await tab.check('order');

      const ask = () => buyer.api.post(`/marketplace/orders/${purchase.id}/refund-requests`, { reason: MARKUP });
      const { id } = (await expectStatus(201, ask())).refund_request;
      const escalated = await shop.admin.api.get('/marketplace/refund-requests?escalated=true');
      expect(escalated.body.refund_requests).toEqual([]);
      await expectStatus(200, seller.api.post(`/marketplace/refund-requests/${id}/decline`, { note: 'No.' }));
      await expectStatus(201, ask());
      await tab.go('/admin/finance/held-payouts');
      await page.getByRole('cell', { name: 'A refund request' }).waitFor();
      await tab.go('/admin/refund-requests');
      await page.getByText('Escalated', { exact: true }).waitFor();
      await tab.check('escalations');
      await press(page, 'Approve');
      await confirm(page, 'Refund €10.71');
      await shop.reaches(purchase, { status: 'refunded' });
      await shop.buy([product], buyer, BILLING);

      await tab.go('/admin/finance/adjustments');
      await press(page, 'Book an adjustment');
      const dialog = page.getByRole('dialog');
      await dialog.getByLabel('Kind').selectOption('goodwill');
      await dialog.getByPlaceholder('Name or email').fill('the_s');
      await page.getByRole('option', { name: 'the_seller' }).click();
      await dialog.getByLabel('Amount').fill('1250,5');
      await dialog.getByLabel('Reason').fill('Sorry');
      tab.expectRefusal(409);
      await press(dialog, 'Book €1,250.50');
      await dialog.getByLabel('I have checked it').check();
      await confirm(page, 'Book €1,250.50');
      await press(page, 'Undo');
      await confirm(page, 'Undo €1,250.50');
      await page.getByText('-€1,250.50').waitFor();
      await tab.check('adjustments');

      await tab.go('/admin/finance?zone=Asia/Tokyo');
      await page.getByText('2 paid orders').waitFor();
      await tab.check('revenue');
      const download = page.waitForEvent('download');
      await press(page, 'Download CSV');
      expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^\uFEFF[^]*(?=.*Asia\/Tokyo).*23\.80/);
      await tab.go('/admin/finance/tax');
      await page.getByRole('row', { name: /Germany.*19%.*€10\.00.*€1\.90/ }).waitFor();
      await tab.check('tax');
      await tab.go('/admin/finance/tax-rates?country=fr');
      await press(page, 'Set a rate');
      await dialog.getByLabel('Country').fill('Franc');
      await page.getByRole('option', { name: 'France' }).click();
      await dialog.getByLabel('Rate in percent').fill('5,5');
      await press(dialog, 'Set 5.5%');
      await page.getByRole('row', { name: /France.*5\.5%.*An admin.*In force/ }).waitFor();
      await tab.check('tax-rates');
    },
    LONG,
  );

  test(
    'moderate in the dark: a takedown, an appeal, a user, the audit trail and the status',
    async () => {
      const report = (by: Account, category: string) =>
        expectStatus(
          201,
          by.api.post('/abuse-reports', {
            subject_type: 'track',
            subject_id: product.track_id,
            category,
            details: MARKUP,
          }),
        );
      await report(buyer, 'copyright');
      const tab = await openTab(shop.admin, 'dark');
      const { page } = tab;
      await tab.open('/admin/moderation');
      await page.getByText('Track reported: copyright').waitFor();
      await tab.check('reports');
      await decide(page, 'Take down');
      await page.getByText('No open reports').waitFor();
      await page.getByRole('link', { name: 'Takedowns' }).click();
      await page.getByRole('button', { name: 'Lift' }).waitFor();
      await tab.check('takedowns');
      await report(seller, 'appeal');
      await tab.go('/admin/moderation?category=appeal');
      await decide(page, 'Uphold', page.getByRole('article', { name: 'Appeal against a takedown' }));
      await expectStatus(200, buyer.api.get(`/tracks/${product.track_id}`));

      await tab.go('/admin/users');
      await page.getByRole('link', { name: 'the_seller' }).waitFor();
      await tab.check('users');
      await page.getByRole('link', { name: 'the_seller' }).click();
      await decide(page, 'Hold payouts');
      await page.getByRole('button', { name: 'Release payouts' }).waitFor();
      await press(page, 'Change role');
      await page.getByRole('dialog').getByRole('combobox').selectOption('label');
      await confirm(page, 'Change role');
      await decide(page, 'Suspend');
      await page.getByRole('button', { name: 'Lift suspension' }).waitFor();
      await tab.check('user');
      expect((await shop.admin.api.get(`/admin/users/${seller.id}`)).body.user).toMatchObject({
        role: 'label',
        status: 'suspended',
      });

      await page.getByRole('link', { name: 'Changes to the account' }).click();
      await page.getByRole('cell', { name: 'User payouts held' }).waitFor();
      await tab.check('audit');
      await tab.go('/admin/status');
      await press(page, 'Verify the ledger');
      await page.getByText('The books are in order').waitFor();
      await tab.check('status');
    },
    LONG,
  );
});
