import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('track_likes')
@Index('track_likes_track_idx', ['trackId', 'createdAt', 'userId'])
@Index('track_likes_user_idx', ['userId', 'createdAt', 'trackId'])
export class TrackLike {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
