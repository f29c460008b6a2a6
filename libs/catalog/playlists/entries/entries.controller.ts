import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route } from '#libs/platform/http';
import { EntriesService, MAX_ENTRIES } from './entries.service.js';
import { AddEntryInput, type EntriesPage, EntryView, MoveEntryInput, PlacedEntryView } from './entry.dto.js';

const EDITORS = "the playlist's owner, its editors or an admin";
const NOT_AN_EDITOR = { forbidden: 'The caller is neither the owner, an editor nor an admin.' };
const CHANGED = { playlist_changed: 'The playlist is no longer at the `revision` given.' };

@ApiTags('Playlists')
@Controller('playlists/:id/tracks')
export class EntriesController {
  constructor(private readonly entries: EntriesService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'listPlaylistTracks',
    summary: "List a playlist's entries in order",
    returns: paged('entries', EntryView),
  })
  list(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<EntriesPage> {
    return this.entries.list(caller, id, query);
  }

  @Post()
  @Access('user')
  @Route({
    id: 'addPlaylistTrack',
    summary: 'Add a track to a playlist',
    allowed: EDITORS,
    description: 'A private track stays hidden from the other people who see the playlist.',
    status: 201,
    returns: PlacedEntryView,
    errors: {
      403: NOT_AN_EDITOR,
      409: {
        ...CHANGED,
        track_already_in_playlist: 'A playlist holds a track once.',
        playlist_full: `It has ${MAX_ENTRIES} tracks.`,
      },
    },
  })
  add(@CurrentCaller() caller: Caller, @IdParam() id: string, @Body() input: AddEntryInput): Promise<PlacedEntryView> {
    return this.entries.add(caller, id, input);
  }

  @Put(':track_id')
  @Access('user')
  @Route({
    id: 'movePlaylistTrack',
    summary: 'Move a track within a playlist',
    allowed: EDITORS,
    returns: PlacedEntryView,
    errors: { 403: NOT_AN_EDITOR, 409: CHANGED },
  })
  move(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @IdParam('track_id') trackId: string,
    @Body() input: MoveEntryInput,
  ): Promise<PlacedEntryView> {
    return this.entries.move(caller, id, trackId, input);
  }

  @Delete(':track_id')
  @Access('user')
  @Route({
    id: 'removePlaylistTrack',
    summary: 'Take a track out of a playlist',
    allowed: EDITORS,
    status: 204,
    errors: { 403: NOT_AN_EDITOR },
  })
  remove(@CurrentCaller() caller: Caller, @IdParam() id: string, @IdParam('track_id') trackId: string): Promise<void> {
    return this.entries.remove(caller, id, trackId);
  }
}
