import { ApiProperty } from '@nestjs/swagger';
import { ReleaseView } from '#libs/catalog/releases';
import { TrackView } from '#libs/catalog/tracks';
import { GenreView } from '../genres/genre.dto.js';

export class FrontPageView {
  @ApiProperty({ type: [TrackView] }) popular_tracks!: TrackView[];
  @ApiProperty({ type: [TrackView] }) new_tracks!: TrackView[];
  @ApiProperty({ type: [ReleaseView], description: 'The newest first.' }) releases!: ReleaseView[];
  @ApiProperty({ type: [GenreView], description: 'The largest first.' }) genres!: GenreView[];
}
