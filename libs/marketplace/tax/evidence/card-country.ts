import { toCountryCode } from '../countries.js';

const lettersOf = (name: string): string =>
  name
    .normalize('NFD')
    .toUpperCase()
    .replaceAll('&', 'AND')
    .replace(/[^A-Z]/g, '');

/** Names in use beside those that `Intl` knows. */
const OTHER_NAMES = {
  CZECHREPUBLIC: 'CZ',
  HONGKONG: 'HK',
  KOREAREPUBLICOF: 'KR',
  RUSSIANFEDERATION: 'RU',
  TURKEY: 'TR',
  UNITEDKINGDOMOFGREATBRITAINANDNORTHERNIRELAND: 'GB',
  UNITEDSTATESOFAMERICA: 'US',
};

function codesByName(): Map<string, string> {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  const alphabet = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
  const codes = alphabet.flatMap((first) => alphabet.flatMap((second) => toCountryCode(first + second) ?? []));
  return new Map([
    ...codes.map((code) => [lettersOf(names.of(code) ?? code), code] as const),
    ...Object.entries(OTHER_NAMES),
  ]);
}

let knownNames: Map<string, string> | undefined;

/** Hyperswitch passes on what its processor or card table says: a code, or an English name such as `UNITEDSTATES`. */
export function readCardCountry(reported: string): string | null {
  return toCountryCode(reported) ?? (knownNames ??= codesByName()).get(lettersOf(reported)) ?? null;
}
