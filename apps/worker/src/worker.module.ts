import { Module } from '@nestjs/common';
import { AccountsModule } from '#libs/accounts';
import { CatalogModule } from '#libs/catalog';
import { CommunityModule } from '#libs/community';
import { MarketplaceModule } from '#libs/marketplace';
import { OperationsModule } from '#libs/operations';
import { PlatformModule } from '#libs/platform';

/** Every area, because each registers its own jobs. */
@Module({
  imports: [PlatformModule, AccountsModule, CatalogModule, MarketplaceModule, CommunityModule, OperationsModule],
})
export class WorkerModule {}
