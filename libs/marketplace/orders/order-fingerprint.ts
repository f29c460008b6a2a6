import { toBillingView } from '#libs/marketplace/tax';
import type { OrderInput } from './order.dto.js';

/** What makes a request the same order. Later fields are left out when absent, so that the keys of 1.0.0 still match. */
export function fingerprintOf(input: OrderInput): unknown[] {
  const amounts = input.items.map(({ amount }) => amount);
  const choices = Object.entries({
    amounts: amounts.some((amount) => amount !== undefined) && amounts,
    discount_code: input.discount_code,
    billing: input.billing && toBillingView(input.billing),
    withdrawal_consent: input.withdrawal_consent,
  }).filter(([, value]) => value);
  const expected = input.expected_total === undefined ? [] : [input.expected_total];
  return [input.items.map((item) => item.product_id), input.return_url, ...expected, ...choices];
}
