import { Module } from '@nestjs/common';
import { SubsonicModule } from './subsonic/index.js';

@Module({ imports: [SubsonicModule] })
export class CommunityModule {}
