import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { DeliveryModule } from '#libs/catalog/delivery';
import { PlaybackModule } from '#libs/catalog/playback';
import { TracksModule } from '#libs/catalog/tracks';
import { UploadsModule } from '#libs/catalog/uploads';
import { AlertsModule } from '#libs/marketplace/alerts';
import { DiscountsModule } from '#libs/marketplace/discounts';
import { LedgerModule } from '#libs/marketplace/ledger';
import { ProductsModule } from '#libs/marketplace/products';
import { HyperswitchModule } from '#libs/marketplace/providers';
import { TaxModule } from '#libs/marketplace/tax';
import { EventsModule } from '#libs/platform/events';
import { IdempotencyModule } from '#libs/platform/idempotency';
import { PicturesModule } from '#libs/platform/pictures';
import { StorageModule } from '#libs/platform/storage';
import { AlbumArchivesService } from './albums/album-archives.service.js';
import { OrderItemTrack } from './albums/order-item-track.entity.js';
import { OrderItemTracksRepository } from './albums/order-item-tracks.repository.js';
import { CheckoutService } from './checkout.service.js';
import { OrderItemAttachment } from './files/order-item-attachment.entity.js';
import { OrderedFilesRepository } from './files/ordered-files.repository.js';
import { OrderedFilesService } from './files/ordered-files.service.js';
import { ExclusivesRepository } from './exclusives/exclusives.repository.js';
import { ExclusivesService } from './exclusives/exclusives.service.js';
import { DeliveriesRepository } from './licenses/deliveries.repository.js';
import { DeliveriesService } from './licenses/deliveries.service.js';
import { HeldFilesRepository } from './licenses/held-files.repository.js';
import { HeldFilesService } from './licenses/held-files.service.js';
import { LicenseLinks } from './licenses/license-links.js';
import { License } from './licenses/license.entity.js';
import { LicensesController } from './licenses/licenses.controller.js';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { LicensesService } from './licenses/licenses.service.js';
import { OrderDiscountsService } from './order-discounts.service.js';
import { OrderHooks } from './order-hooks.js';
import { OrderItem } from './order-item.entity.js';
import { OrderLockService } from './order-lock.service.js';
import { OrderPayeesService } from './order-payees.service.js';
import { OrderPricingService } from './order-pricing.service.js';
import { OrderStateMachine } from './order-state-machine.js';
import { OrderViewsRepository } from './order-views.repository.js';
import { Order } from './order.entity.js';
import { OrderedAudioRetention } from './ordered-audio-retention.js';
import { OrdersPersonalData } from './orders-personal-data.js';
import { OrdersController } from './orders.controller.js';
import { OrdersRepository } from './orders.repository.js';
import { OrdersService } from './orders.service.js';
import { OrderCancellationService } from './payments/order-cancellation.service.js';
import { PaymentReconciler } from './payments/payment-reconciler.js';
import { PaymentsService } from './payments/payments.service.js';
import { ReconciliationSchedule } from './payments/reconciliation-schedule.js';
import { PayoutsPort } from './payouts-port.js';
import { QuotesController } from './quotes/quotes.controller.js';
import { QuotesService } from './quotes/quotes.service.js';
import { ReturnsRepository } from './returns/returns.repository.js';
import { ReturnsService } from './returns/returns.service.js';
import { TrackSalesService } from './returns/track-sales.service.js';
import { SaleRestorationService } from './sale-restoration.service.js';
import { SaleReversalService } from './sale-reversal.service.js';

const EXPORTED = [
  DeliveriesService,
  HeldFilesService,
  OrderItemTracksRepository,
  OrderedFilesService,
  OrderLockService,
  OrderHooks,
  OrdersService,
  PaymentsService,
  PayoutsPort,
  ReconciliationSchedule,
  ReturnsService,
  SaleRestorationService,
  SaleReversalService,
  TrackSalesService,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([Order, OrderItem, OrderItemAttachment, OrderItemTrack, License]),
    AlertsModule,
    AuditModule,
    DeliveryModule,
    DiscountsModule,
    EventsModule,
    HyperswitchModule,
    IdempotencyModule,
    LedgerModule,
    PicturesModule,
    PlaybackModule,
    ProductsModule,
    StorageModule,
    TaxModule,
    TracksModule,
    UploadsModule,
    UsersModule,
  ],
  controllers: [OrdersController, QuotesController, LicensesController],
  providers: [
    ...EXPORTED,
    AlbumArchivesService,
    OrderPricingService,
    OrderDiscountsService,
    CheckoutService,
    QuotesService,
    DeliveriesRepository,
    HeldFilesRepository,
    LicenseLinks,
    ExclusivesRepository,
    ExclusivesService,
    LicensesRepository,
    LicensesService,
    OrderedAudioRetention,
    OrderedFilesRepository,
    OrdersRepository,
    OrderViewsRepository,
    OrderCancellationService,
    PaymentReconciler,
    ReturnsRepository,
    OrdersPersonalData,
    OrderPayeesService,
    OrderStateMachine,
  ],
  exports: EXPORTED,
})
export class OrdersModule {}
