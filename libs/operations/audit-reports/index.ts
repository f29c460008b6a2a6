export { AuditReportsModule } from './audit-reports.module.js';
