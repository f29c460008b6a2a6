import { ApiProperty } from '@nestjs/swagger';
import { TrackView } from '#libs/catalog/tracks';
import { ApiInteger, ApiTime } from '#libs/platform/http';

export class PlayedTrackView {
  @ApiProperty({ type: TrackView }) track!: TrackView;
  @ApiTime({ description: 'The latest play.' }) played_at!: Date;
  @ApiInteger(3, { description: "The caller's own plays of it." }) plays!: number;
}

export interface HistoryPage {
  history: PlayedTrackView[];
  next_cursor: string | null;
}
