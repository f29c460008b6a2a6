import { Module } from '@nestjs/common';
import { UsersModule } from '#libs/accounts/users';
import { PlaylistsModule } from '#libs/catalog/playlists';
import { ReleasesModule } from '#libs/catalog/releases';
import { TracksModule } from '#libs/catalog/tracks';
import { PagePreviewService } from './page-preview.service.js';
import { WebAppController } from './web-app.controller.js';
import { WebPageService } from './web-page.service.js';

@Module({
  imports: [PlaylistsModule, ReleasesModule, TracksModule, UsersModule],
  controllers: [WebAppController],
  providers: [PagePreviewService, WebPageService],
})
export class WebAppModule {}
