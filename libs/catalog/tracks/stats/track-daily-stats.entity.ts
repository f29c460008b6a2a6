import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

@Entity('track_daily_stats')
@Index('track_daily_stats_unranked_idx', ['day'], { where: 'plays > ranked_plays' })
export class TrackDailyStats {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  /** In UTC. */
  @PrimaryColumn('date') day!: string;
  /** A day is spread over several rows, so that concurrent plays of a popular track do not wait for one row lock. */
  @PrimaryColumn('smallint') shard!: number;
  @Column('integer', { default: 0 }) plays!: number;
  @Column('integer', { default: 0 }) downloads!: number;
  /** Likes minus unlikes, so a day can be negative. */
  @Column('integer', { default: 0 }) likes!: number;
  /** How many of `plays` have been added to `tracks.ranked_plays`. */
  @Column('integer', { default: 0 }) rankedPlays!: number;
}
