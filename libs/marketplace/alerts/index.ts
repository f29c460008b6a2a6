export { type AdminAlert, ALERT_STATUSES, type AlertDetails } from './admin-alert.entity.js';
export { actionsFor, ALERT_ACTIONS, ALERT_KINDS, type AlertAction, type AlertKind } from './alert-kinds.js';
export type { NewAlert } from './alerts.repository.js';
export { type AlertDecision, AlertsService } from './alerts.service.js';
export { AlertsModule } from './alerts.module.js';
