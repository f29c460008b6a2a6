export { divideProceeds, type Share, toPayees } from './payees.js';
export { SplitsModule } from './splits.module.js';
export { activeSharesOf, hasShare } from './splits.sql.js';
