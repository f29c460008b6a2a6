import type { OrderInput } from './order.dto.js';

/** What makes a request the same order. Later fields are left out when absent, so that the keys of 1.0.0 still match. */
export function fingerprintOf(input: OrderInput): unknown[] {
  const { items, billing } = input;
  const amounts = items.map(({ amount }) => amount);
  const choices = Object.entries({
    amounts: amounts.some((amount) => amount !== undefined) && amounts,
    discount_code: input.discount_code,
    billing: billing && [billing.country, billing.name, billing.address],
    withdrawal_consent: input.withdrawal_consent,
  }).filter(([, value]) => value);
  const expected = input.expected_total === undefined ? [] : [input.expected_total];
  return [items.map((item) => item.product_id), input.return_url, ...expected, ...choices];
}
