import { createHash } from 'node:crypto';
import { beforeAll, expect, it } from '@jest/globals';
import type { Page } from 'playwright-core';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { MARKUP, useBrowser } from '../harness/browser.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { describeWith } from '../harness/services.js';
import { useShop } from '../harness/shop.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import { button, download, press, sees } from './steps.js';

/** The server stores an upload in parts of this size. */
const PART_BYTES = 8 * 1024 * 1024;

const wav = (name: string, buffer = synthesiseWav()) => ({ name, mimeType: 'audio/wav', buffer });
const read = (by: Account, path: string) => expectStatus(200, by.api.get(path));
const list = (page: Page, name: string) => page.getByRole('list', { name, exact: true });
const row = (page: Page, name: string, text: string) =>
  list(page, name).getByRole('listitem').filter({ hasText: text });
const dialog = (page: Page) => page.getByRole('dialog');
const openPanel = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const follow = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

async function confirm(page: Page, name: string) {
  await press(dialog(page), name);
  await dialog(page).waitFor({ state: 'hidden' });
}

async function pick(page: Page, label: string, typed: string) {
  const field = page.getByRole('combobox', { name: label });
  await field.click();
  await field.fill(typed);
  await page.getByRole('option').filter({ hasText: typed }).click();
}

describeWith('chromium', 'the studio', () => {
  const shop = useShop();
  const openTab = useBrowser(() => shop.veza.url);
  let artist: Account;
  let singer: Account;
  let trackId: string;

  beforeAll(async () => {
    [artist, singer] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
    await expectStatus(200, singer.api.put(`/users/${singer.id}`, { display_name: MARKUP }));
    trackId = (await processed(artist.api, (await uploadTrack(artist.api, { title: MARKUP })).id)).id;
  });

  it('makes a listener a creator, and resumes their upload where a cut connection left it', async () => {
    const newcomer = await signUp(shop.veza);
    const master = synthesiseWav({ seconds: 13, sampleRate: 192_000, channels: 2 });
    const tab = await openTab(newcomer);
    const { page } = tab;
    const line = await TcpProxy.before(shop.veza.url);
    let passed = 0;
    line.onRequest = (data) => (passed += data.length) > PART_BYTES + 500_000 && line.hang();
    const patches: { path: string; offset: number }[] = [];
    let hasFailedOnce = false;
    await page.route('**/api/v1/uploads/*', (route) => {
      const request = route.request();
      const path = new URL(request.url()).pathname;
      if (request.method() === 'PATCH') patches.push({ path, offset: Number(request.headers()['upload-offset']) });
      if (request.method() !== 'HEAD' || hasFailedOnce) return route.continue({ url: new URL(path, line.url).href });
      hasFailedOnce = true;
      return route.fulfill({ status: 502 });
    });
    const warnsOnClosing = () => page.evaluate(`!dispatchEvent(new Event('beforeunload', { cancelable: true }))`);
    const choose = async (...files: ReturnType<typeof wav>[]) => {
      await page.getByLabel('Files to upload').setInputFiles(files);
      await sees(page, 'Answer both questions');
      expect(await page.getByRole('radio', { checked: true }).count()).toBe(0);
      await page.getByLabel('Only people I choose').check();
      expect(await page.getByRole('button', { name: /^Upload \d/ }).isDisabled()).toBe(true);
      await page.getByLabel('Only with my permission').check();
    };

    await tab.open('/studio/upload');
    await button(page, 'Become a creator').waitFor();
    await tab.check('become-creator');
    await press(page, 'Become a creator');
    await choose(wav('Master.wav', master));
    await press(page, 'Upload 1 file');
    const path = await eventually(async () => {
      const { upload } = await read(newcomer, patches[0]!.path.replace('/api/v1', ''));
      expect(upload.received_bytes).toBeGreaterThanOrEqual(PART_BYTES);
      return patches[0]!.path;
    });
    tab.expectRefusal(502);
    await line.stop();
    await sees(page, 'Reconnecting');
    await eventually(() => expect(hasFailedOnce).toBe(true));
    expect(await warnsOnClosing()).toBe(true);
    await choose(wav('Sketch.wav'), wav('<i data-injected>Notes.txt', Buffer.from('These are only words.')));
    await tab.check('upload');

    await follow(page, 'Tracks');
    await page.getByRole('link', { name: '1 uploading' }).waitFor();
    line.onRequest = undefined;
    await line.restore();
    await page.evaluate(`dispatchEvent(new Event('online'))`);
    await sees(row(page, 'Your tracks', 'Master'), '0:13');
    const [first, ...later] = patches;
    expect([first, later.length > 0]).toEqual([{ path, offset: 0 }, true]);
    expect(later.filter((patch) => patch.path !== path || patch.offset < PART_BYTES)).toEqual([]);
    expect(await warnsOnClosing()).toBe(false);
    const { tracks } = await read(newcomer, `/tracks?owner_id=${newcomer.id}`);
    expect(tracks).toMatchObject([{ visibility: 'private', downloadable: false }]);
    const { versions } = await read(newcomer, `/tracks/${tracks[0].id}/versions`);
    expect(versions).toMatchObject([{ sha256: createHash('sha256').update(master).digest('hex') }]);

    tab.expectRefusal(415);
    await follow(page, 'Upload');
    await choose(wav('Sketch.wav'), wav('<i data-injected>Notes.txt', Buffer.from('These are only words.')));
    await press(page, 'Upload 2 files');
    await sees(row(page, 'Uploads', 'Sketch'), 'Ready');
    await sees(row(page, 'Uploads', 'Notes'), 'Not uploaded');
    await tab.check('uploaded');
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toMatch(/eyJ|Bearer/);
    // Chromium logs each request that the cut has broken.
    const others = tab.faults.filter((fault) => !/net::ERR_.*\/uploads\//.test(fault));
    tab.faults.splice(0, Infinity, ...others);
  });

  it('edits a track, its cover, links, versions and stems', async () => {
    const tab = await openTab(artist, 'dark');
    const { page } = tab;
    await tab.open('/studio/tracks');
    await sees(page, MARKUP);
    await tab.check('tracks');
    await page.getByRole('link', { name: MARKUP }).click();

    await page.getByLabel('Artist').fill('Night Owl');
    await page.getByLabel('Tempo').fill('127,5');
    await expectStatus(200, artist.api.put(`/tracks/${trackId}`, { album: 'Set elsewhere' }));
    await press(page, 'Save');
    await sees(page, 'The details are saved.');
    const picture = Buffer.from(await (pictureForm().get('file') as Blob).arrayBuffer());
    await page.getByLabel('Cover picture').setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer: picture });
    await button(page, 'Change cover').waitFor();
    await tab.check('track-details');

    await openPanel(page, 'Access');
    await page.getByLabel('What the public hears').selectOption('full');
    await press(page, 'Save');
    await sees(page, 'The audience is saved.');
    expect((await read(artist, `/tracks/${trackId}`)).track).toMatchObject({
      artist: 'Night Owl',
      album: 'Set elsewhere',
      bpm_exact: 127.5,
      public_playback: 'full',
    });
    await press(page, 'New link');
    await page.getByLabel('Who is it for?').fill(MARKUP);
    await press(page, 'Make the link');
    const link = await dialog(page).getByRole('textbox', { name: 'Share link' }).inputValue();
    const shared = `/tracks${link.replace(`${shop.veza.url}/app`, '')}`;
    await expectStatus(200, shop.veza.api.get(shared));
    await confirm(page, 'Done');
    await sees(list(page, 'Share links'), MARKUP);
    await tab.check('track-access');
    await press(page, 'Revoke');
    await confirm(page, 'Revoke');
    expect((await shop.veza.api.get(shared)).status).toBeGreaterThan(400);

    await openPanel(page, 'Versions');
    await press(page, 'New version');
    await page.locator('input[type=file]').setInputFiles(wav('Second mix.wav', synthesiseWav({ frequency: 550 })));
    await confirm(page, 'Upload');
    await sees(row(page, 'Versions', 'Second mix.wav'), 'Ready');
    await tab.check('track-versions');

    await openPanel(page, 'Files');
    await sees(page, 'Drop stems');
    await page.evaluate(`{
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['Drums'], 'stems.zip'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }`);
    await page.getByLabel('They are stems').check();
    await confirm(page, 'Upload 1 file');
    expect(String(await download(page, button(row(page, 'Attached files', 'stems.zip'), 'Download')))).toBe('Drums');
    await tab.check('track-files');
  });

  it('sells a track and a release in tiers, with a code', async () => {
    const tab = await openTab(artist);
    const { page } = tab;
    await tab.open(`/studio/tracks/${trackId}?tab=selling`);
    await press(page, 'New tier');
    await page.getByLabel('Price').fill('19,99');
    await page.getByLabel('Let buyers pay what they want').check();
    await page.getByLabel('Licence terms').fill(MARKUP);
    await tab.check('tier-form');
    await confirm(page, 'Put on sale');
    await sees(page, 'From €19.99');
    await press(page, 'Edit');
    await page.getByLabel('Let buyers pay what they want').uncheck();
    await page.getByRole('switch', { name: 'Exclusive' }).check();
    await confirm(page, 'Save');
    await sees(list(page, 'Tiers'), 'Exclusive');
    await tab.check('track-selling');

    await follow(page, 'Releases');
    await press(page, 'New release');
    await page.getByLabel('Title').fill(MARKUP);
    await press(page, 'Make the release');
    await sees(page, 'Choose who may see it.');
    await page.getByLabel('Everyone').check();
    await press(page, 'Make the release');
    await pick(page, 'Add a track', 'Loud');
    await press(page, 'Save track list');
    await sees(page, 'The track list is saved.');
    await tab.check('release');
    await openPanel(page, 'Selling');
    await press(page, 'New tier');
    await page.getByLabel('Name').fill('Whole album');
    await page.getByLabel('Currency').selectOption('JPY');
    await page.getByLabel('Price').fill('1,500');
    await confirm(page, 'Put on sale');
    const { products } = await read(artist, `/marketplace/products?seller_id=${artist.id}&sort=oldest`);
    expect(products).toMatchObject([
      { unit_amount: 1999, exclusive: true, pay_what_you_want: false, license_terms: MARKUP, release_id: null },
      { unit_amount: 1500, currency: 'JPY', release_id: expect.any(String) },
    ]);
    await follow(page, 'Releases');
    await sees(list(page, 'Your releases'), '1 track');
    await tab.check('releases');

    await follow(page, 'Discount codes');
    await press(page, 'New code');
    await page.getByRole('textbox', { name: 'Code' }).fill('SPRING');
    await page.getByLabel('Percent off').fill('20');
    await pick(page, 'Only for these tiers', 'Whole album');
    await confirm(page, 'Make the code');
    await sees(page, '20% off');
    await tab.check('discounts');
    expect((await read(artist, '/marketplace/discounts')).discounts).toMatchObject([{ product_ids: [products[1].id] }]);

    await tab.go(`/studio/releases/${products[1].release_id}?tab=details`);
    await button(page, 'Delete release').waitFor();
    await tab.check('release-details');
    await press(page, 'Delete release');
    await confirm(page, 'Delete release');
    await sees(page, 'No releases yet');
  });

  it('shares a track with a listener, who accepts, is owed their part and sets up payouts', async () => {
    const owner = await openTab(artist);
    await owner.open(`/studio/tracks/${trackId}?tab=collaborators`);
    await press(owner.page, 'Invite someone');
    await pick(owner.page, 'Person', singer.username);
    await owner.page.getByLabel('Credit', { exact: true }).fill('Vocals');
    await confirm(owner.page, 'Send invitation');
    await sees(list(owner.page, 'Collaborators'), 'Invited');
    await owner.check('track-collaborators');
    await openPanel(owner.page, 'Splits');
    await press(owner.page, 'Change the split');
    await pick(owner.page, 'Add a person', singer.username);
    await owner.page.getByLabel(`Share of ${MARKUP}`).fill('32,95');
    await sees(owner.page, 'That is 32.95% too much.');
    expect(await button(owner.page, 'Propose').isDisabled()).toBe(true);
    await owner.page.getByLabel(`Share of ${artist.username}`).fill('67.05 %');
    await owner.check('track-splits');
    await press(owner.page, 'Propose');
    await confirm(owner.page, 'Propose');
    await sees(owner.page, 'Has not answered');

    const payee = await openTab(singer, 'dark');
    const { page } = payee;
    await payee.open('/studio/invitations');
    await sees(page, '32.95%');
    await payee.check('invitations');
    await press(list(page, 'Invitations to a track'), 'Accept');
    await sees(list(page, 'Tracks that you work on'), 'Vocals');
    await press(list(page, 'Proposed splits'), 'Accept');
    await sees(dialog(page), 'from 0% to 32.95%');
    await confirm(page, 'Accept');
    await sees(list(page, 'Your shares'), '67.05%');

    await shop.buy([await shop.list(artist, 10_000, { track_id: trackId, title: MARKUP })]);
    const { balance } = await shop.balance(singer);
    await follow(page, 'Payouts');
    await sees(page.getByRole('group', { name: 'Balance in EUR' }), `€${(balance / 100).toFixed(2)}`);
    await sees(list(page, 'Payouts'), MARKUP);
    await payee.check('payouts');
    expect(String(await download(page, button(page, 'Download statement')))).toContain('Loud');
    await page.getByLabel('Your country').selectOption('France');
    await press(page, 'Continue to Stripe');
    await press(page, 'Finish onboarding');
    await sees(page, 'Stripe is ready to pay you');
    expect((await read(singer, '/auth/me')).user.role).toBe('user');
  });

  it('shows sales, refunds a part once though the answer is lost, and approves a request', async () => {
    const product = await shop.list(artist, 2000, { track_id: trackId, title: `Lease ${MARKUP}` });
    const purchase = await shop.buy([product]);
    await purchase.buyer.api.post(`/tracks/${trackId}/plays`);
    const tab = await openTab(artist);
    const { page } = tab;
    await tab.open('/studio/stats');
    await page.getByRole('heading', { name: 'Earnings in EUR' }).waitFor();
    await tab.check('stats');

    await follow(page, 'Sales');
    await press(row(page, 'Sales', 'Lease'), 'Refund');
    await page.getByLabel('Amount').fill('20,01');
    await sees(page, 'At most €20.00 remains.');
    await page.getByLabel('Amount').fill('4,35');
    await tab.check('refund');
    tab.expectRefusal(504);
    await page.route('**/refund', (route) => route.fetch().then(() => route.fulfill({ status: 504 })), { times: 1 });
    await press(dialog(page), 'Refund €4.35');
    await sees(dialog(page), 'The server answered 504');
    await confirm(page, 'Refund €4.35');
    await sees(page, '€4.35 refunded');
    expect((await shop.read(purchase)).refunds).toMatchObject([{ amount: 435, status: 'succeeded' }]);
    await tab.check('sales');

    const asking = purchase.buyer.api.post(`/marketplace/orders/${purchase.id}/refund-requests`, { reason: MARKUP });
    await expectStatus(201, asking);
    await follow(page, 'Refund requests');
    await sees(list(page, 'Refund requests'), 'Lease');
    await tab.check('refund-requests');
    await press(page, 'Approve');
    await confirm(page, 'Refund €15.65');
    await sees(page, 'Nothing to answer');
    await shop.reaches(purchase, { status: 'refunded', refunded_amount: 2000 });
  });
});
