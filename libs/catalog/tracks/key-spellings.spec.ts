import { expect, test } from '@jest/globals';
import { keySpellings } from './key-spellings.js';

test.each([
  ['Am', ['aminor', 'amin', '8a', '08a', '1m'], ['a', '8b']],
  ['C', ['cmajor', '8b', '1d'], ['cm', 'am']],
  ['F# minor', ['gbm', 'f♯m', '11a', '4m'], ['f#', 'fm']],
  ['Bb', ['a#', 'bflatmajor', '6b'], ['b', 'bbm']],
  ['1A', ['abm', 'g#minor', '6m'], ['11a', '1b']],
])('%s is also written %j', (key, same, other) => {
  expect(keySpellings(key)).toEqual(expect.arrayContaining(same));
  expect(keySpellings(key).filter((spelling) => other.includes(spelling))).toEqual([]);
});

test('a mode that is not major or minor matches only itself', () => {
  expect(keySpellings('D Dorian')).toEqual(['ddorian']);
});
