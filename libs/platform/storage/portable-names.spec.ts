import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { portableFilename, portablePaths } from './portable-names.js';

const AWKWARD = [
  'CON',
  'nul',
  'com1',
  '.',
  '..',
  ' ',
  '/',
  '\\',
  ':',
  '?',
  '\n',
  'e\u0301',
  'É',
  'a',
  'A',
  '.wav',
  '🎵',
];
const piece = fc.oneof(
  fc.constantFrom(...AWKWARD, '\ud800', 'x'.repeat(75), '音'.repeat(90)),
  fc.string({ unit: 'binary' }),
);
const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
const file = fc.record({ filename: text, folder: fc.option(text, { nil: undefined }) });

describe('a portable file name', () => {
  it.each([
    ['01 Ночь 夜 🎵.wav', '01 Ночь 夜 🎵.wav'],
    ['AC/DC: "Live"?.flac', "AC-DC- 'Live'_.flac"],
    ['../../passwd', '-..-passwd'],
    ['CON.wav', '_CON.wav'],
    ['lpt1', '_lpt1'],
    ['Console.wav', 'Console.wav'],
    ['And then... ', 'And then'],
    ['Cafe\u0301.mp3', 'Café.mp3'],
    ['song\u202evaw.exe', 'songvaw.exe'],
    ['', '_'],
    [`${'x'.repeat(300)}.tar.gz`, `${'x'.repeat(73)}.tar.gz`],
    [`x${'🎵'.repeat(50)}.wav`, `x${'🎵'.repeat(37)}.wav`],
  ])('of %j is %j', (name, expected) => {
    expect(portableFilename(name)).toBe(expected);
  });
});

describe('portable paths', () => {
  it('number the names that differ only in case or normal form, and spare a folder', () => {
    const files = ['Été.wav', 'e\u0301te\u0301.WAV', 'drums'].map((filename) => ({ filename }));
    const paths = portablePaths([...files, { folder: 'Drums', filename: 'Été.wav' }]);
    expect(paths).toEqual(['Été.wav', 'été (2).WAV', 'drums (2)', 'Drums/Été.wav']);
  });

  it('are distinct, and valid on Windows and macOS', () => {
    fc.assert(
      fc.property(fc.array(file, { maxLength: 5 }), (files) => {
        const paths = portablePaths([...files, ...files]);
        expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(2 * files.length);
        for (const [index, { folder }] of files.entries()) {
          expect(paths[index]!.split('/')).toHaveLength(folder === undefined ? 1 : 2);
        }
        for (const name of paths.flatMap((path) => path.split('/'))) {
          expect(name).not.toMatch(/^$|^[. ]|[. ]$|[<>:"\\|?*\p{Cc}]|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/iu);
          expect(name).toBe(name.toWellFormed().normalize('NFC'));
          expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
