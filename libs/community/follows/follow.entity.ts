import { Check, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('follows')
@Check('follows_self_check', 'follower_id <> followee_id')
@Index('follows_followers_idx', ['followeeId', 'createdAt', 'followerId'])
@Index('follows_following_idx', ['followerId', 'createdAt', 'followeeId'])
export class Follow {
  @PrimaryColumn('uuid') @ForeignKey('users') followerId!: string;
  @PrimaryColumn('uuid') @ForeignKey('users') followeeId!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
