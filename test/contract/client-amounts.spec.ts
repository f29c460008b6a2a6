import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatAmount, parseAmount, toDecimal } from '../../client/amounts.js';

test.each([
  ['12,50', 'EUR', 1250],
  ['12.5', 'EUR', 1250],
  [' 12 ', 'EUR', 1200],
  ['.99', 'USD', 99],
  ['0', 'USD', 0],
  ['19.99', 'USD', 1999],
  ['€ 1.234,56', 'EUR', 123_456],
  ['$1,234.56', 'USD', 123_456],
  ['1\u202f234,56 eur', 'EUR', 123_456],
  ['1’200.', 'CHF', 120_000],
  ['1,00,000', 'INR', 10_000_000],
  ['¥1,500', 'JPY', 1500],
  ['１５００円', 'JPY', 1500],
  ['1500.00', 'JPY', 1500],
  ['1,500', 'KWD', 1500],
  ['500', 'ISK', 50_000],
])('%s in %s is %d minor units', (typed, currency, amount) => {
  expect(parseAmount(typed, currency)).toEqual({ amount });
});

test.each([
  ['', 'EUR', 'Type an amount'],
  ['-5', 'EUR', 'Type an amount'],
  ['1e3', 'EUR', 'Type an amount'],
  ['12 50', 'EUR', 'Type an amount'],
  ['1,2,3', 'EUR', 'Type an amount'],
  ['1,500', 'EUR', '2 decimals'],
  ['12.5', 'JPY', 'no decimals'],
  ['9'.repeat(14), 'EUR', 'too large'],
])('%s in %s is refused', (typed, currency, cause) => {
  expect(parseAmount(typed, currency).error).toContain(cause);
});

test('an amount that is shown reads back as itself', () => {
  const cases = fc.constantFrom(['EUR', 'de'], ['EUR', 'fr'], ['USD', 'en-US'], ['JPY', 'ja'], ['KWD', 'en']);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 10 ** 14 }), cases, (amount, [currency, locale]) => {
      expect(parseAmount(toDecimal(amount, currency), currency)).toEqual({ amount });
      expect(parseAmount(formatAmount(amount, currency, locale), currency)).toEqual({ amount });
    }),
    { seed: 17 },
  );
  expect(formatAmount(-5, 'USD', 'en-US')).toBe('-$0.05');
});
