import { expect, it } from '@jest/globals';
import { netBalance } from './net-balance.js';

it.each([
  [900, 0, { balance: 900, debt: 0 }],
  [900, 300, { balance: 600, debt: 0 }],
  [900, 900, { balance: 0, debt: 0 }],
  [300, 900, { balance: 0, debt: 600 }],
])('a balance of %i with a debt of %i shows as %j', (balance, debt, shown) => {
  expect(netBalance({ balance, debt })).toEqual(shown);
});
