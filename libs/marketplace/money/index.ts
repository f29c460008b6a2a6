export { TransitionTable } from './transition-table.js';
export { formatDecimal, formatMoney, MAX_AMOUNT, MIN_PRICE, sumOf } from './amounts.js';
export { roughMinimumOf } from './rough-minimums.js';
export { CURRENCIES, decimalsOf } from '#libs/platform/config';
export { allocate, feeOf, proportion, splitByLargestRemainder, splitRunningTotal } from './shares.js';
