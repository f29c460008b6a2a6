import { Module } from '@nestjs/common';
import { DiscoveryModule } from './discovery/index.js';
import { FeedModule } from './feed/index.js';
import { FollowsModule } from './follows/index.js';
import { SubsonicModule } from './subsonic/index.js';

@Module({ imports: [FollowsModule, FeedModule, DiscoveryModule, SubsonicModule] })
export class CommunityModule {}
