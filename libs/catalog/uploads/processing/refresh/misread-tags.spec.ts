import { expect, test } from '@jest/globals';
import { correctMisreadTags } from './misread-tags.js';

const MISREAD = { key: 'eyJrZXkiOiI4QSIsInNv', genre: 'Techno', bpm: 127 };
const TAGGED = { key: '8A', genres: ['Techno (Raw / Deep)'], bpm_exact: 127.5 };

test.each([
  ['each misreading is mended', MISREAD, TAGGED, [], TAGGED],
  ['an edited field stays', MISREAD, TAGGED, ['key', 'genre', 'bpm'], {}],
  ['an edit of one field protects no other', MISREAD, TAGGED, ['title', 'genres', 'bpm_exact'], { key: '8A' }],
  ['what was typed at upload stays', { key: 'Am', genre: 'Tech', bpm: 64 }, TAGGED, [], {}],
  ['a missing key is filled', { key: null, genre: null, bpm: null }, TAGGED, [], { key: '8A' }],
  ['a key that cannot be unpacked is cleared', MISREAD, {}, [], { key: null }],
  ['what was read right stays', { key: null, genre: 'Dub', bpm: 90 }, { genres: ['Dub'], bpm_exact: 90 }, [], {}],
  [
    'further genres are added',
    { key: null, genre: 'Dub', bpm: null },
    { genres: ['Dub', 'Ska'] },
    [],
    { genres: ['Dub', 'Ska'] },
  ],
])('%s', (_name, stored, tagged, edited, corrections) => {
  expect(correctMisreadTags(stored, tagged, new Set(edited))).toEqual(corrections);
});
