import { ApiProperty } from '@nestjs/swagger';
import { hasPublicProfile } from '#libs/accounts/users';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';
import { AudioView } from '../track-view.dto.js';
import type { TrackVersion } from '../versions/track-version.entity.js';
import { type FieldChanges, TRACK_ACTIONS, type TrackAction, type TrackChange } from './track-change.entity.js';

const OWNER_ONLY = { nullable: true, description: 'Only the owner sees it.' };

export class TrackChangeView {
  @ApiInteger(2, { description: 'Counts from 1 for each track.' }) number!: number;
  @ApiChoice(TRACK_ACTIONS) action!: TrackAction;
  @ApiId({ nullable: true }) actor_id!: string | null;
  @ApiText('example_user', { nullable: true }) actor_username!: string | null;
  @ApiInteger(1, { description: 'The audio version that was current after the change.' }) version!: number;
  @ApiProperty({ type: [String], example: ['title'] }) fields!: string[];
  @ApiProperty({
    type: 'object',
    additionalProperties: true,
    example: { title: { from: 'Demo 3', to: 'Harbour Lights' } },
    ...OWNER_ONLY,
  })
  changes!: FieldChanges | null;
  @ApiTime() created_at!: Date;
}

export class VersionView extends AudioView {
  @ApiText('Harbour Lights.flac', { nullable: true, description: 'Of an earlier version, only the owner sees it.' })
  original_filename!: string | null;
  @ApiText('9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08', OWNER_ONLY) sha256!: string | null;
  @ApiId() uploaded_by!: string;
  @ApiTime() created_at!: Date;
}

export interface VersionPage {
  versions: VersionView[];
  next_cursor: string | null;
}

export class HistoryView {
  @ApiProperty({ type: [TrackChangeView] }) history!: TrackChangeView[];
  @ApiProperty({ type: [VersionView], description: 'The audio versions that this page of changes names.' })
  versions!: VersionView[];
  @ApiProperty({ type: String, nullable: true, example: null, description: 'Pass as `cursor` for the next page.' })
  next_cursor!: string | null;
}

/** Old values may date from when the track was private, so the public learns only which fields changed. */
export function toChangeView(change: TrackChange, isManager: boolean, ownerId: string): TrackChangeView {
  const { actor } = change;
  // An editor with a private profile is as nameless here as in the credits.
  const isNamed = actor && (isManager || actor.id === ownerId || hasPublicProfile(actor));
  return {
    number: change.number,
    action: change.action,
    actor_id: change.actorId,
    actor_username: isNamed ? actor.username : null,
    version: change.version,
    fields: Object.keys(change.changes).sort(),
    changes: isManager ? change.changes : null,
    created_at: change.createdAt,
  };
}

/** The current file name is public, as it is on the track. Earlier ones may date from when the track was private. */
export function toVersionView(version: TrackVersion, isManager: boolean, current: number): VersionView {
  return {
    version: version.number,
    status: version.status,
    failure_reason: version.failureReason,
    scan_status: version.scanStatus,
    codec: version.codec,
    duration_seconds: version.durationSeconds,
    sample_rate: version.sampleRate,
    channels: version.channels,
    loudness_lufs: version.loudnessLufs,
    true_peak_dbtp: version.truePeakDbtp,
    stream_gain_db: version.streamGainDb,
    size_bytes: version.sizeBytes,
    content_type: version.contentType,
    original_filename: isManager || version.number === current ? version.originalFilename : null,
    sha256: isManager ? version.sha256 : null,
    uploaded_by: version.uploadedBy,
    created_at: version.createdAt,
  };
}
