import { Controller, Get, Param, Query, Req, Res } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { bytes, IdParam } from '#libs/platform/http';
import { AudioRoute } from './audio-route.decorator.js';
import { HlsService } from './hls.service.js';
import { LINK_ERRORS } from './playback-access.service.js';
import { PinnedFileQuery } from './playback-query.dto.js';

@ApiTags('Playback')
@Controller('tracks/:id/hls')
export class HlsController {
  constructor(private readonly hls: HlsService) {}

  @Get(':name')
  @Access('open')
  @ApiParam({ name: 'name', type: String, example: 'master.m3u8', description: 'The playlists name the other files.' })
  @AudioRoute({
    id: 'getTrackHlsFile',
    summary: 'Play a track by HLS',
    description: 'AAC at 160 and 96 kbit/s, under the same rights as the MP3. Start at `hls_url`. It counts no play.',
    returns: bytes('*/*'),
    errors: LINK_ERRORS,
  })
  file(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Param('name') name: string,
    @Query() query: PinnedFileQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.hls.send({ trackId, caller, query, request, response }, name);
  }
}
