export { DisputeAlertsService } from './dispute-alerts.service.js';
export { DisputesModule } from './disputes.module.js';
export { DisputesService } from './disputes.service.js';
