const NAMES = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
/** Regions that browsers can name, but that are no countries of ISO 3166-1. */
const OTHER_REGIONS = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' ');

export const countryName = (code: string): string => NAMES.of(code) ?? code;

/** A former country's code is turned into its successor's. */
const isCurrent = (region: string): boolean => new Intl.Locale(`en-${region}`).region === region;

export const COUNTRIES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter((code) => NAMES.of(code) && isCurrent(code) && !OTHER_REGIONS.includes(code))
  .map((code) => ({ value: code, label: countryName(code) }))
  .sort((a, b) => a.label.localeCompare(b.label, 'en'));

/** Only a first guess, which the buyer sees again before ordering. */
export function browserCountry(): string {
  return COUNTRIES.find(({ value }) => navigator.language.endsWith(`-${value}`))?.value ?? '';
}
