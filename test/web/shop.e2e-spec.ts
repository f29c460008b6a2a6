import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import type { Page } from 'playwright-core';
import { mailedToken } from '../accounts/mailbox.js';
import { type Account, newCredentials, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { MARKUP, type Tab, useBrowser } from '../harness/browser.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { IdentityProvider } from '../harness/identity-provider.js';
import { ONE_PIXEL } from '../harness/pictures.js';
import { describeWith } from '../harness/services.js';
import { type Product, TAX_ON, useShop } from '../harness/shop.js';
import { currentStep, totp } from '../harness/totp.js';
import { button, confirm, download, fill, follow, press, sees } from './steps.js';

const provider = await IdentityProvider.prepare();

const group = (page: Page, name: string) => page.getByRole('group', { name });

async function enter({ page }: Tab, { email, password }: Pick<Account, 'email' | 'password'>) {
  await fill(page, { 'Email address': email, Password: password });
  await press(page, 'Sign in');
}

async function signOut({ page }: Tab) {
  await press(page, 'Your account');
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
}

describeWith('chromium', 'buying and the account in the web app', () => {
  const shop = useShop({ ...TAX_ON, ...provider.settings, REFUND_AFTER_DOWNLOAD: 'approval' });
  const openTab = useBrowser(() => shop.veza.url);
  let seller: Account;
  let trackId: string;
  let lease: Product;

  beforeAll(async () => {
    await provider.start(shop.veza.url);
    seller = await signUpCreator(shop.veza);
    trackId = (await uploadTrack(seller.api, { title: MARKUP, visibility: 'public' })).id;
    await processed(seller.api, trackId);
    lease = await sell('Lease', 1190, { description: MARKUP, license_terms: MARKUP });
    await expectStatus(200, shop.admin.api.put('/admin/tax-rates/DE', { rate_bps: 1900 }));
  });
  afterAll(() => provider.stop());

  const sell = (title: string, price: number, fields: object = {}) =>
    shop.list(seller, price, { track_id: trackId, title, ...fields });

  it('takes a visitor from a track through the cart and the provider to a download and a refund', async () => {
    const tip = await sell('Tip jar', 300, { pay_what_you_want: true });
    const withdrawn = await sell('Demo', 500);
    await sell('Yen lease', 1500, { currency: 'JPY' });
    await sell('All rights', 50_000, { exclusive: true });
    await expectStatus(201, seller.api.post('/marketplace/discounts', { code: 'HALF', percent_off: 50 }));
    const tab = await openTab();
    const { page } = tab;
    for (const status of [400, 403, 409]) tab.expectRefusal(status);

    await tab.open(`/tracks/${trackId}`);
    await press(page, /^Buy/);
    await fill(page, { 'Your price': '2,99' });
    await sees(page, 'At least €3.00.');
    await fill(page, { 'Your price': '4,5' });
    for (const name of ['Tip jar', 'Demo', 'Yen lease', 'Lease']) {
      await press(page.getByRole('group', { name, exact: true }), 'Add to cart');
    }
    await tab.check('tiers');
    await expectStatus(204, seller.api.delete(`/marketplace/products/${withdrawn.id}`));
    await follow(group(page, 'Tip jar'), 'Go to cart');
    await sees(group(page, 'Demo'), 'no longer on sale');
    await sees(page, 'This order takes the items priced in EUR');
    await sees(page, '€16.40');

    await follow(page, 'Sign in to check out');
    await follow(page, 'Create an account');
    const credentials = newCredentials();
    await fill(page, { Username: seller.username, 'Email address': credentials.email, Password: credentials.password });
    await press(page, 'Create account');
    await sees(page, 'That username is taken');
    await tab.check('register');
    await fill(page, { Username: credentials.username });
    await press(page, 'Create account');

    await page.getByLabel('Billing country').selectOption('Germany');
    await fill(page, { 'Discount code': 'quarter' });
    await press(page, 'Apply');
    await page.getByLabel('Discount code').and(page.locator('[aria-invalid=true]')).waitFor();
    await fill(page, { 'Discount code': ' half ' });
    await press(page, 'Apply');
    await sees(page, '€1.31');
    await page.getByRole('checkbox').check();
    await tab.check('cart');
    await press(page, 'Check out');
    await expectStatus(200, seller.api.put(`/marketplace/products/${tip.id}`, { unit_amount: 450 }));
    await expectStatus(200, seller.api.put(`/marketplace/products/${lease.id}`, { unit_amount: 1290 }));
    await press(page, 'Order and pay €8.20');
    await sees(page, 'The price has just changed');

    // The order is made, but its answer is lost.
    await page.route('**/marketplace/orders', (route) => route.fetch().then(() => route.fulfill({ status: 504 })), {
      times: 1,
    });
    tab.expectRefusal(504);
    await press(page, 'Order and pay €8.70');
    await sees(page, 'The server answered 504');
    await press(page, 'Order and pay €8.70');
    await press(page, /^Pay /);
    await sees(page, 'Thank you, your order is complete');
    await page.getByRole('link', { name: /^Receipt / }).waitFor();
    await page.getByRole('link', { name: 'Cart, 2 items' }).waitFor();
    await tab.check('order-paid');
    const buyer = await signIn(shop.veza, credentials);
    const { orders } = await expectStatus(200, buyer.api.get('/marketplace/orders'));
    expect(orders).toMatchObject([
      { total_amount: 870, billing: { country: 'DE' }, withdrawal_consent: { wording: expect.any(String) } },
    ]);

    await follow(page, 'Library');
    await page.getByRole('heading', { name: 'Library' }).waitFor();
    const bought = group(page, '· Lease');
    await press(bought, `Play ${MARKUP}`);
    await page.getByRole('region', { name: 'Player' }).waitFor();
    const [file] = await Promise.all([page.waitForEvent('download'), press(bought, 'Download Original')]);
    expect((await readFile(await file.path())).toString('latin1', 0, 4)).toBe('RIFF');
    await tab.check('library');

    await follow(bought, 'Receipt and refund');
    await press(page, 'Get a refund');
    await press(page, 'Refund €8.70');
    await sees(page, 'its seller decides');
    await page.getByRole('checkbox', { name: 'Lease' }).uncheck();
    await confirm(page, 'Refund €2.25');
    await sees(page, 'A refund of €2.25 was made');
    await press(page, 'Get a refund');
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Refund/ })
      .click();
    await sees(page, 'its seller decides');
    await confirm(page, 'Send request', { Reason: 'The wrong key' });
    await sees(page, 'Your request for €6.45 is with the seller');
    const [request] = (await expectStatus(200, seller.api.get('/marketplace/refund-requests'))).refund_requests;
    await expectStatus(200, seller.api.post(`/marketplace/refund-requests/${request.id}/approve`, { note: MARKUP }));
    await sees(page, 'This order was refunded');
    await sees(page, 'Your request for €6.45 was approved');
    await tab.check('order-refunded');
  }, 240_000);

  it('cancels and resumes unpaid orders, and shows a payment without a reload', async () => {
    const billing = { billing: { country: 'DE' } };
    const abandoned = await shop.order([lease], undefined, billing);
    const tab = await openTab(abandoned.buyer, 'dark');
    const { page } = tab;
    await tab.open(`/orders/${abandoned.id}`);
    await press(page, 'Cancel order');
    await confirm(page, 'Yes, cancel it');
    await press(page, 'Put back in the cart');
    await page.getByRole('button', { name: 'Check out' }).waitFor();

    const order = await shop.order([lease], abandoned.buyer, billing);
    await shop.sandbox.decline(order.paymentId);
    await shop.reaches(order, { status: 'failed' });
    await follow(page, 'Orders');
    await sees(page, 'Payment failed');
    await tab.check('orders');
    await page.getByRole('link', { name: 'Lease' }).first().click();
    const resume = await page.getByRole('link', { name: 'Continue to payment' }).getAttribute('href');
    await tab.check('order-unpaid');
    await shop.sandbox.press(resume!, 'pay');
    await sees(page, 'Thank you, your order is complete');
    await follow(page, 'Cart, 1 item');
    await sees(page, 'You own this already');
  }, 120_000);

  it('gives a free release, and waits for a file that is being prepared', async () => {
    const input = { title: MARKUP, type: 'ep', visibility: 'public', track_ids: [trackId] };
    const { release } = await expectStatus(201, seller.api.post('/releases', input));
    await sell('The EP', 0, { track_id: undefined, release_id: release.id });
    const tab = await openTab(await signUp(shop.veza));
    const { page } = tab;
    await tab.open(`/releases/${release.id}`);
    await press(page, 'Buy');
    await press(page, 'Add to cart');
    await follow(page, 'Go to cart');
    await press(page, 'Check out');
    await press(page, 'Get for free');
    await page.getByText('1 track, also one by one').click();
    await tab.check('order-release');

    tab.expectRefusal(409);
    const notReady = { status: 409, json: { code: 'file_not_ready' } };
    await page.route('**/marketplace/download/*', (route) => route.fulfill(notReady), { times: 1 });
    const [file] = await Promise.all([
      download(page, button(page, `Download Original of ${MARKUP}`)),
      sees(page, 'Original is being prepared'),
    ]);
    expect(file.toString('latin1', 0, 4)).toBe('RIFF');
  }, 120_000);

  it('signs in with two factors, keeps the session through a reload, and stores no token', async () => {
    const user = await signUp(shop.veza);
    await expectStatus(200, user.api.put('/users/me/settings', { theme: 'dark' }));
    const tab = await openTab();
    const { page } = tab;
    tab.expectRefusal(401);
    await tab.open('/account/security');
    await enter(tab, { ...user, password: 'not the password' });
    await page.getByRole('alert').getByText(/wrong/).waitFor();
    await tab.check('sign-in');
    await enter(tab, user);
    await page.locator('html[data-mantine-color-scheme=dark]').waitFor();

    await press(page, 'Set up two-factor login');
    await confirm(page, 'Continue', { Password: user.password });
    await page.getByRole('img', { name: /^QR code/ }).waitFor();
    await tab.check('account-security');
    const secret = (await page.locator('code').innerText()).replaceAll(' ', '');
    await fill(page, { 'Six digits from the app': totp(secret, currentStep()) });
    await press(page, 'Turn on');
    const [recoveryCode] = (await download(page, button(page, 'Download'))).toString().split('\n');
    await confirm(page, 'I have saved this');

    const [renewal] = await Promise.all([page.waitForResponse('**/auth/refresh'), page.reload()]);
    await sees(page, 'You have 10 recovery codes left');
    const stored = await page.evaluate<string>('JSON.stringify([{ ...localStorage }, { ...sessionStorage }])');
    const { value: refreshToken, httpOnly } = (await page.context().cookies()).find(
      ({ name }) => name === 'veza_refresh',
    )!;
    expect(httpOnly).toBe(true);
    for (const token of [(await renewal.json()).access_token, refreshToken, 'eyJ']) expect(stored).not.toContain(token);

    for (const [code, next] of [
      [recoveryCode!, provider.appUrl.replace('http:', '')],
      [totp(secret, currentStep() + 1), '/../api/v1/health'],
    ] as const) {
      await signOut(tab);
      await tab.go(`/sign-in?${new URLSearchParams({ next })}`);
      await enter(tab, user);
      await fill(page, { Code: code });
      await press(page, 'Sign in');
      await page.waitForURL(({ origin, pathname }) => origin === shop.veza.url && /^\/app\/?$/.test(pathname));
      await tab.go('/account/security');
      await sees(page, 'You have 9 recovery codes left');
    }
  }, 120_000);

  it('changes the profile, keys, preferences and blocks, and exports and deletes the account', async () => {
    const user = await signUp(shop.veza);
    await expectStatus(204, user.api.post(`/users/${seller.id}/block`));
    const read = (path: string) => expectStatus(200, user.api.get(path));
    const tab = await openTab(user);
    const { page } = tab;
    await tab.open('/account');
    await page.locator('input[type=file]').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: ONE_PIXEL });
    await sees(page, 'Your picture is saved');
    await fill(page, { 'Display name': MARKUP, Website: 'example.com/me' });
    await press(page, 'Save profile');
    await sees(page, 'Your profile is saved');
    expect((await read('/auth/me')).user).toMatchObject({ display_name: MARKUP, website: 'https://example.com/me' });
    await tab.check('account-profile');

    await tab.go(`/verify-email?token=${await mailedToken(shop.veza, user.email, 'Verify')}`);
    await press(page, 'Confirm');
    await page.getByText('Verified', { exact: true }).waitFor();
    const email = `new_${user.email}`;
    await press(page, 'Change address');
    await confirm(page, 'Send the link', { 'New address': email, Password: user.password });
    await tab.go(`/confirm-email?token=${await mailedToken(shop.veza, email, 'Confirm')}`);
    await press(page, 'Confirm');
    await sees(page, email);

    await follow(page, 'API keys');
    await fill(page, { Name: MARKUP });
    await page.getByRole('radio', { name: 'Read only' }).check();
    await press(page, 'Create key');
    const key = shop.veza.api.as(await page.locator('pre').innerText());
    await expectStatus(200, key.get('/marketplace/licenses'));
    await confirm(page, 'I have saved this');
    await tab.check('account-keys');
    await press(page, 'Revoke');
    await confirm(page, 'Revoke');
    await expectStatus(401, key.get('/marketplace/licenses'));

    await follow(page, 'Preferences');
    await page.getByRole('switch', { name: 'Private profile' }).check();
    await press(page, 'Save preferences');
    await eventually(async () =>
      expect((await read('/users/me/settings')).settings.profile_visibility).toBe('private'),
    );
    await tab.check('account-preferences');
    await follow(page, 'Mail');
    const { preferences } = await read('/notifications/preferences');
    const choice = preferences.find((each: any) => !each.is_required);
    await page.getByRole('switch', { name: choice.label }).setChecked(!choice.email);
    await press(page, 'Save choices');
    await sees(page, 'Your choices are saved');
    expect((await read('/notifications/preferences')).preferences).toContainEqual({ ...choice, email: !choice.email });
    await tab.check('account-mail');
    await follow(page, 'Blocked');
    await sees(page, seller.username);
    await tab.check('account-blocks');
    await press(page, 'Unblock');
    await sees(page, 'You have blocked nobody');

    await follow(page, 'Sessions');
    await sees(page, 'This device');
    await tab.check('account-sessions');
    await press(page, 'Sign out everywhere else');
    await confirm(page, 'Sign them out');
    await expectStatus(401, user.api.get('/auth/me'));
    await follow(page, 'Security');
    await fill(page, { 'Current password': user.password, 'New password': 'another good password' });
    await press(page, 'Change password');
    await sees(page, 'Your password is changed');

    await follow(page, 'Your data');
    expect(JSON.parse((await download(page, button(page, 'Download your data'))).toString()).user.email).toBe(email);
    await tab.check('account-data');
    await press(page, 'Delete account');
    await confirm(page, 'Delete for good', { Password: 'another good password' });
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    await expectStatus(401, shop.veza.api.post('/auth/login', { email, password: 'another good password' }));
  }, 180_000);

  it('signs in through the identity provider, and resets the password that such an account lacks', async () => {
    const { email, password } = newCredentials();
    provider.claims.set('newcomer', { email, email_verified: true });
    const tab = await openTab();
    const { page } = tab;
    tab.allowOrigin(provider.issuer);
    await tab.open('/account/security');
    await press(page, 'Use single sign-on');
    await fill(page, { Login: 'newcomer' });
    await press(page, 'Continue');
    await sees(page, 'You have none yet');
    await sees(group(page, email), 'linked on');

    await signOut(tab);
    await follow(page, 'Forgotten your password?');
    await page.getByRole('heading', { name: 'Reset your password' }).waitFor();
    await fill(page, { 'Email address': email });
    await press(page, 'Send the link');
    await tab.go(`/reset-password?token=${await mailedToken(shop.veza, email, 'Reset')}`);
    await fill(page, { 'New password': password });
    await tab.check('reset-password');
    await press(page, 'Set password');
    await sees(page, 'Sign in with your new password');
    await signIn(shop.veza, { email, password });
  }, 120_000);
});
