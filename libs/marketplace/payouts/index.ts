export { SellerAccountsService } from './accounts/seller-accounts.service.js';
export { PayoutsModule } from './payouts.module.js';
export { TransferAlertsService } from './transfers/transfer-alerts.service.js';
export { BalancesView } from './sellers.dto.js';
export { SellersService } from './sellers.service.js';
