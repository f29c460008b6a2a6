export { SellerAccountsService } from './accounts/seller-accounts.service.js';
export { PayoutsModule } from './payouts.module.js';
export { SellerCreditsService } from './transfers/seller-credits.service.js';
export { SellerTransfer } from './transfers/seller-transfer.entity.js';
export { type TransferChange, TransferLockService } from './transfers/transfer-lock.service.js';
export { PayoutView, toPayoutView } from './transfers/transfer-view.dto.js';
export { TransferAlertsService } from './transfers/transfer-alerts.service.js';
export { BalancesView } from './sellers.dto.js';
export { SellersService } from './sellers.service.js';
