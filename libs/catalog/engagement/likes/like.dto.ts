import { ApiProperty } from '@nestjs/swagger';
import type { TrackView } from '#libs/catalog/tracks';
import { ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';

export class LikeStateView {
  @ApiProperty({ type: Boolean, example: true, description: 'Whether the caller likes the track.' }) liked!: boolean;
  @ApiInteger(8, { description: 'How many people do.' }) count!: number;
}

export class LikeView {
  @ApiId() user_id!: string;
  @ApiText('example_user') username!: string;
  @ApiTime() created_at!: Date;
}

export class LikesView extends LikeStateView {
  @ApiProperty({ type: [LikeView] }) likes!: LikeView[];
  @ApiProperty({ type: String, nullable: true, example: null, description: 'Pass as `cursor` for the next page.' })
  next_cursor!: string | null;
}

export interface LikedTracksPage {
  tracks: TrackView[];
  next_cursor: string | null;
}
