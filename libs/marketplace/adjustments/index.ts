export { AdjustmentsModule } from './adjustments.module.js';
export { ADJUSTMENT_CHECKS } from './adjustment-postings.sql.js';
