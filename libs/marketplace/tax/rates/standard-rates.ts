/** The start of the EU's One Stop Shop. It stands for the date of a rate that has not changed since. */
const UNCHANGED = '2021-07-01';

/** The standard VAT rates of the EU and the UK, in basis points, with their first days. As of May 2026. */
export const STANDARD_RATES: [country: string, rateBps: number, validFrom: string][] = [
  ['AT', 2000, UNCHANGED],
  ['BE', 2100, UNCHANGED],
  ['BG', 2000, UNCHANGED],
  ['CY', 1900, UNCHANGED],
  ['CZ', 2100, UNCHANGED],
  ['DE', 1900, UNCHANGED],
  ['DK', 2500, UNCHANGED],
  ['EE', 2400, '2025-07-01'],
  ['ES', 2100, UNCHANGED],
  ['FI', 2550, '2024-09-01'],
  ['FR', 2000, UNCHANGED],
  ['GB', 2000, UNCHANGED],
  ['GR', 2400, UNCHANGED],
  ['HR', 2500, UNCHANGED],
  ['HU', 2700, UNCHANGED],
  ['IE', 2300, UNCHANGED],
  ['IT', 2200, UNCHANGED],
  ['LT', 2100, UNCHANGED],
  ['LU', 1700, '2024-01-01'],
  ['LV', 2100, UNCHANGED],
  ['MT', 1800, UNCHANGED],
  ['NL', 2100, UNCHANGED],
  ['PL', 2300, UNCHANGED],
  ['PT', 2300, UNCHANGED],
  ['RO', 2100, '2025-08-01'],
  ['SE', 2500, UNCHANGED],
  ['SI', 2200, UNCHANGED],
  ['SK', 2300, '2025-01-01'],
];
