import { ApiProperty } from '@nestjs/swagger';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  DateField,
  EnumField,
  EXAMPLE_ID,
  IntField,
  StringField,
} from '#libs/platform/http';
import { TrackView } from '../track-view.dto.js';
import { SHARE_PERMISSIONS, type SharePermission, type TrackShare } from './track-share.entity.js';

export const EXAMPLE_TOKEN = 'mJ0x7Qe2vB9kLw4sT1yZc8HdN5rGa3Uf';
const TRACKS_URL = 'https://veza.example.com/api/v1/tracks';

export class ShareInput {
  @EnumField(SHARE_PERMISSIONS, { optional: true, description: '`stream` unless given.' })
  permission?: SharePermission;

  @DateField({ optional: true, description: 'Unless given, the link lasts until it is revoked.' })
  expires_at?: Date;

  @StringField({ maxLength: 100, example: 'For mastering', optional: true, description: 'Only the owner sees it.' })
  label?: string;

  @IntField({
    min: 1,
    max: 1_000_000,
    example: 1,
    optional: true,
    description: 'Pins the link to this audio version. Unless given, the link follows the current one.',
  })
  version?: number;
}

export class ShareTermsView {
  @ApiChoice(SHARE_PERMISSIONS) permission!: SharePermission;
  @ApiTime({ nullable: true }) expires_at!: Date | null;
}

export class ShareView extends ShareTermsView {
  @ApiId() id!: string;
  @ApiId() track_id!: string;
  @ApiText('For mastering', { nullable: true }) label!: string | null;
  @ApiInteger(1, { nullable: true, description: 'The audio version to which the link is pinned.' })
  version!: number | null;
  @ApiTime() created_at!: Date;
}

export class ShareWithTokenView extends ShareView {
  @ApiText(EXAMPLE_TOKEN, { description: 'Shown once.' }) token!: string;
  @ApiText(`${TRACKS_URL}/shared/${EXAMPLE_TOKEN}`) url!: string;
}

export interface SharePage {
  shares: ShareView[];
  next_cursor: string | null;
}

export class SharedTrackView {
  @ApiProperty({ type: TrackView }) track!: TrackView;
  @ApiProperty({ type: ShareTermsView }) share!: ShareTermsView;
  @ApiText(`${TRACKS_URL}/${EXAMPLE_ID}/download?share=${EXAMPLE_TOKEN}`, {
    nullable: true,
    description: 'Null when the holder of the link may only listen.',
  })
  download_url!: string | null;
}

export function toShareView(share: TrackShare): ShareView {
  return {
    id: share.id,
    track_id: share.trackId,
    label: share.label,
    permission: share.permission,
    expires_at: share.expiresAt,
    version: share.version,
    created_at: share.createdAt,
  };
}
