import { randomBytes } from 'node:crypto';
import { type Check, fault, found, warning } from './finding.js';

/** Only the status and the error's code are read: Stripe's messages quote part of the key. */
async function get(
  url: string,
  headers: Record<string, string>,
  timeout: number,
): Promise<{ status: number; code?: string }> {
  const response = await fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(timeout) });
  const body = (await response.json().catch(() => null)) as { error?: { code?: string } } | null;
  return { status: response.status, code: body?.error?.code };
}

export const hyperswitchCheck: Check = {
  name: 'hyperswitch',
  async run({ HYPERSWITCH_URL, HYPERSWITCH_API_KEY = '', HYPERSWITCH_TIMEOUT, APP_ENV }) {
    if (!HYPERSWITCH_URL) return [warning('Checkout answers 503.', 'To sell, fill in the HYPERSWITCH_ settings.')];
    const unknownPayment = `${HYPERSWITCH_URL}/payments/pay_${randomBytes(13).toString('hex')}`;
    const { status, code } = await get(unknownPayment, { 'api-key': HYPERSWITCH_API_KEY }, HYPERSWITCH_TIMEOUT);
    if (status === 401 || status === 403) {
      return [
        fault('Hyperswitch refuses the key.', 'Set HYPERSWITCH_API_KEY to a secret API key, not the publishable one.'),
      ];
    }
    if (code !== 'HE_02') throw new Error(`The answer to a look-up (${status}) is not Hyperswitch's "not found".`);
    return found(
      APP_ENV === 'production' &&
        HYPERSWITCH_API_KEY.startsWith('snd_') &&
        warning('The key is a sandbox key: buyers get licences for test payments.', 'Use a production key.'),
    );
  },
  remedy: 'Check that HYPERSWITCH_URL is the base of the API, and that this machine reaches it.',
};

export const stripeCheck: Check = {
  name: 'stripe',
  async run({ STRIPE_URL, STRIPE_SECRET_KEY: key, STRIPE_WEBHOOK_SECRET, STRIPE_TIMEOUT, APP_ENV }) {
    if (!key) return [warning('Sellers cannot be onboarded or paid.', 'To pay them, set STRIPE_SECRET_KEY.')];
    const { status } = await get(
      `${STRIPE_URL}/v1/transfers?limit=1`,
      { authorization: `Bearer ${key}` },
      STRIPE_TIMEOUT,
    );
    const isRefused = status === 401 || status === 403;
    if (status !== 200 && !isRefused) throw new Error(`Stripe answered ${status} to a list of transfers.`);
    return found(
      isRefused && fault('Stripe refuses the key.', "Set STRIPE_SECRET_KEY to the platform account's secret key."),
      !STRIPE_WEBHOOK_SECRET &&
        fault("Stripe's webhooks are refused.", "Set STRIPE_WEBHOOK_SECRET to the Connect endpoint's signing secret."),
      APP_ENV === 'production' &&
        /^[sr]k_test_/.test(key) &&
        warning('The key is a test key: sellers are booked as paid and get no money.', 'Use a live key.'),
    );
  },
  remedy: 'Check that this machine reaches STRIPE_URL.',
};
