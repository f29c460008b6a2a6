import { ApiProperty } from '@nestjs/swagger';
import { hasPublicProfile } from '#libs/accounts/users';
import {
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  EnumField,
  IntField,
  NumberField,
  PageQuery,
  StringField,
} from '#libs/platform/http';
import type { TrackComment } from './track-comment.entity.js';

const EXAMPLE_BODY = 'The bass comes in too early here.';
const SORTS = ['newest', 'moment'] as const;
const HIDDEN_IF_PRIVATE = { nullable: true, description: 'Null for a private profile.' };
const WEEK_IN_SECONDS = 604_800;

export class UpdateCommentInput {
  @StringField({ maxLength: 2000, example: EXAMPLE_BODY }) body!: string;
}

export class CreateCommentInput extends UpdateCommentInput {
  @NumberField({
    min: 0,
    max: WEEK_IN_SECONDS,
    example: 0.25,
    optional: true,
    ifNull: 'ignore',
    description: 'The moment of the current audio version that the comment is pinned to.',
  })
  at_seconds?: number;
}

const ShareField = StringField({
  maxLength: 100,
  example: '',
  optional: true,
  description: 'The token of a share link.',
});

export class ShareQuery {
  @ShareField share?: string;
}

export class CommentListQuery extends PageQuery {
  @ShareField share?: string;

  @EnumField(SORTS, {
    optional: true,
    description: '`newest` unless given. `moment` lists the pinned comments of one audio version, in playing order.',
  })
  sort?: (typeof SORTS)[number];

  @IntField({
    min: 1,
    max: 1_000_000,
    example: 1,
    optional: true,
    description: 'The audio version for `sort=moment`; the current one unless given.',
  })
  version?: number;
}

export class CommentView {
  @ApiId() id!: string;
  @ApiId() track_id!: string;
  @ApiId() author_id!: string;
  @ApiText('example_user') author_username!: string;
  @ApiText('Example User', HIDDEN_IF_PRIVATE) author_display_name!: string | null;
  @ApiText('https://example.com/avatar.png', HIDDEN_IF_PRIVATE) author_avatar_url!: string | null;
  @ApiText(EXAMPLE_BODY) body!: string;
  @ApiInteger(1, { description: 'The audio version that it was written about.' }) version!: number;
  @ApiProperty({ type: Number, example: 42.5, nullable: true }) at_seconds!: number | null;
  @ApiTime() created_at!: Date;
  @ApiTime({ nullable: true }) edited_at!: Date | null;
}

export function toCommentView(comment: TrackComment): CommentView {
  const profile = hasPublicProfile(comment.author) ? comment.author : undefined;
  return {
    id: comment.id,
    track_id: comment.trackId,
    author_id: comment.authorId,
    author_username: comment.author.username,
    author_display_name: profile?.displayName ?? null,
    author_avatar_url: profile?.avatarUrl ?? null,
    body: comment.body,
    version: comment.version,
    at_seconds: comment.atSeconds,
    created_at: comment.createdAt,
    edited_at: comment.editedAt,
  };
}

export interface CommentsPage {
  comments: CommentView[];
  next_cursor: string | null;
}
