import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/**
 * A part of a user's number of followers, kept by triggers on `follows`. The shard follows from the follower's id, so
 * that the fans of one artist seldom wait for each other.
 */
@Entity('follower_counts')
export class FollowerCount {
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  @PrimaryColumn('smallint') shard!: number;
  @Column('integer') amount!: number;
}
