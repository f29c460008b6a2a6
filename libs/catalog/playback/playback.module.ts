import { Module } from '@nestjs/common';
import { TracksModule } from '#libs/catalog/tracks';
import { StorageModule } from '#libs/platform/storage';
import { DownloadService } from './download.service.js';
import { FileSender } from './file-sender.js';
import { PlayCounter } from './play-counter.js';
import { PlaybackController } from './playback.controller.js';
import { PlaybackService } from './playback.service.js';

@Module({
  imports: [StorageModule, TracksModule],
  controllers: [PlaybackController],
  providers: [PlayCounter, FileSender, DownloadService, PlaybackService],
  exports: [DownloadService, PlaybackService],
})
export class PlaybackModule {}
