import { decimalsOf } from '#libs/platform/config';

/**
 * Stripe takes no payment worth less than 0.50 USD, and other processors have like floors. This is roughly that much in
 * whole units of each currency. Rates move, so a price below it is warned of and never refused.
 */
const ROUGH_MINIMUMS: [number, string][] = [
  [0.2, 'BHD KWD OMR'],
  [0.4, 'JOD'],
  [1, 'AUD AZN BAM BBD BGN BND BZD CAD NZD SGD'],
  [2, 'AED BYN FJD GEL ILS LYD MYR PEN PLN QAR RON SAR TND XCD'],
  [4, 'BOB BRL CNY DKK GTQ HKD MOP TTD'],
  [6, 'GHS MAD NOK SEK TJS'],
  [10, 'BWP MDL MVR MXN NAD ZAR'],
  [20, 'CZK HNL MUR NIO THB TRY TWD UAH UYU ZMW'],
  [40, 'AFN DOP EGP INR KGS MKD MZN PHP RUB'],
  [75, 'ALL BDT DZD ETB HTG ISK JMD JPY KES NPR RSD XPF'],
  [200, 'AMD HUF LKR PKR YER'],
  [300, 'CRC KMF KZT XAF XOF'],
  [750, 'AOA ARS CLP IQD KRW NGN RWF'],
  [2000, 'BIF CDF COP KHR MGA MMK MNT TZS UGX'],
  [5000, 'GNF PYG UZS'],
  [12_000, 'IDR LAK VND'],
  [45_000, 'IRR LBP'],
];

/** In minor units. Zero for a currency that is not listed. */
export function roughMinimumOf(currency: string): number {
  const [units = 0] = ROUGH_MINIMUMS.find(([, currencies]) => currencies.includes(currency)) ?? [];
  return Math.round(units * 10 ** decimalsOf(currency));
}
