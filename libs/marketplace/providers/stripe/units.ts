import { decimalsOf } from '#libs/marketplace/money';

/**
 * From docs.stripe.com/currencies; any other currency has two decimals there. So has UGX, although it has no minor
 * unit: Stripe takes 500 for five shillings.
 */
const NO_DECIMALS = 'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD JOD KWD OMR TND'.split(' ');

/** How many of Stripe's units make one of ours. Undefined where the two may differ and Stripe does not say how. */
function scaleOf(currency: string): number | undefined {
  if (currency === 'UGX') return 100;
  const decimals = NO_DECIMALS.includes(currency) ? 0 : THREE_DECIMALS.includes(currency) ? 3 : 2;
  return decimals === decimalsOf(currency) ? 1 : undefined;
}

/** Never rounds. Undefined when Stripe's unit is not known. */
export function toStripeUnits(amount: number, currency: string): number | undefined {
  const scale = scaleOf(currency);
  return scale === undefined ? undefined : amount * scale;
}

/** Undefined unless it is a whole number of our minor units. */
export function fromStripeUnits(amount: number, currency: string): number | undefined {
  const scale = scaleOf(currency);
  return scale === undefined || amount % scale !== 0 ? undefined : amount / scale;
}

export const hasStripeUnit = (currency: string): boolean => scaleOf(currency) !== undefined;
