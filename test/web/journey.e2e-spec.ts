import { expect, it } from '@jest/globals';
import { signUp, signUpCreator } from '../harness/accounts.js';
import { synthesiseWav } from '../harness/audio.js';
import { MARKUP, useBrowser } from '../harness/browser.js';
import { describeWith } from '../harness/services.js';
import { useShop } from '../harness/shop.js';
import { confirm, download, follow, press, sees, watchAudio } from './steps.js';

describeWith('chromium', 'a track’s whole way through the web app', () => {
  const shop = useShop();
  const openTab = useBrowser(() => shop.veza.url);

  it('is uploaded, listed, bought, played, downloaded and refunded, and an admin reads the timeline', async () => {
    const [artist, fan] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
    const master = synthesiseWav({ seconds: 8 });

    const studio = await openTab(artist);
    await studio.open('/studio/upload');
    await studio.page
      .getByLabel('Files to upload')
      .setInputFiles({ name: 'First light.wav', mimeType: 'audio/wav', buffer: master });
    await studio.page
      .getByRole('radio', { name: /^Everyone/ })
      .first()
      .check();
    await studio.page.getByLabel('Only with my permission').check();
    await press(studio.page, 'Upload 1 file');
    await sees(studio.page.getByRole('list', { name: 'Uploads' }), 'Ready');
    await follow(studio.page.getByRole('navigation'), 'Tracks');
    await studio.page.getByRole('list', { name: 'Your tracks' }).getByRole('link', { name: 'First light' }).click();
    await studio.page.getByRole('tab', { name: 'Selling' }).click();
    await press(studio.page, 'New tier');
    await studio.page.getByLabel('Name').fill(MARKUP);
    await studio.page.getByLabel('Price').fill('12,50');
    await confirm(studio.page, 'Put on sale');

    const tab = await openTab(fan);
    const { page } = tab;
    const audio = await watchAudio(tab);
    await tab.open('/');
    await page.getByRole('link', { name: 'First light' }).first().click();
    await page.getByRole('heading', { name: 'First light', level: 1 }).waitFor();
    await press(page, /^Buy/);
    await press(page, 'Add to cart');
    await follow(page, 'Go to cart');
    await press(page, 'Check out');
    await press(page, 'Order and pay €12.50');
    await press(page, /^Pay /);
    await sees(page, 'Thank you, your order is complete');

    await follow(page.getByRole('navigation'), 'Library');
    await page.getByRole('heading', { name: 'Library' }).waitFor();
    await press(page.getByRole('main'), /^Play /);
    await audio.until('heard.currentTime > 0.2 && heard.duration > 7');
    expect((await download(page, page.getByRole('button', { name: 'Download Original' }))).equals(master)).toBe(true);

    await follow(page, 'Receipt and refund');
    await press(page, 'Get a refund');
    await confirm(page, 'Refund €12.50');
    await sees(page, 'This order was refunded');

    const office = await openTab(shop.admin);
    await office.open('/admin/orders');
    await office.page.getByRole('link', { name: /^Order \w{8}$/ }).click();
    for (const posting of ['Posting: Sale', 'Posting: Refund']) {
      await sees(office.page.getByRole('table', { name: posting }), '€11.25');
    }
    await sees(office.page, 'Refund succeeded');
    await office.check('journey-timeline');
  }, 180_000);
});
