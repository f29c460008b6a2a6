import { Module } from '@nestjs/common';
import { DeliveryModule } from './delivery/index.js';
import { EngagementModule } from './engagement/index.js';
import { PlaybackModule } from './playback/index.js';
import { PlaylistsModule } from './playlists/index.js';
import { ReleasesModule } from './releases/index.js';
import { SearchModule } from './search/index.js';
import { TracksModule } from './tracks/index.js';
import { UploadsModule } from './uploads/index.js';

@Module({
  imports: [
    TracksModule,
    EngagementModule,
    PlaylistsModule,
    ReleasesModule,
    UploadsModule,
    PlaybackModule,
    DeliveryModule,
    SearchModule,
  ],
})
export class CatalogModule {}
