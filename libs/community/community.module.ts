import { Module } from '@nestjs/common';
import { CreatorStatsModule } from './creator-stats/index.js';
import { DiscoveryModule } from './discovery/index.js';
import { FeedModule } from './feed/index.js';
import { FollowsModule } from './follows/index.js';
import { NotificationsModule } from './notifications/index.js';
import { ListeningHistoryModule } from './history/index.js';
import { SubsonicModule } from './subsonic/index.js';

@Module({
  imports: [
    FollowsModule,
    NotificationsModule,
    FeedModule,
    DiscoveryModule,
    CreatorStatsModule,
    ListeningHistoryModule,
    SubsonicModule,
  ],
})
export class CommunityModule {}
