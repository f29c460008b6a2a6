import { Controller, Delete, Get, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { AudioRoute } from '#libs/catalog/playback';
import { TAKEN_DOWN_ERRORS, TrackEditorLookup, TrackOwnerLookup } from '#libs/catalog/tracks';
import { bytes, IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { FILE_UPLOAD_ERRORS } from '../upload-errors.js';
import { ATTACHMENT_ERRORS } from './attachment-intake.service.js';
import { type AttachmentPage, AttachmentUploadInput, AttachmentView } from './attachment.dto.js';
import { AttachmentsService } from './attachments.service.js';

const EDITORS = "the track's owner, its editors or an admin";

@ApiTags('Tracks')
@Controller('tracks/:id/attachments')
export class AttachmentsController {
  constructor(private readonly attachments: AttachmentsService) {}

  @Post()
  @OwnerAccess(TrackOwnerLookup, { verifiedEmail: true })
  @Route({
    id: 'uploadAttachment',
    summary: 'Attach stems or another file to a track',
    description: 'For a large file, use tus with `track_id` and `kind` in the metadata.',
    status: 201,
    returns: wrapped('attachment', AttachmentView),
    errors: { ...FILE_UPLOAD_ERRORS, 409: ATTACHMENT_ERRORS },
    body: 'stream',
    longRunning: true,
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: AttachmentUploadInput })
  async upload(
    @CurrentCaller() caller: Caller,
    @IdParam() trackId: string,
    @Req() form: Request,
  ): Promise<{ attachment: AttachmentView }> {
    return { attachment: await this.attachments.upload(caller, trackId, form) };
  }

  @Get()
  @OwnerAccess(TrackEditorLookup)
  @Route({
    id: 'listAttachments',
    summary: "List a track's attachments",
    allowed: EDITORS,
    returns: paged('attachments', AttachmentView),
    errors: TAKEN_DOWN_ERRORS,
  })
  list(
    @CurrentCaller() caller: Caller,
    @IdParam() trackId: string,
    @Query() query: PageQuery,
  ): Promise<AttachmentPage> {
    return this.attachments.list(caller, trackId, query);
  }

  @Get(':attachment_id/download')
  @OwnerAccess(TrackEditorLookup)
  @AudioRoute({
    id: 'downloadAttachment',
    summary: 'Download an attachment',
    description: 'Buyers get their stems from the marketplace instead.',
    allowed: EDITORS,
    returns: bytes('application/octet-stream'),
  })
  download(
    @CurrentCaller() caller: Caller,
    @IdParam() trackId: string,
    @IdParam('attachment_id') id: string,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.attachments.send(caller, trackId, id, request, response);
  }

  @Delete(':attachment_id')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'deleteAttachment',
    summary: 'Delete an attachment',
    description: 'Buyers keep the stems that they ordered. A product that sells stems pauses while there are none.',
    status: 204,
    errors: TAKEN_DOWN_ERRORS,
  })
  delete(
    @CurrentCaller() caller: Caller,
    @IdParam() trackId: string,
    @IdParam('attachment_id') id: string,
  ): Promise<void> {
    return this.attachments.delete(caller, trackId, id);
  }
}
