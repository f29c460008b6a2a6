import { Module } from '@nestjs/common';
import { AccountsModule } from '#libs/accounts';
import { CatalogModule } from '#libs/catalog';
import { TracksModule } from '#libs/catalog/tracks';
import { CommunityModule } from '#libs/community';
import { MarketplaceModule } from '#libs/marketplace';
import { ProductsModule } from '#libs/marketplace/products';
import { OperationsModule } from '#libs/operations';
import { AuditReportsModule } from '#libs/operations/audit-reports';
import { PlatformModule } from '#libs/platform';
import { WebAppModule } from './web-app/web-app.module.js';

/** Swagger lists routes in the order of these imports, so three modules are named ahead of their areas. */
@Module({
  imports: [
    PlatformModule,
    AccountsModule,
    AuditReportsModule,
    TracksModule,
    ProductsModule,
    CatalogModule,
    MarketplaceModule,
    CommunityModule,
    OperationsModule,
    WebAppModule,
  ],
})
export class ApiModule {}
