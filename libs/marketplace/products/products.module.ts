import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { DeliveryModule } from '#libs/catalog/delivery';
import { ReleasesModule } from '#libs/catalog/releases';
import { TrackPriceRegistry, TracksModule } from '#libs/catalog/tracks';
import { ListingsRepository } from './listings/listings.repository.js';
import { ListingsService } from './listings/listings.service.js';
import { ReleaseListingsService } from './listings/release-listings.service.js';
import { OffersRepository } from './offers.repository.js';
import { ProductFilesRepository } from './product-files.repository.js';
import { ProductFilesService } from './product-files.service.js';
import { ProductHooks } from './product-hooks.js';
import { ProductListRepository } from './product-list.repository.js';
import { Product } from './product.entity.js';
import { ProductsController } from './products.controller.js';
import { ProductsRepository } from './products.repository.js';
import { ProductsService } from './products.service.js';
import { offersOfTrack } from './products.sql.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Product]),
    AuditModule,
    DeliveryModule,
    ReleasesModule,
    TracksModule,
    UsersModule,
  ],
  controllers: [ProductsController],
  providers: [
    ListingsRepository,
    ListingsService,
    ReleaseListingsService,
    ProductFilesRepository,
    ProductFilesService,
    ProductHooks,
    OffersRepository,
    ProductListRepository,
    ProductsRepository,
    ProductsService,
  ],
  exports: [ListingsService, ReleaseListingsService, ProductHooks, OffersRepository],
})
export class ProductsModule {
  constructor(prices: TrackPriceRegistry) {
    prices.register(offersOfTrack);
  }
}
