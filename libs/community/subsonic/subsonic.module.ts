import { Module } from '@nestjs/common';
import { AuthModule } from '#libs/accounts/auth';
import { CoversModule } from '#libs/catalog/covers';
import { EngagementModule } from '#libs/catalog/engagement';
import { PlaybackModule } from '#libs/catalog/playback';
import { PlaylistsModule } from '#libs/catalog/playlists';
import { ReleasesModule } from '#libs/catalog/releases';
import { OrdersModule } from '#libs/marketplace/orders';
import { ExtensionsController } from './extensions.controller.js';
import { BrowseController } from './library/browse.controller.js';
import { FoldersController } from './library/folders.controller.js';
import { LibraryRepository } from './library/library.repository.js';
import { LibraryService } from './library/library.service.js';
import { StarsController } from './library/stars.controller.js';
import { StarsService } from './library/stars.service.js';
import { CoverArtService } from './media/cover-art.service.js';
import { MediaController } from './media/media.controller.js';
import { SongFilesService } from './media/song-files.service.js';
import { OtherMethodsController } from './other-methods.controller.js';
import { SubsonicPlaylistsController } from './playlists/subsonic-playlists.controller.js';
import { SubsonicPlaylistsRepository } from './playlists/subsonic-playlists.repository.js';
import { SubsonicPlaylistsService } from './playlists/subsonic-playlists.service.js';
import { SystemController } from './system.controller.js';

/** OpenSubsonic, for music apps. It stores nothing, and changes things only through the catalogue's services. */
@Module({
  imports: [AuthModule, CoversModule, EngagementModule, OrdersModule, PlaybackModule, PlaylistsModule, ReleasesModule],
  controllers: [
    ExtensionsController,
    SystemController,
    BrowseController,
    FoldersController,
    StarsController,
    MediaController,
    SubsonicPlaylistsController,
    OtherMethodsController,
  ],
  providers: [
    CoverArtService,
    LibraryRepository,
    LibraryService,
    SongFilesService,
    StarsService,
    SubsonicPlaylistsRepository,
    SubsonicPlaylistsService,
  ],
})
export class SubsonicModule {}
