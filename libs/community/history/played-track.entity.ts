import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** One row for each track that a user has played, so a history grows with their taste and not with their hours. */
@Entity('played_tracks')
@Index('played_tracks_latest_idx', ['userId', 'playedAt', 'trackId'])
export class PlayedTrack {
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  @Column('integer', { default: 1 }) plays!: number;
  /** The latest play. */
  @TimeColumn({ defaultNow: true }) playedAt!: Date;
}
