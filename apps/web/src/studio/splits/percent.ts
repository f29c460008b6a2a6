export const WHOLE_BPS = 10_000;

/** `33,33` or `12.5 %` in hundredths of a percent, with no float on the way. Undefined for anything else. */
export function parsePercent(typed: string): number | undefined {
  const match = /^(\d{0,3})(?:[.,](\d{0,2}))?\s*%?$/.exec(typed.normalize('NFKC').trim());
  if (!match || !/\d/.test(match[0])) return undefined;
  const [, whole = '', fraction = ''] = match;
  return Number(whole + fraction.padEnd(2, '0'));
}

/** `1250` is `12.5`. */
export function toPercent(bps: number): string {
  const digits = String(bps).padStart(3, '0');
  return `${digits.slice(0, -2)}.${digits.slice(-2)}`.replace(/\.?0*$/, '');
}

/** The share of the person at `index` when `count` share alike. The first ones get what is left over. */
export function evenShare(index: number, count: number): number {
  const rest = WHOLE_BPS % count;
  return (WHOLE_BPS - rest) / count + (index < rest ? 1 : 0);
}
