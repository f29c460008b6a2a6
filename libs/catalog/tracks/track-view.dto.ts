import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, EXAMPLE_ID } from '#libs/platform/http';
import { CreditView, TrackPriceView } from './cards/track-card.dto.js';
import { TRACK_ROLES, type TrackRole } from './collaborators/track-collaborator.entity.js';
import { PUBLIC_PLAYBACKS, type PublicPlayback, VISIBILITIES, type Visibility } from './track.entity.js';
import { SCAN_STATUSES, type ScanStatus, TRACK_STATUSES, type TrackStatus } from './versions/track-version.entity.js';

const NULLABLE = { nullable: true };
const EXAMPLE_URL = `https://veza.example.com/api/v1/tracks/${EXAMPLE_ID}`;

export class AudioView {
  @ApiInteger(1, { description: 'The number of the audio version.' }) version!: number;
  @ApiChoice(TRACK_STATUSES) status!: TrackStatus;
  @ApiText('The audio cannot be decoded.', NULLABLE) failure_reason!: string | null;
  @ApiChoice(SCAN_STATUSES) scan_status!: ScanStatus;
  @ApiText('flac', NULLABLE) codec!: string | null;
  @ApiProperty({ type: Number, example: 214.6, nullable: true }) duration_seconds!: number | null;
  @ApiInteger(44_100, NULLABLE) sample_rate!: number | null;
  @ApiInteger(2, NULLABLE) channels!: number | null;
  @ApiProperty({ type: Number, example: -14.2, nullable: true }) loudness_lufs!: number | null;
  @ApiProperty({ type: Number, example: 0.4, nullable: true }) true_peak_dbtp!: number | null;
  @ApiProperty({
    type: Number,
    example: -1.4,
    nullable: true,
    description:
      'By how much the stream is turned down so that it does not clip. Loudness and peak are measured before this.',
  })
  stream_gain_db!: number | null;
  @ApiInteger(24_117_248) size_bytes!: number;
  @ApiText('audio/flac') content_type!: string;
}

export class TrackView extends AudioView {
  @ApiText('Harbour Lights.flac') original_filename!: string;
  @ApiId() id!: string;
  @ApiId() owner_id!: string;
  @ApiProperty({ type: UserSummaryView }) owner!: UserSummaryView;
  @ApiProperty({ type: [CreditView], description: 'The collaborators who have accepted.' }) credits!: CreditView[];
  @ApiChoice(TRACK_ROLES, { nullable: true, description: "The caller's, once they have accepted." })
  collaborator_role!: TrackRole | null;
  @ApiText('Harbour Lights') title!: string;
  @ApiText('Example Ensemble', NULLABLE) artist!: string | null;
  @ApiText('Night Ferry', NULLABLE) album!: string | null;
  @ApiText('House', NULLABLE) genre!: string | null;
  @ApiProperty({ type: [String], example: ['House', 'Garage'] }) genres!: string[];
  @ApiProperty({ type: [String], example: ['late night'] }) tags!: string[];
  @ApiProperty({ type: Number, example: 122, nullable: true }) bpm!: number | null;
  @ApiProperty({ type: Number, example: 121.97, nullable: true }) bpm_exact!: number | null;
  @ApiText('F# minor', NULLABLE) key!: string | null;
  @ApiText('USS1Z9900001', NULLABLE) isrc!: string | null;
  @ApiText('Recorded in one take.', NULLABLE) description!: string | null;
  @ApiChoice(VISIBILITIES) visibility!: Visibility;
  @ApiTime({ nullable: true, description: 'When a private track becomes public. Only the owner and admins see it.' })
  publish_at!: Date | null;
  @ApiProperty({ type: Boolean, example: true }) downloadable!: boolean;
  @ApiProperty({ type: Boolean, example: false, description: 'Those with no licence then hear a preview.' })
  on_sale!: boolean;
  @ApiProperty({ type: TrackPriceView, nullable: true, description: 'The cheapest offer that can be bought now.' })
  price!: TrackPriceView | null;
  @ApiId({ nullable: true, description: 'The oldest of its releases that the caller can see.' })
  release_id!: string | null;
  @ApiInteger(1204) play_count!: number;
  @ApiInteger(87) like_count!: number;
  @ApiInteger(9) comment_count!: number;
  @ApiProperty({ type: Boolean, example: false, description: 'By the caller.' }) liked!: boolean;
  @ApiChoice(PUBLIC_PLAYBACKS) public_playback!: PublicPlayback;
  @ApiProperty({ type: Number, example: 45 }) preview_start_seconds!: number;
  @ApiProperty({ type: Boolean, example: false, description: "Whether this caller's `stream_url` plays a preview." })
  is_preview!: boolean;
  @ApiProperty({ type: Number, example: 214.6, nullable: true, description: 'The length of what it plays.' })
  playable_seconds!: number | null;
  @ApiText(`${EXAMPLE_URL}/hls/master.m3u8`, { nullable: true, description: 'The same audio by HLS, once it is made.' })
  hls_url!: string | null;
  @ApiText(`${EXAMPLE_URL}/download`, {
    nullable: true,
    description: 'Needs no headers. Null if the caller may not download.',
  })
  download_url!: string | null;
  @ApiText(`${EXAMPLE_URL}/stream`, { description: 'For an `<audio>` element. Good for an hour plus the duration.' })
  stream_url!: string;
  @ApiText(`${EXAMPLE_URL}/stream?file=1-full-9c1f03ab`, {
    description:
      'Like `stream_url`, but even for an open track it gives 401 rather than other bytes. Play it; do not store it.',
  })
  pinned_stream_url!: string;
  @ApiText(`${EXAMPLE_URL}/waveform`) waveform_url!: string;
  @ApiText(`${EXAMPLE_URL}/cover`, NULLABLE) cover_url!: string | null;
  @ApiChoice(TRACK_STATUSES, {
    nullable: true,
    description:
      "What the external stream server last reported; null without one. Veza's own processing is in `status`.",
  })
  stream_status!: TrackStatus | null;
  @ApiText('https://stream.example.com/hls/master.m3u8', {
    nullable: true,
    description: 'From the external stream server. While the track is private or on sale, only its owner sees it.',
  })
  stream_manifest_url!: string | null;
  @ApiText('The segmenter ran out of disk.', {
    nullable: true,
    description: "The external stream server's error, which only the owner sees. Veza's own is in `failure_reason`.",
  })
  stream_error!: string | null;
  @ApiTime({ nullable: true, description: 'Set while an admin has taken the track down.' })
  taken_down_at!: Date | null;
  @ApiText('The rights holder has objected.', { nullable: true, description: 'Only the owner and admins see it.' })
  takedown_reason!: string | null;
  @ApiTime() created_at!: Date;
  @ApiTime() updated_at!: Date;
}

export interface TrackPage {
  tracks: TrackView[];
  next_cursor: string | null;
}
