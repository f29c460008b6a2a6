import { expect, test } from '@jest/globals';
import { textOf } from '../../../../test/harness/documents.js';
import { type PageFacts, receiptPage } from './document-page.js';

function receipt(
  currency: string,
  tax: { taxAmount: number; taxRateBps: number; taxCountry: string } | null,
): PageFacts {
  const line = { title: 'Tone', licenseType: 'standard', amount: 1255, discountAmount: 0 };
  return {
    number: 'R-00000001',
    issuedAt: new Date('2027-01-16T00:00:01Z'),
    orderId: 'O',
    moved: [{ amount: 1255, currency }],
    facts: {
      date: '2027-01-15T23:59:59.000Z',
      currency,
      lines: [{ ...line, ...(tax ?? { taxAmount: 0, taxRateBps: null, taxCountry: null }) }],
    },
  };
}

test.each([
  ['JPY', '1000 25.5% FI 255 1255 JPY'],
  ['EUR', '10.00 25.5% FI 2.55 12.55 EUR'],
  ['KWD', '1.000 25.5% FI 0.255 1.255 KWD'],
])('an invoice in %s has the decimals of its currency', (currency, row) => {
  expect(textOf(receiptPage(receipt(currency, { taxAmount: 255, taxRateBps: 2550, taxCountry: 'FI' })))).toContain(row);
});

test('a rate of zero makes an invoice, and tax off a receipt that names no VAT', () => {
  const zeroRated = receiptPage(receipt('EUR', { taxAmount: 0, taxRateBps: 0, taxCountry: 'US' }));
  expect(textOf(zeroRated)).toMatch(/^Invoice .* 12.55 0% US 0.00 12.55 EUR/);
  const plain = textOf(receiptPage(receipt('EUR', null)));
  expect(plain).toMatch(/^Receipt .* issue 2027-01-16 .* payment 2027-01-15 .* Total 12.55 EUR Paid: 12.55 EUR Dates/);
  expect(plain).not.toContain('VAT');
});

test('a payment in another currency is shown as it came', () => {
  const page = receiptPage({ ...receipt('EUR', null), moved: [{ amount: 1400, currency: 'USD' }] });
  expect(textOf(page)).toContain('Paid: 14.00 USD This differs from the total of 12.55 EUR.');
});
