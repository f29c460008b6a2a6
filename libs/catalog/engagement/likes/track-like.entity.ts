import { Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '#libs/accounts/users';
import { TimeColumn } from '#libs/platform/database';

@Entity('track_likes')
@Index('track_likes_track_idx', ['trackId', 'createdAt', 'userId'])
@Index('track_likes_user_idx', ['userId', 'createdAt', 'trackId'])
export class TrackLike {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  @PrimaryColumn('uuid') userId!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;

  /** Joined by the repository, with these columns only. */
  @ManyToOne(() => User, { nullable: false })
  @JoinColumn({ name: 'user_id' })
  user!: Pick<User, 'id' | 'username'>;
}
