import { Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { TrackOwnerLookup, TrackView } from '#libs/catalog/tracks';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { ReprocessingService } from './reprocessing.service.js';

@ApiTags('Tracks')
@Controller('tracks')
export class ProcessingController {
  constructor(private readonly reprocessing: ReprocessingService) {}

  @Post(':id/reprocess')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'reprocessTrack',
    summary: 'Process a failed track again',
    returns: wrapped('track', TrackView),
    errors: { 409: { track_not_failed: 'The track is ready or still processing.' } },
  })
  async reprocess(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ track: TrackView }> {
    return { track: await this.reprocessing.reprocess(caller, id) };
  }
}
