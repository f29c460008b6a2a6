import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JobsModule } from '#libs/platform/jobs';
import { StorageModule } from '#libs/platform/storage';
import { PictureLinks } from './picture-links.js';
import { PictureSender } from './picture-sender.js';
import { Picture } from './picture.entity.js';
import { PicturesRepository } from './pictures.repository.js';
import { PicturesService } from './pictures.service.js';

const PROVIDERS = [PictureLinks, PictureSender, PicturesRepository, PicturesService];

@Module({
  imports: [TypeOrmModule.forFeature([Picture]), JobsModule, StorageModule],
  providers: PROVIDERS,
  exports: PROVIDERS,
})
export class PicturesModule {}
