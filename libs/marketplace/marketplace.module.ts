import { Module } from '@nestjs/common';
import { AdjustmentsModule } from './adjustments/index.js';
import { BackOfficeModule } from './back-office/index.js';
import { DisputesModule } from './disputes/index.js';
import { DocumentsModule } from './documents/index.js';
import { OrdersModule } from './orders/index.js';
import { PayoutsModule } from './payouts/index.js';
import { ProductsModule } from './products/index.js';
import { ProviderWebhooksModule } from './provider-webhooks/index.js';
import { RefundRequestsModule } from './refund-requests/index.js';
import { RefundsModule } from './refunds/index.js';
import { ReportsModule } from './reports/index.js';
import { SplitsModule } from './splits/index.js';

@Module({
  imports: [
    ProductsModule,
    SplitsModule,
    OrdersModule,
    RefundsModule,
    RefundRequestsModule,
    DisputesModule,
    DocumentsModule,
    PayoutsModule,
    ProviderWebhooksModule,
    BackOfficeModule,
    AdjustmentsModule,
    ReportsModule,
  ],
})
export class MarketplaceModule {}
