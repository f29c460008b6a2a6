export { RefundRequestsModule } from './refund-requests.module.js';
