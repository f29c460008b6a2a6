export { RefundAlertsService } from './refund-alerts.service.js';
export { RefundSettlementService } from './refund-settlement.service.js';
export { RefundsModule } from './refunds.module.js';
