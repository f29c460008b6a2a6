import { hasTaxRates } from './database-facts.repository.js';
import { type Check, fault, found } from './finding.js';

export const taxCheck: Check = {
  name: 'tax',
  applies: ({ TAX_MODE }) => TAX_MODE !== 'off',
  run: async ({ DATABASE_URL }) =>
    found(
      !(await hasTaxRates(DATABASE_URL)) &&
        fault('Tax is on and no country has a rate, so every sale is untaxed.', 'Run `veza tax seed`.'),
    ),
  remedy: 'Run `veza migrate`, then `veza tax seed`.',
};
