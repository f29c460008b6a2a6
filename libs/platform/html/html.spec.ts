import { expect, test } from '@jest/globals';
import { html, isolated } from './html.js';

test('values stay text, in an element and in an attribute', () => {
  const text = `"'><i>&`;
  const escaped = '&#34;&#39;&#62;&#60;i&#62;&#38;';
  expect(String(html`<b title="${text}">${text}</b>`)).toBe(`<b title="${escaped}">${escaped}</b>`);
});

test('nested markup and lists are written once, and absent values not at all', () => {
  const parts = [html`<i>${'<'}</i>`, '<', 0, false, null, undefined] as const;
  expect(String(html`<b>${parts}</b>`)).toBe('<b><i>&#60;</i>&#60;0</b>');
});

test('isolated text cannot turn the line around it', () => {
  expect(String(isolated('\u2069\u202Eليلى'))).toBe('<bdi>ليلى</bdi>');
});
