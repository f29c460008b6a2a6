import { ApiProperty } from '@nestjs/swagger';
import { PlaylistView } from '#libs/catalog/playlists';
import { ReleaseView } from '#libs/catalog/releases';
import { TrackView } from '#libs/catalog/tracks';
import { ApiChoice, ApiId, ApiTime } from '#libs/platform/http';
import { PUBLICATION_TYPES, type PublicationType } from './publication.entity.js';

export class FeedItemView {
  @ApiId({ description: 'That of the track, release or playlist.' }) id!: string;
  @ApiChoice(PUBLICATION_TYPES, { description: 'Names the one of the three fields that is not null.' })
  type!: PublicationType;
  @ApiTime({ description: 'When it first became public.' }) published_at!: Date;
  @ApiProperty({ type: TrackView, nullable: true }) track!: TrackView | null;
  @ApiProperty({ type: ReleaseView, nullable: true }) release!: ReleaseView | null;
  @ApiProperty({ type: PlaylistView, nullable: true }) playlist!: PlaylistView | null;
}

export interface FeedPage {
  items: FeedItemView[];
  next_cursor: string | null;
}
