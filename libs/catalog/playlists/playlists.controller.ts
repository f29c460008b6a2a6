import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { PlaylistOwnerLookup } from './playlist-owner-lookup.js';
import {
  CreatePlaylistInput,
  PlaylistListQuery,
  type PlaylistsPage,
  PlaylistView,
  PlaylistWithEntriesView,
  UpdatePlaylistInput,
} from './playlist.dto.js';
import { PlaylistsService } from './playlists.service.js';

const PLAYLIST = wrapped('playlist', PlaylistView);

@ApiTags('Playlists')
@Controller('playlists')
export class PlaylistsController {
  constructor(private readonly playlists: PlaylistsService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'listPlaylists',
    summary: 'List playlists',
    description: 'The public ones, and those that the caller owns or collaborates on.',
    returns: paged('playlists', PlaylistView),
  })
  list(@CurrentCaller() caller: Caller | undefined, @Query() query: PlaylistListQuery): Promise<PlaylistsPage> {
    return this.playlists.list(caller, query);
  }

  @Get(':id')
  @Access('open')
  @Route({
    id: 'getPlaylist',
    summary: 'Read a playlist with its entries',
    description: 'Tracks that the caller cannot see are left out, and are not counted.',
    returns: wrapped('playlist', PlaylistWithEntriesView),
  })
  async get(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
  ): Promise<{ playlist: PlaylistWithEntriesView }> {
    return { playlist: await this.playlists.get(caller, id) };
  }

  @Post()
  @Access('user')
  @Route({
    id: 'createPlaylist',
    summary: 'Make a playlist',
    status: 201,
    returns: PLAYLIST,
    errors: { 403: { forbidden: 'The account has just been deleted.' } },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() input: CreatePlaylistInput,
  ): Promise<{ playlist: PlaylistView }> {
    return { playlist: await this.playlists.create(caller, input) };
  }

  @Put(':id')
  @OwnerAccess(PlaylistOwnerLookup)
  @Route({
    id: 'updatePlaylist',
    summary: 'Change a playlist',
    description: 'A field that is left out stays; null clears the description.',
    returns: PLAYLIST,
  })
  async update(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() changes: UpdatePlaylistInput,
  ): Promise<{ playlist: PlaylistView }> {
    return { playlist: await this.playlists.update(caller, id, changes) };
  }

  @Delete(':id')
  @OwnerAccess(PlaylistOwnerLookup)
  @Route({ id: 'deletePlaylist', summary: 'Delete a playlist', status: 204 })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.playlists.delete(caller, id);
  }
}
