import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

export const MAX_TRACKS = 100;
/** Bounds the rows that a track's card reads to find its `release_id`. */
export const MAX_RELEASES_PER_TRACK = 10;

/** The row stays when its track is hidden or deleted, so every read must check the track's visibility. */
@Entity('release_tracks')
@Index('release_tracks_track_idx', ['trackId', 'releaseId'], { unique: true })
export class ReleaseTrack {
  @PrimaryColumn('uuid') @ForeignKey('releases') releaseId!: string;
  @PrimaryColumn('smallint') position!: number;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
}
