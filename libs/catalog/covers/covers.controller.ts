import { Controller, Delete, Get, Put, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { TAKEN_DOWN_ERRORS, TrackOwnerLookup, TrackView } from '#libs/catalog/tracks';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { PictureRoute, PictureUploadRoute } from '#libs/platform/pictures';
import { CoverDeliveryService } from './cover-delivery.service.js';
import { TrackCoverQuery } from './cover.dto.js';
import { CoversService } from './covers.service.js';

@ApiTags('Tracks')
@Controller('tracks/:id/cover')
export class CoversController {
  constructor(
    private readonly covers: CoversService,
    private readonly delivery: CoverDeliveryService,
  ) {}

  @Get()
  @Access('open')
  @PictureRoute({
    id: 'getTrackCover',
    summary: "Get a track's cover",
    description: 'The uploaded picture, or else the one in its tags. JPEG or WebP; 404 when there is none.',
    errors: {
      ...TAKEN_DOWN_ERRORS,
      409: {
        track_processing: 'The tags have not been read yet; wait for `Retry-After` seconds.',
        track_failed: 'Processing failed, and no cover has been uploaded.',
      },
    },
  })
  get(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: TrackCoverQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.delivery.send({ trackId, caller, query, request, response });
  }

  @Put()
  @OwnerAccess(TrackOwnerLookup)
  @PictureUploadRoute({
    id: 'setTrackCover',
    summary: "Upload a track's cover",
    description: 'It replaces the picture from the tags, for every audio version.',
    returns: wrapped('track', TrackView),
  })
  async set(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() form: Request,
  ): Promise<{ track: TrackView }> {
    return { track: await this.covers.upload(caller, id, form) };
  }

  @Delete()
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'deleteTrackCover',
    summary: "Remove a track's cover",
    description: 'Whether it was uploaded or came from the tags. The original audio file is not changed.',
    status: 204,
  })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.covers.delete(caller, id);
  }
}
