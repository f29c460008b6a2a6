export { ReportsModule } from './reports.module.js';
export { SUM_CHECKS } from './sums/figures.sql.js';
