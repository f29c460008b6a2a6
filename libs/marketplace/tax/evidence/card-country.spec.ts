import { expect, test } from '@jest/globals';
import { readCardCountry } from './card-country.js';

test.each([
  ['de', 'DE'],
  ['UK', 'GB'],
  ['UNITEDSTATES', 'US'],
  ['UnitedStatesOfAmerica', 'US'],
  ['United Kingdom', 'GB'],
  ['CZECHIA', 'CZ'],
  ['CZECHREPUBLIC', 'CZ'],
  ['BOSNIAANDHERZEGOVINA', 'BA'],
  ['REUNION', 'RE'],
  ['ATLANTIS', null],
  ['??', null],
])('%s is read as %s', (reported, code) => {
  expect(readCardCountry(reported)).toBe(code);
});
