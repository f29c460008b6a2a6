import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { type Browser, chromium, type Page } from 'playwright-core';
import type { Account } from './accounts.js';
import { programPath } from './services.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const SIZES = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };
const { SCREENSHOT_DIR } = process.env;

/** If a page ever treats this as HTML, `check` finds the element. */
export const MARKUP = '<i data-injected>Loud</i> & "clear"';

/** One person's tab in the web app. */
export class Tab {
  /** Console errors, uncaught exceptions and requests to other hosts. Any of them fails the test. */
  readonly faults: string[] = [];
  private readonly expectedStatuses: number[] = [];
  private readonly otherOrigins: string[] = [];

  constructor(
    readonly page: Page,
    private readonly origin: string,
  ) {
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (message) => {
      const status = Number(/responded with a status of (\d+)/.exec(message.text())?.[1]);
      if (message.type() !== 'error' || this.expectedStatuses.includes(status)) return;
      // A provider's page has no icon.
      if (message.location().url.endsWith('/favicon.ico') && !message.location().url.startsWith(origin)) return;
      this.faults.push(`${message.text()} (${message.location().url})`);
    });
    page.on('request', (request) => {
      const { protocol, hostname, origin: target } = new URL(request.url());
      if (this.otherOrigins.includes(target)) return;
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') this.faults.push(`Loaded ${request.url()}`);
    });
  }

  /** Chromium logs every refused request as an error. A test that causes one says so. */
  expectRefusal(status: number) {
    this.expectedStatuses.push(status);
  }

  /** For a test that leaves the app, as for the identity provider. */
  allowOrigin(origin: string) {
    this.otherOrigins.push(origin);
  }

  async open(path: string) {
    await this.page.goto(`${this.origin}/app${path}`);
  }

  /** Changes the screen without loading the app again. */
  async go(path: string) {
    await this.page.evaluate(
      `history.pushState(null, '', ${JSON.stringify(`/app${path}`)}); dispatchEvent(new PopStateEvent('popstate'))`,
    );
  }

  /** Waits for the screen to load, and checks its accessibility, its width on a phone, and that markup stayed text. */
  async check(name: string) {
    const { page } = this;
    await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
    expect([name, await page.locator('[data-injected]').count()]).toEqual([name, 0]);
    if (await page.evaluate('!window.axe')) await page.evaluate(AXE);
    expect([name, await this.seriousViolations()]).toEqual([name, []]);
    await page.setViewportSize(SIZES.phone);
    await page
      .waitForFunction(() => (globalThis as any).document.documentElement.scrollWidth <= 360)
      .catch((cause: unknown) => {
        throw new Error(`${name} is wider than a phone`, { cause });
      });
    await this.photograph(`${name}-phone`);
    await page.setViewportSize(SIZES.desktop);
    await this.photograph(`${name}-desktop`);
  }

  private async seriousViolations() {
    // Preloading copies the styles of a shadow root, such as the waveform's, which the page's policy refuses.
    const { violations }: any = await this.page.evaluate(`axe.run({ preload: false, resultTypes: ['violations'] })`);
    return violations
      .filter(({ impact }: any) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }: any) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }

  private async photograph(name: string) {
    if (!SCREENSHOT_DIR) return;
    await this.page.screenshot({ path: join(SCREENSHOT_DIR, `${name}.png`), fullPage: true, animations: 'disabled' });
  }
}

/** One Chromium for a suite. Gives a function that opens a tab, signed in if an account is given. */
export function useBrowser(origin: () => string) {
  let browser: Browser;
  const tabs: Tab[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: programPath('chromium'),
      args: ['--autoplay-policy=no-user-gesture-required'],
    });
  });
  afterEach(async () => {
    const closing = tabs.splice(0);
    const faults = closing.flatMap((tab) => tab.faults);
    await Promise.all(closing.map(({ page }) => page.context().close()));
    expect(faults).toEqual([]);
  });
  afterAll(() => browser.close());
  return async (account?: Pick<Account, 'email' | 'password'>, colorScheme: 'light' | 'dark' = 'light') => {
    const context = await browser.newContext({
      viewport: SIZES.desktop,
      colorScheme,
      reducedMotion: 'reduce',
      locale: 'en-GB',
    });
    context.setDefaultTimeout(30_000);
    if (account) {
      const data = { email: account.email, password: account.password, session: 'cookie' };
      expect((await context.request.post(`${origin()}/api/v1/auth/login`, { data })).status()).toBe(200);
    }
    const tab = new Tab(await context.newPage(), origin());
    tabs.push(tab);
    return tab;
  };
}
