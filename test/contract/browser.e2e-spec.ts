import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { type Browser, chromium, type Page } from 'playwright-core';
import { signUp } from '../harness/accounts.js';
import { agreementsOf, documentsOf } from '../harness/documents.js';
import { describeWith, programPath } from '../harness/services.js';
import { useShop } from '../harness/shop.js';

const TITLE = 'First light <live> & loud';

/** With SCREENSHOT_DIR set, each step leaves a picture there. */
async function photograph(page: Page, name: string) {
  if (process.env.SCREENSHOT_DIR) await page.screenshot({ path: join(process.env.SCREENSHOT_DIR, `${name}.png`) });
}

/** Opens a route in Swagger UI, changes fields of the body that it proposes, and gives the answer that it shows. */
async function execute(page: Page, operationId: string, changes?: object) {
  const block = page.locator(`.opblock[id$="-${operationId}"]`);
  await block.locator('.opblock-summary-control').click();
  if (changes) {
    const editor = block.locator('textarea');
    await editor.filter({ hasText: '{' }).waitFor();
    await editor.fill(JSON.stringify({ ...JSON.parse(await editor.inputValue()), ...changes }, null, 2));
  }
  await block.getByRole('button', { name: 'Execute' }).click();
  const answer = block.locator('.live-responses-table tr.response');
  const status = Number.parseInt(await answer.locator('.response-col_status').innerText());
  const body = JSON.parse(await answer.locator('.highlight-code pre').innerText());
  await block.evaluate((element: any) => element.scrollIntoView());
  await photograph(page, operationId);
  await block.locator('.opblock-summary-control').click();
  return { status, body };
}

describeWith('chromium', 'in a browser', () => {
  const shop = useShop();
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: programPath('chromium') });
  });
  afterAll(() => browser.close());

  test('a buyer logs in through Swagger UI, orders, and pays on the checkout page', async () => {
    const [{ product }, { id, email, password, api }] = await Promise.all([
      shop.stall(1250, { title: TITLE }),
      signUp(shop.veza),
    ]);
    const page = await browser.newPage({ viewport: { width: 1280, height: 1100 } });
    page.setDefaultTimeout(60_000);
    const faults: string[] = [];
    const origins = new Set<string>();
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (line) => {
      if (line.text().includes('Content Security Policy')) faults.push(line.text());
    });
    page.on('request', (request) => origins.add(new URL(request.url()).origin));

    await page.goto(`${shop.veza.url}/swagger/index.html`);
    await page.locator('.opblock-tag').first().waitFor();
    await photograph(page, 'swagger');
    for (const tag of ['Accounts', 'Marketplace']) await page.locator(`.opblock-tag[data-tag="${tag}"]`).click();
    expect(await execute(page, 'listLicenses')).toMatchObject({ status: 401, body: { code: 'unauthorized' } });
    expect((await execute(page, 'login', { email, password })).status).toBe(200);
    expect(await execute(page, 'getMe')).toMatchObject({ status: 200, body: { user: { id, email } } });
    // No example has been filled in as a filter.
    expect((await execute(page, 'listProducts')).body.products).toMatchObject([{ id: product.id }]);
    const { order, payment } = (await execute(page, 'createOrder', { items: [{ product_id: product.id }] })).body;

    await page.goto(payment.checkout_url);
    await page.getByText(TITLE).waitFor();
    await photograph(page, 'checkout');
    await page.getByRole('button', { name: 'Pay €12.50' }).click();
    await page.getByText('Checkout finished').waitFor();
    await photograph(page, 'paid');
    await shop.reaches(order, { status: 'completed' });
    for (const { url, type = 'agreement' } of [
      ...(await documentsOf(api, order)),
      ...(await agreementsOf(api, order)),
    ]) {
      await page.goto(url);
      expect(await page.locator('main').innerText()).toContain(TITLE);
      await photograph(page, type);
    }
    expect({ faults, origins }).toEqual({ faults: [], origins: new Set([shop.veza.url, shop.sandbox.url]) });
  }, 180_000);
});
