export { RefundAlertsService } from './refund-alerts.service.js';
export { RefundExcessService } from './refund-excess.service.js';
export { RefundSettlementService } from './refund-settlement.service.js';
export { RefundsModule } from './refunds.module.js';
export { planRequestedRefund } from './refund-plan.js';
export { RefundSender } from './refund-sender.js';
export { RefundStateMachine } from './refund-state-machine.js';
export type { RefundWithPayment } from './refunds.repository.js';
export { RefundsService } from './refunds.service.js';
