import { Controller, Get, Post, Query, Req, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { TAKEN_DOWN_ERRORS, TrackAccessQuery } from '#libs/catalog/tracks';
import { bytes, IdParam, Route, wrapped } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { AudioRoute } from './audio-route.decorator.js';
import { LINK_ERRORS, PLAYBACK_ERRORS } from './playback-access.service.js';
import { PinnedFileQuery, StreamQuery } from './playback-query.dto.js';
import { PlaybackService } from './playback.service.js';
import { WaveformView } from './waveform-view.dto.js';

@ApiTags('Playback')
@Controller('tracks/:id')
export class PlaybackController {
  constructor(private readonly playback: PlaybackService) {}

  @Get('download')
  @Access('open')
  @AudioRoute({
    id: 'downloadTrack',
    summary: 'Download the original file',
    description:
      'For the owner, a licence that includes `original`, a download link, or anyone who can see a `downloadable` track.',
    errors: {
      ...LINK_ERRORS,
      403: { forbidden: 'The caller may see the track but not download it, or their purchase is being refunded.' },
    },
  })
  download(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: PinnedFileQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.playback.download({ trackId, caller, query, request, response });
  }

  @Get('stream')
  @Access('open')
  @AudioRoute({
    id: 'streamTrack',
    summary: 'Play a track',
    description: 'MP3. The public may get a preview: see `public_playback`.',
    returns: bytes('audio/mpeg'),
    errors: PLAYBACK_ERRORS,
  })
  @ApiResponse({
    status: 307,
    description: 'Only to an `<audio>` or `<video>` element that gave no `file`: the same URL with one.',
    headers: { Location: { description: 'Relative to the request.', schema: { type: 'string' } } },
  })
  stream(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: StreamQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.playback.stream({ trackId, caller, query, request, response }, query.count);
  }

  @Post('plays')
  @Access('open')
  @PlaybackRateLimit()
  @Route({
    id: 'reportPlay',
    summary: 'Report a play',
    description: 'For a player that uses HLS or `count=false`. A listener counts once in 30 minutes, however reported.',
    status: 204,
    errors: { ...PLAYBACK_ERRORS, ...TAKEN_DOWN_ERRORS },
    headers: { 409: ['Retry-After'] },
  })
  reportPlay(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: TrackAccessQuery,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    return this.playback.reportPlay({ trackId, caller, query, request, response });
  }

  @Get('waveform')
  @Access('open')
  @AudioRoute({
    id: 'getTrackWaveform',
    summary: "Get a track's peaks, for drawing its waveform",
    returns: wrapped('waveform', WaveformView),
    errors: PLAYBACK_ERRORS,
  })
  waveform(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: TrackAccessQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.playback.waveform({ trackId, caller, query, request, response });
  }
}
