import { Controller, Post, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { TrackEditorLookup, TrackView } from '#libs/catalog/tracks';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { UPLOAD_ERRORS } from './upload-errors.js';
import { AudioUploadInput, TrackUploadInput } from './upload-form.dto.js';
import { UploadsService } from './uploads.service.js';

const UPLOAD_ROUTE = {
  status: 201,
  returns: wrapped('track', TrackView),
  errors: UPLOAD_ERRORS,
  body: 'stream',
  longRunning: true,
} as const;

@ApiTags('Tracks')
@Controller('tracks')
export class UploadsController {
  constructor(private readonly uploads: UploadsService) {}

  @Post()
  @Access('creator', { verifiedEmail: true })
  @Route({
    ...UPLOAD_ROUTE,
    id: 'uploadTrack',
    summary: 'Upload a track',
    description: 'Form values win over tags, and tags over the file name. The track starts as `processing`.',
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: TrackUploadInput })
  async create(@CurrentCaller() caller: Caller, @Req() form: Request): Promise<{ track: TrackView }> {
    return { track: await this.uploads.upload(caller, form) };
  }

  @Post(':id/versions')
  @OwnerAccess(TrackEditorLookup, { verifiedEmail: true })
  @Route({
    ...UPLOAD_ROUTE,
    id: 'uploadTrackVersion',
    summary: "Replace a track's audio",
    allowed: "the track's owner, its editors or an admin",
    description: 'The earlier versions are kept, and buyers keep the one they bought.',
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: AudioUploadInput })
  async addVersion(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() form: Request,
  ): Promise<{ track: TrackView }> {
    return { track: await this.uploads.upload(caller, form, id) };
  }
}
