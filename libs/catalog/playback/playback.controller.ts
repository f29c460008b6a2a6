import { Controller, Get, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { TrackAccessQuery } from '#libs/catalog/tracks';
import { bytes, IdParam, wrapped } from '#libs/platform/http';
import { AudioRoute } from './audio-route.decorator.js';
import { PlaybackService } from './playback.service.js';
import { WaveformView } from './waveform-view.dto.js';

const NOT_READY = {
  409: {
    track_processing: 'Processing has not finished; wait for `Retry-After` seconds.',
    track_failed: 'Processing failed; only the original can be had.',
  },
};

@ApiTags('Playback')
@Controller('tracks/:id')
export class PlaybackController {
  constructor(private readonly playback: PlaybackService) {}

  @Get('download')
  @Access('open')
  @AudioRoute({
    id: 'downloadTrack',
    summary: 'Download the original file',
    description: 'For the owner, a licence holder, a download link, or anyone who can see a `downloadable` track.',
    errors: { 403: { forbidden: 'The caller may see the track but not download it.' } },
  })
  download(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: TrackAccessQuery,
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
    description: 'MP3. While the track is on sale, those with no licence get its first 30 seconds.',
    returns: bytes('audio/mpeg'),
    errors: NOT_READY,
  })
  stream(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: TrackAccessQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.playback.stream({ trackId, caller, query, request, response });
  }

  @Get('waveform')
  @Access('open')
  @AudioRoute({
    id: 'getTrackWaveform',
    summary: "Get a track's peaks, for drawing its waveform",
    returns: wrapped('waveform', WaveformView),
    errors: NOT_READY,
  })
  waveform(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() trackId: string,
    @Query() query: TrackAccessQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.playback.sendAsset({ trackId, caller, query, request, response }, 'waveform');
  }
}
