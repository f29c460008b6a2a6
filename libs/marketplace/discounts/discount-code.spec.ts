import { expect, test } from '@jest/globals';
import { codeKeyOf } from './discount-code.js';

test.each([
  ['Summer25', 'SUMMER25'],
  ['straße', 'STRASSE'],
  ['ＳＡＬＥ１０', 'sale10'],
  ['лето', 'ЛЕТО'],
  ['ΗΧΟΣ', 'ηχος'],
  ['İNDİRİM', 'indirim'],
])('%s and %s are one code', (written, typed) => {
  expect(codeKeyOf(typed)).toBe(codeKeyOf(written));
});
