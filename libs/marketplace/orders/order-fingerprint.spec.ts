import { expect, test } from '@jest/globals';
import { fingerprintOf } from './order-fingerprint.js';
import type { OrderInput } from './order.dto.js';

const print = (fields: Partial<OrderInput>) =>
  JSON.stringify(fingerprintOf({ items: [{ product_id: 'a' }], ...fields }));

test('a request that release 1.0.0 could take keeps its fingerprint', () => {
  expect(print({})).toBe('[["a"],null]');
  expect(print({ return_url: 'https://example.com', discount_code: '', withdrawal_consent: false })).toBe(
    '[["a"],"https://example.com"]',
  );
});

test('every later field tells two requests apart', () => {
  const requests: Partial<OrderInput>[] = [
    {},
    { expected_total: 0 },
    { items: [{ product_id: 'a', amount: 0 }] },
    { discount_code: 'A' },
    { billing: { country: 'DE' } },
    { billing: { country: 'DE', name: 'A' } },
    { withdrawal_consent: true },
  ];
  expect(new Set(requests.map(print)).size).toBe(requests.length);
});
