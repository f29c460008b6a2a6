import { Module } from '@nestjs/common';
import { TracksModule } from '#libs/catalog/tracks';
import { StorageModule } from '#libs/platform/storage';
import { DownloadService } from './download.service.js';
import { FileSender } from './file-sender.js';
import { HlsController } from './hls.controller.js';
import { HlsService } from './hls.service.js';
import { PlaybackAccessService } from './playback-access.service.js';
import { PlayCounter } from './play-counter.js';
import { PlaybackController } from './playback.controller.js';
import { PlaybackService } from './playback.service.js';

@Module({
  imports: [StorageModule, TracksModule],
  controllers: [PlaybackController, HlsController],
  providers: [PlayCounter, FileSender, DownloadService, PlaybackAccessService, PlaybackService, HlsService],
  exports: [DownloadService, FileSender, PlaybackAccessService, PlaybackService, PlayCounter],
})
export class PlaybackModule {}
