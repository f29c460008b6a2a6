import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

@Entity('track_daily_stats')
@Index('track_daily_stats_unranked_idx', ['day'], { where: 'plays > ranked_plays' })
export class TrackDailyStats {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  /** In UTC. */
  @PrimaryColumn('date') day!: string;
  /** A day is spread over several rows, so that the listeners of a hit do not queue on one. */
  @PrimaryColumn('smallint') shard!: number;
  @Column('integer', { default: 0 }) plays!: number;
  @Column('integer', { default: 0 }) downloads!: number;
  /** Given less taken back. */
  @Column('integer', { default: 0 }) likes!: number;
  /** How many of the plays the track's own row already counts. */
  @Column('integer', { default: 0 }) rankedPlays!: number;
}
