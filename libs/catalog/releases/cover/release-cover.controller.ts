import { Controller, Delete, Get, Put, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { PictureQuery, PictureRoute, PictureUploadRoute } from '#libs/platform/pictures';
import { ReleaseOwnerLookup } from '../release-owner-lookup.js';
import { ReleaseWithTracksView } from '../release-view.dto.js';
import { ReleaseCoverService } from './release-cover.service.js';

@ApiTags('Releases')
@Controller('releases/:id/cover')
export class ReleaseCoverController {
  constructor(private readonly covers: ReleaseCoverService) {}

  @Get()
  @Access('open')
  @PictureRoute({
    id: 'getReleaseCover',
    summary: "Get a release's uploaded cover",
    description: '404 when there is none: `cover_url` then points to the cover of a track.',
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
  @OwnerAccess(ReleaseOwnerLookup)
  @PictureUploadRoute({
    id: 'setReleaseCover',
    summary: "Upload a release's cover",
    returns: wrapped('release', ReleaseWithTracksView),
  })
  async set(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() form: Request,
  ): Promise<{ release: ReleaseWithTracksView }> {
    return { release: await this.covers.upload(caller, id, form) };
  }

  @Delete()
  @OwnerAccess(ReleaseOwnerLookup)
  @Route({ id: 'deleteReleaseCover', summary: "Remove a release's uploaded cover", status: 204 })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.covers.delete(caller, id);
  }
}
