import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { TrackOwnerLookup } from './access/track-owner-lookup.js';
import { TrackListQuery } from './track-filters.dto.js';
import { TrackInput } from './track-input.dto.js';
import { type TrackPage, TrackView } from './track-view.dto.js';
import { TracksService } from './tracks.service.js';

@ApiTags('Tracks')
@Controller('tracks')
export class TracksController {
  constructor(private readonly tracks: TracksService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'listTracks',
    summary: 'List and search tracks',
    description: 'Public tracks, and the private ones that the caller owns or works on.',
    returns: paged('tracks', TrackView),
  })
  list(@CurrentCaller() caller: Caller | undefined, @Query() query: TrackListQuery): Promise<TrackPage> {
    return this.tracks.list(caller, query);
  }

  @Get(':id')
  @Access('open')
  @Route({
    id: 'getTrack',
    summary: 'Read a track',
    description: 'A buyer sees the audio version that they hold, even of a private track.',
    returns: wrapped('track', TrackView),
  })
  async get(@CurrentCaller() caller: Caller | undefined, @IdParam() id: string): Promise<{ track: TrackView }> {
    return { track: await this.tracks.get(caller, id) };
  }

  @Put(':id')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'updateTrack',
    summary: 'Change a track',
    description: 'A field that is left out stays; null clears it. Making a public track private pauses its products.',
    returns: wrapped('track', TrackView),
    errors: { 409: { track_on_sale: '`downloadable` cannot be switched on while the track is on sale.' } },
  })
  async update(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: TrackInput,
  ): Promise<{ track: TrackView }> {
    return { track: await this.tracks.update(caller, id, input) };
  }

  @Delete(':id')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'deleteTrack',
    summary: 'Delete a track',
    description: 'Its products are withdrawn and its share links end. Buyers keep the version that they bought.',
    status: 204,
  })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.tracks.delete(caller, id);
  }
}
