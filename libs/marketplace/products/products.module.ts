import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { DeliveryModule } from '#libs/catalog/delivery';
import { TrackPriceRegistry, TracksModule } from '#libs/catalog/tracks';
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
  imports: [TypeOrmModule.forFeature([Product]), AuditModule, DeliveryModule, TracksModule, UsersModule],
  controllers: [ProductsController],
  providers: [
    ProductFilesRepository,
    ProductFilesService,
    ProductHooks,
    OffersRepository,
    ProductListRepository,
    ProductsRepository,
    ProductsService,
  ],
  exports: [ProductHooks, OffersRepository],
})
export class ProductsModule {
  constructor(prices: TrackPriceRegistry) {
    prices.register(offersOfTrack);
  }
}
