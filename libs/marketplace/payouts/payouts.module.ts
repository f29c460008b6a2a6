import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { AlertsModule } from '#libs/marketplace/alerts';
import { LedgerModule } from '#libs/marketplace/ledger';
import { OrdersModule } from '#libs/marketplace/orders';
import { StripeModule } from '#libs/marketplace/providers';
import { EventsModule } from '#libs/platform/events';
import { OnboardingService } from './accounts/onboarding.service.js';
import { SellerAccount } from './accounts/seller-account.entity.js';
import { SellerAccountsRepository } from './accounts/seller-accounts.repository.js';
import { SellerAccountsService } from './accounts/seller-accounts.service.js';
import { HoldsRepository } from './holds/holds.repository.js';
import { PayoutHoldsController } from './holds/payout-holds.controller.js';
import { PayoutHoldsService } from './holds/payout-holds.service.js';
import { SellerDepartureService } from './seller-departure.service.js';
import { SellersController } from './sellers.controller.js';
import { SellersService } from './sellers.service.js';
import { StatementRepository } from './statement/statement.repository.js';
import { StatementService } from './statement/statement.service.js';
import { SellerCreditsService } from './transfers/seller-credits.service.js';
import { SellerTransfer } from './transfers/seller-transfer.entity.js';
import { StripeTransferGateway } from './transfers/stripe-transfer-gateway.js';
import { TransferAlertsService } from './transfers/transfer-alerts.service.js';
import { TransferLockService } from './transfers/transfer-lock.service.js';
import { TransferStateMachine } from './transfers/transfer-state-machine.js';
import { TransferWorker } from './transfers/transfer-worker.js';
import { TransfersRepository } from './transfers/transfers.repository.js';
import { TransfersService } from './transfers/transfers.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([SellerAccount, SellerTransfer]),
    AlertsModule,
    AuditModule,
    EventsModule,
    LedgerModule,
    OrdersModule,
    StripeModule,
    UsersModule,
  ],
  controllers: [SellersController, PayoutHoldsController],
  providers: [
    HoldsRepository,
    OnboardingService,
    PayoutHoldsService,
    SellerDepartureService,
    SellerAccountsService,
    SellerAccountsRepository,
    SellerCreditsService,
    SellersService,
    StatementRepository,
    StatementService,
    StripeTransferGateway,
    TransferAlertsService,
    TransferLockService,
    TransfersRepository,
    TransfersService,
    TransferStateMachine,
    TransferWorker,
  ],
  exports: [
    PayoutHoldsService,
    SellerAccountsService,
    SellerCreditsService,
    SellersService,
    TransferAlertsService,
    TransferLockService,
  ],
})
export class PayoutsModule {}
