import { Controller, Delete, Get, Put, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { PictureQuery, PictureRoute, PictureUploadRoute } from '#libs/platform/pictures';
import { PlaylistOwnerLookup } from '../playlist-owner-lookup.js';
import { PlaylistView } from '../playlist.dto.js';
import { PlaylistCoverService } from './playlist-cover.service.js';

@ApiTags('Playlists')
@Controller('playlists/:id/cover')
export class PlaylistCoverController {
  constructor(private readonly covers: PlaylistCoverService) {}

  @Get()
  @Access('open')
  @PictureRoute({
    id: 'getPlaylistCover',
    summary: "Get a playlist's uploaded cover",
    description: '404 when there is none.',
  })
  get(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PictureQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.covers.send(caller, id, { query, request, response });
  }

  @Put()
  @OwnerAccess(PlaylistOwnerLookup)
  @PictureUploadRoute({
    id: 'setPlaylistCover',
    summary: "Upload a playlist's cover",
    returns: wrapped('playlist', PlaylistView),
  })
  async set(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() form: Request,
  ): Promise<{ playlist: PlaylistView }> {
    return { playlist: await this.covers.upload(caller, id, form) };
  }

  @Delete()
  @OwnerAccess(PlaylistOwnerLookup)
  @Route({ id: 'deletePlaylistCover', summary: "Remove a playlist's uploaded cover", status: 204 })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.covers.delete(caller, id);
  }
}
