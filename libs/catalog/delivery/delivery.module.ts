import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CoversModule } from '#libs/catalog/covers';
import { MediaModule } from '#libs/catalog/media';
import { TracksModule } from '#libs/catalog/tracks';
import { UploadsModule } from '#libs/catalog/uploads';
import { PicturesModule } from '#libs/platform/pictures';
import { StorageModule } from '#libs/platform/storage';
import { DeliveryFile } from './delivery-file.entity.js';
import { DeliveryFilesRepository } from './delivery-files.repository.js';
import { DeliveryFilesService } from './delivery-files.service.js';
import { DeliveryMaker } from './delivery-maker.js';
import { DeliverySweeper } from './delivery.sweeper.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([DeliveryFile]),
    CoversModule,
    MediaModule,
    PicturesModule,
    StorageModule,
    TracksModule,
    UploadsModule,
  ],
  providers: [DeliveryFilesRepository, DeliveryFilesService, DeliveryMaker, DeliverySweeper],
  exports: [DeliveryFilesService],
})
export class DeliveryModule {}
