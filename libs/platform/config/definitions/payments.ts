import { CURRENCIES } from '../currencies.js';
import { type Definitions, neededWith, type ReadSetting, sameAs } from '../definition.js';
import { duration, format, httpUrl, integer, oneOf, parseDuration, splitList, text, timeout } from '../formats.js';

const durationOrOff = format<number | 'off'>('a duration such as 30s or 15m, or off', (value) =>
  value.toLowerCase() === 'off' ? 'off' : parseDuration(value),
);

const currencies = format<string[]>('a comma list of supported currency codes, such as EUR,USD', (value) => {
  const codes = [...new Set(splitList(value.toUpperCase()))];
  return codes.length > 0 && codes.every((code) => CURRENCIES.includes(code)) ? codes : undefined;
});

const neededForTax = (read: ReadSetting): string | false =>
  read('TAX_MODE')?.toLowerCase() === 'inclusive' && 'TAX_MODE is inclusive';

export const payments = {
  HYPERSWITCH_URL: {
    about: 'The Hyperswitch API. Unset, `veza dev` runs the sandbox and elsewhere checkout answers 503.',
    format: httpUrl,
  },
  HYPERSWITCH_API_KEY: { about: 'Its secret API key.', format: text, required: neededWith('HYPERSWITCH_URL') },
  HYPERSWITCH_WEBHOOK_SECRET: {
    about: "The business profile's payment_response_hash_key.",
    format: text,
    required: neededWith('HYPERSWITCH_URL'),
  },
  HYPERSWITCH_PROFILE_ID: { about: 'The business profile, for a merchant that has several.', format: text },
  HYPERSWITCH_TIMEOUT: { about: 'How long one call to Hyperswitch may take.', format: timeout, default: '10s' },
  STRIPE_SECRET_KEY: { about: 'The key for Stripe Connect. Seller transfers wait while it is unset.', format: text },
  STRIPE_WEBHOOK_SECRET: { about: 'The signing secret of the Connect webhook endpoint.', format: text },
  STRIPE_URL: { about: 'The Stripe API.', format: httpUrl, default: 'https://api.stripe.com' },
  STRIPE_TIMEOUT: { about: 'How long one call to Stripe may take.', format: timeout, default: '10s' },
  PRODUCT_CURRENCIES: {
    about: "The currencies in which products may be listed, as a comma list. Unset, all of Hyperswitch's.",
    format: currencies,
  },
  ORDER_EXPIRE_AFTER: { about: 'How long an order waits to be paid.', format: timeout, default: '1h' },
  DOWNLOAD_URL_LIFETIME: { about: "How long a licence's download URL works.", format: timeout, default: '15m' },
  PLATFORM_FEE_BPS: {
    about: "The platform's fee on each item in basis points, rounded down.",
    format: integer(0, 10_000),
    default: '1000',
  },
  TAX_MODE: {
    about: "With `inclusive`, a listed price includes the VAT of the buyer's country.",
    format: oneOf('off', 'inclusive'),
    default: 'off',
  },
  OPERATOR_NAME: { about: "The operator's legal name, on receipts.", format: text, required: neededForTax },
  OPERATOR_ADDRESS: { about: "The operator's postal address, on receipts.", format: text, required: neededForTax },
  OPERATOR_VAT_NUMBER: { about: "The operator's VAT number, on invoices.", format: text, required: neededForTax },
  WITHDRAWAL_CONSENT_WORDING: {
    about: 'What a buyer agrees to with `withdrawal_consent`. Each order keeps the wording of its time.',
    format: text,
    default: 'I ask for delivery to begin at once, and I understand that I lose my right of withdrawal when it does.',
  },
  REFUND_WINDOW: { about: 'How long after its payment an order can be refunded.', format: duration, default: '14d' },
  REFUND_AFTER_DOWNLOAD: {
    about: 'With `approval`, a buyer who has downloaded an item must ask its seller for a refund.',
    format: oneOf('allow', 'approval'),
    default: 'allow',
    recommended: { value: 'approval', risk: 'A buyer can download a master and refund it, again and again.' },
  },
  REFUND_REQUEST_ESCALATE_AFTER: {
    about: 'How long a seller has to answer a refund request before it goes to the admins.',
    format: duration,
    default: '3d',
  },
  REFUND_RECONCILE_AFTER: {
    about:
      'When to first poll a pending refund, payment, dispute or seller account. `off` stops all four, the reads of the provider’s lists, and the check of a payment before its transfer: webhooks are then the only signal.',
    format: durationOrOff,
    default: '15m',
  },
  RECONCILE_MAX_INTERVAL: {
    about:
      'The longest wait between two tries for one payment, refund, dispute or transfer. Also the wait between two reads of the provider’s lists of refunds and disputes.',
    format: timeout,
    default: '6h',
  },
  SELLER_TRANSFER_DELAY: {
    about: 'How long after a sale the seller is paid.',
    format: duration,
    default: sameAs('REFUND_WINDOW'),
  },
  SELLER_TRANSFER_RETRY_INTERVAL: {
    about: 'The first wait after Stripe refuses a transfer or leaves its outcome unknown. Later waits double.',
    format: timeout,
    default: '5s',
  },
} as const satisfies Definitions;
