import { UNUSUAL_DECIMALS } from './currencies.generated.js';

/** The payment provider's number of decimals, which for a few currencies is not that of ISO 4217 or of `Intl`. */
export function decimalsOf(currency: string): number {
  return UNUSUAL_DECIMALS[currency.toUpperCase()] ?? 2;
}

/** `1250` in euros is `12.50`. */
export function toDecimal(amount: number, currency: string): `${number}` {
  const decimals = decimalsOf(currency);
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  const unsigned = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return `${amount < 0 ? '-' : ''}${unsigned}` as `${number}`;
}

/** `1250` in euros is `€12.50`, or `12,50 €`, by the locale. */
export function formatAmount(amount: number, currency: string, locale?: string): string {
  const decimals = decimalsOf(currency);
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat(locale, { style: 'currency', currency, ...digits }).format(toDecimal(amount, currency));
}

export type ParsedAmount = { amount: number; error?: undefined } | { amount?: undefined; error: string };

const MAX_DIGITS = 15;
/** Thousands, or the Indian grouping, with one kind of separator. */
const WHOLE_PART = /^(\d*|[1-9]\d{0,2}([.,' ])(\d{2,3}\2)*\d{3})$/;
const CURRENCY_SIGN = /^[\p{Sc}円]\s*|\s*[\p{Sc}円]$/gu;

/**
 * Reads an amount as people type it (`12,50`, `12.5`, `1 200`, `¥1,500`) into minor units, with no float on the way.
 * `1,500` in euros could mean two things, so it is refused.
 */
export function parseAmount(typed: string, currency: string): ParsedAmount {
  const decimals = decimalsOf(currency);
  const text = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(currency.toUpperCase(), '')
    .trim()
    .replace(CURRENCY_SIGN, '')
    .replaceAll('’', "'");
  const example = `such as ${toDecimal(1250, currency)}`;
  if (!/^[\d.,' ]*$/.test(text) || !/\d/.test(text)) return { error: `Type an amount, ${example}.` };

  const [, before = text, mark = '', after = ''] = /^(.*)([.,])(\d*)$/.exec(text) ?? [];
  const isGrouping = mark !== '' && (before.includes(mark) || (decimals === 0 && after.length === 3));
  const [whole, fraction] = isGrouping ? [text, ''] : [before, after];
  if (!WHOLE_PART.test(whole)) return { error: `Type an amount, ${example}.` };
  const isTooFine = decimals === 0 ? /[1-9]/.test(fraction) : fraction.length > decimals;
  if (isTooFine) {
    const limit = decimals === 0 ? 'no decimals' : `${decimals} decimals. Leave out a thousands separator`;
    return { error: `${currency.toUpperCase()} has ${limit}.` };
  }
  const digits = (whole.replace(/\D/g, '') + fraction.padEnd(decimals, '0').slice(0, decimals)).replace(/^0+/, '');
  return digits.length > MAX_DIGITS ? { error: 'That amount is too large.' } : { amount: Number(digits) };
}
