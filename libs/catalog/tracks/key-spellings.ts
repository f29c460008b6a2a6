const NATURALS: Record<string, number> = { c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11 };
const ACCIDENTALS: Record<string, number> = { '': 0, '#': 1, '♯': 1, sharp: 1, b: -1, '♭': -1, flat: -1 };
const MAJOR = { suffixes: ['', 'maj', 'major'], camelot: 'b', openKey: 'd', tonicAt8: 0 };
const MINOR = { suffixes: ['m', 'min', 'minor'], camelot: 'a', openKey: 'm', tonicAt8: 9 };

function noteNames(pitch: number): string[] {
  return Object.entries(NATURALS).flatMap(([letter, natural]) =>
    Object.entries(ACCIDENTALS)
      .filter(([, shift]) => (natural + shift + 12) % 12 === pitch)
      .map(([sign]) => letter + sign),
  );
}

/** The 24 keys, around the Camelot wheel. Each step is a fifth, and Open Key notation starts at Camelot's 8. */
const KEYS = [MAJOR, MINOR].flatMap(({ suffixes, camelot, openKey, tonicAt8 }) =>
  Array.from({ length: 12 }, (_, step) => {
    const number = String(((step + 7) % 12) + 1);
    const names = noteNames((tonicAt8 + 7 * step) % 12).flatMap((note) => suffixes.map((suffix) => note + suffix));
    return [...new Set([...names, number + camelot, number.padStart(2, '0') + camelot, `${step + 1}${openKey}`])];
  }),
);

/** Every way to write the same musical key, in lower case and without spaces. Unknown text matches only itself. */
export function keySpellings(key: string): string[] {
  const typed = key.toLowerCase().replaceAll(' ', '');
  return KEYS.find((spellings) => spellings.includes(typed)) ?? [typed];
}
