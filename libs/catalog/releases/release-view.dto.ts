import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import { TrackView, VISIBILITIES, type Visibility } from '#libs/catalog/tracks';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, EXAMPLE_ID } from '#libs/platform/http';
import { RELEASE_TYPES, type ReleaseType } from './release.entity.js';

export class ReleaseView {
  @ApiId() id!: string;
  @ApiId() owner_id!: string;
  @ApiProperty({ type: UserSummaryView }) owner!: UserSummaryView;
  @ApiText('Harbour Lights') title!: string;
  @ApiChoice(RELEASE_TYPES) type!: ReleaseType;
  @ApiProperty({ type: String, format: 'date', example: '2027-01-15', nullable: true }) release_date!: string | null;
  @ApiText('Recorded in one winter.', { nullable: true }) description!: string | null;
  @ApiChoice(VISIBILITIES) visibility!: Visibility;
  @ApiInteger(4, { description: 'Rises with each edit of the details, the track list or the cover.' })
  revision!: number;
  @ApiProperty({ type: [String], example: [EXAMPLE_ID], description: 'The tracks that the caller can see, in order.' })
  track_ids!: string[];
  @ApiInteger(1, { description: 'The number of those tracks.' }) track_count!: number;
  @ApiProperty({ type: Number, example: 214.6, description: 'Their full length.' }) duration_seconds!: number;
  @ApiText(`https://veza.example.com/api/v1/releases/${EXAMPLE_ID}/cover`, {
    nullable: true,
    description: 'The uploaded cover, or else that of the first of those tracks that has one.',
  })
  cover_url!: string | null;
  @ApiTime() created_at!: Date;
  @ApiTime() updated_at!: Date;
}

export class ReleaseWithTracksView extends ReleaseView {
  @ApiProperty({ type: [TrackView], description: 'In the order of `track_ids`.' }) tracks!: TrackView[];
}

export interface ReleasesPage {
  releases: ReleaseView[];
  next_cursor: string | null;
}
