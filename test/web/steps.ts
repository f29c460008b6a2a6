import { readFile } from 'node:fs/promises';
import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import type { Tab } from '../harness/browser.js';
import { eventually } from '../harness/eventually.js';

type Scope = Page | Locator;

export const button = (scope: Scope, name: string | RegExp) => scope.getByRole('button', { name, exact: true });
export const press = (scope: Scope, name: string | RegExp) => button(scope, name).click();
export const follow = (scope: Scope, name: string) => scope.getByRole('link', { name, exact: true }).click();
export const sees = (scope: Scope, text: string | RegExp) => scope.getByText(text).first().waitFor();

export async function fill(scope: Scope, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label, { exact: true }).fill(value);
}

/** Answers the open dialog, and waits for it to go. */
export async function confirm(page: Page, label: string, values: Record<string, string> = {}) {
  const dialog = page.getByRole('dialog');
  await fill(dialog, values);
  await press(dialog, label);
  await button(dialog, label).waitFor({ state: 'detached' });
}

export async function download(page: Page, trigger: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFile(await file.path());
}

/** The player's element is not in the document, so it is caught when it first plays. */
export async function watchAudio({ page }: Tab) {
  await page.addInitScript(`{
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () { window.heard = this; return play.call(this); };
    const { setActionHandler } = MediaSession.prototype;
    window.mediaKeys = {};
    MediaSession.prototype.setActionHandler = function (key, handler) {
      mediaKeys[key] = handler;
      setActionHandler.call(this, key, handler);
    };
  }`);
  return {
    read: <Value>(property: string) => page.evaluate<Value>(`heard.${property}`),
    /** Waits until this holds for the element, called `heard`. */
    until: (condition: string) =>
      eventually(
        async () =>
          expect([condition, await page.evaluate(`!!(window.heard && ${condition})`)]).toEqual([condition, true]),
        30_000,
      ),
  };
}
