export { AuditModule } from './audit.module.js';
export { AuditRecord } from './audit-record.entity.js';
export { type AuditEntry, AuditService } from './audit.service.js';
