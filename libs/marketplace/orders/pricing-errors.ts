import { DISCOUNT_ERRORS } from '#libs/marketplace/discounts';
import { MIN_PRICE } from '#libs/marketplace/money';
import { EXCLUSIVE_RESERVED } from './exclusives/exclusive-errors.js';

/** What refuses an order and its quote alike. */
export const PRICING_ERRORS = {
  400: {
    own_product: 'The caller sells one of the products.',
    mixed_currencies: 'The products are priced in more than one currency.',
    fixed_price: 'An `amount` differs from the price of a product that is not `pay_what_you_want`.',
    amount_too_low: "An `amount` is less than its product's `unit_amount`.",
    order_too_large: 'The total is more than one payment can be.',
    order_too_small: `The total is not free, and under ${MIN_PRICE} minor units.`,
    billing_required: 'Tax is on, and no `billing` is sent or remembered.',
    ...DISCOUNT_ERRORS[400],
  },
  404: { not_found: 'A product is missing or no longer on sale.' },
  409: {
    already_owned: 'The caller holds a licence for one of the products.',
    price_changed: 'The total is not `expected_total`.',
    ...EXCLUSIVE_RESERVED,
    too_many_reservations: 'The caller has reserved one of the tracks too often without paying.',
    ...DISCOUNT_ERRORS[409],
  },
};
