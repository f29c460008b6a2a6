import { Module } from '@nestjs/common';
import { PlaybackModule } from '#libs/catalog/playback';
import { TracksModule } from '#libs/catalog/tracks';
import { PicturesModule } from '#libs/platform/pictures';
import { StorageModule } from '#libs/platform/storage';
import { CoverDeliveryService } from './cover-delivery.service.js';
import { CoversController } from './covers.controller.js';
import { CoversRepository } from './covers.repository.js';
import { CoversService } from './covers.service.js';
import { TagCoversService } from './tag-covers.service.js';

@Module({
  imports: [PicturesModule, PlaybackModule, StorageModule, TracksModule],
  controllers: [CoversController],
  providers: [CoverDeliveryService, CoversRepository, CoversService, TagCoversService],
  exports: [CoverDeliveryService, CoversService, TagCoversService],
})
export class CoversModule {}
