import { Controller, Delete, Get, Head, Options, Patch, Post, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import { API_PREFIX, IdParam, Problem, reportIgnored, Route, wrapped } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { UPLOAD_ERRORS } from '../upload-errors.js';
import { MAX_OPEN_UPLOADS, ResumableUploadsService } from './resumable-uploads.service.js';
import {
  requireTusVersion,
  hasUploadBody,
  readByteCount,
  BYTES_TYPE,
  setProgressHeaders,
  PROGRESS_HEADERS,
  TUS_EXTENSIONS,
  TUS_VERSION,
} from './tus-headers.js';
import { METADATA_FIELDS, parseMetadata } from './tus-metadata.js';
import { TusBytesRoute, TusRoute } from './tus-route.decorator.js';
import { toUploadView, UploadView } from './upload.dto.js';

const UPLOADER_ONLY = 'the user who started the upload';
const BYTE_COUNT = { required: true, schema: { type: 'integer', minimum: 0 } };

/** The tus resumable upload protocol, https://tus.io/protocols/resumable-upload. */
@ApiTags('Tracks')
@Controller('uploads')
export class TusController {
  constructor(
    private readonly settings: Settings,
    private readonly uploads: ResumableUploadsService,
  ) {}

  @Options()
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'describeUploads',
    summary: 'Learn the tus version, extensions and size limit',
    status: 204,
    headers: { all: ['Tus-Resumable'], 204: ['Tus-Version', 'Tus-Extension', 'Tus-Max-Size'] },
  })
  describe(@Res({ passthrough: true }) response: Response): void {
    response.set({
      'Tus-Version': TUS_VERSION,
      'Tus-Extension': TUS_EXTENSIONS,
      'Tus-Max-Size': this.settings.MAX_UPLOAD_BYTES,
    });
  }

  @Post()
  @Access('user', { verifiedEmail: true })
  @TusBytesRoute({
    id: 'createUpload',
    summary: 'Start a resumable upload',
    description: 'The tus endpoint. `Location` is the URL to which the bytes go.',
    allowed: 'for a new track, any role but `user`; for a new version, the owner of the track or an admin',
    status: 201,
    otherFields: METADATA_FIELDS,
    headers: ['Location', ...PROGRESS_HEADERS],
    errors: {
      404: { not_found: 'The `track_id` names no track that the caller can see.' },
      429: {
        ...UPLOAD_ERRORS[429],
        too_many_unfinished_uploads: `The caller has ${MAX_OPEN_UPLOADS} unfinished uploads.`,
      },
    },
  })
  @ApiHeader({ name: 'Upload-Length', ...BYTE_COUNT })
  @ApiHeader({
    name: 'Upload-Metadata',
    required: false,
    description:
      '`filename`, and either track fields or the `track_id` of the track that gets a new version, or with `kind` an attachment. Other keys are ignored.',
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    requireTusVersion(request, response);
    const size = readByteCount(request, 'Upload-Length');
    const body = hasUploadBody(request) ? request : undefined;
    const metadata = request.get('Upload-Metadata') ?? '';
    const upload = await this.uploads.create(caller, size, metadata, body);
    reportIgnored(response, parseMetadata(metadata).ignored);
    setProgressHeaders(response.location(`${this.settings.PUBLIC_URL}${API_PREFIX}/uploads/${upload.id}`), upload);
  }

  @Head(':id')
  @Access('user')
  @PlaybackRateLimit()
  @TusRoute({
    id: 'getUploadOffset',
    summary: 'Learn in `Upload-Offset` where to resume',
    allowed: UPLOADER_ONLY,
    headers: [...PROGRESS_HEADERS, 'Upload-Metadata'],
  })
  async offset(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    requireTusVersion(request, response);
    const upload = await this.uploads.find(caller, id);
    setProgressHeaders(response, upload);
    if (upload.metadata) response.set('Upload-Metadata', upload.metadata);
  }

  @Get(':id')
  @Access('user')
  @Route({
    id: 'getUpload',
    summary: "Read an upload's progress and track",
    allowed: UPLOADER_ONLY,
    returns: wrapped('upload', UploadView),
    headers: { all: ['Tus-Resumable'] },
  })
  async get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ upload: UploadView }> {
    return { upload: toUploadView(await this.uploads.find(caller, id)) };
  }

  @Patch(':id')
  @Access('user', { verifiedEmail: true })
  @PlaybackRateLimit()
  @TusBytesRoute({
    id: 'appendToUpload',
    summary: 'Send bytes of a resumable upload',
    allowed: UPLOADER_ONLY,
    description: 'The answer to the last bytes names the track in `Veza-Track-Id`.',
    status: 204,
    headers: PROGRESS_HEADERS,
  })
  @ApiHeader({ name: 'Upload-Offset', ...BYTE_COUNT })
  async append(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    requireTusVersion(request, response);
    if (!hasUploadBody(request)) throw new Problem(415, 'unsupported_media_type', `Send Content-Type: ${BYTES_TYPE}.`);
    setProgressHeaders(
      response,
      await this.uploads.append(caller, id, readByteCount(request, 'Upload-Offset'), request),
    );
  }

  @Delete(':id')
  @Access('user')
  @TusRoute({ id: 'deleteUpload', summary: 'Give up a resumable upload', allowed: UPLOADER_ONLY, status: 204 })
  async terminate(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    requireTusVersion(request, response);
    await this.uploads.terminate(caller, id);
  }
}
