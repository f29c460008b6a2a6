import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { TracksModule } from '#libs/catalog/tracks';
import { EventsModule } from '#libs/platform/events';
import { PicturesModule } from '#libs/platform/pictures';
import { CollaboratorsController } from './collaborators/collaborators.controller.js';
import { CollaboratorsRepository } from './collaborators/collaborators.repository.js';
import { CollaboratorsService } from './collaborators/collaborators.service.js';
import { PlaylistCollaborator } from './collaborators/playlist-collaborator.entity.js';
import { PlaylistCoverController } from './cover/playlist-cover.controller.js';
import { PlaylistCoverService } from './cover/playlist-cover.service.js';
import { EntriesController } from './entries/entries.controller.js';
import { EntriesRepository } from './entries/entries.repository.js';
import { EntriesService } from './entries/entries.service.js';
import { PlaylistEntry } from './entries/playlist-entry.entity.js';
import { PlaylistCardsRepository } from './playlist-cards.repository.js';
import { PlaylistListRepository } from './playlist-list.repository.js';
import { PlaylistOwnerLookup } from './playlist-owner-lookup.js';
import { PlaylistPresenter } from './playlist-presenter.js';
import { Playlist } from './playlist.entity.js';
import { PlaylistsPersonalData } from './playlists-personal-data.js';
import { PlaylistsController } from './playlists.controller.js';
import { PlaylistsRepository } from './playlists.repository.js';
import { PlaylistsService } from './playlists.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Playlist, PlaylistEntry, PlaylistCollaborator]),
    AuditModule,
    EventsModule,
    PicturesModule,
    TracksModule,
    UsersModule,
  ],
  controllers: [PlaylistsController, EntriesController, CollaboratorsController, PlaylistCoverController],
  providers: [
    CollaboratorsRepository,
    CollaboratorsService,
    EntriesRepository,
    EntriesService,
    PlaylistCardsRepository,
    PlaylistCoverService,
    PlaylistListRepository,
    PlaylistOwnerLookup,
    PlaylistPresenter,
    PlaylistsPersonalData,
    PlaylistsRepository,
    PlaylistsService,
  ],
  exports: [EntriesService, PlaylistCoverService, PlaylistPresenter, PlaylistsRepository, PlaylistsService],
})
export class PlaylistsModule {}
