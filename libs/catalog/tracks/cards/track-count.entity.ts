import { Check, Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/**
 * A part of a track's number of likes or comments. Triggers on those tables keep it, so it is right whichever release
 * writes them. The shard follows from the user's id, so that the fans of one track seldom wait for each other.
 */
@Entity('track_counts')
@Check('track_counts_kind_check', `kind IN ('likes', 'comments')`)
export class TrackCount {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  @PrimaryColumn('text') kind!: 'likes' | 'comments';
  @PrimaryColumn('smallint') shard!: number;
  @Column('integer') amount!: number;
}
