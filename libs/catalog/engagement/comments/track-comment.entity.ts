import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '#libs/accounts/users';
import { TimeColumn } from '#libs/platform/database';

@Entity('track_comments')
@Index('track_comments_newest_idx', ['trackId', 'createdAt', 'id'])
@Index('track_comments_moment_idx', ['trackId', 'version', 'atSeconds', 'id'], { where: 'at_seconds IS NOT NULL' })
@Index('track_comments_author_idx', ['authorId'])
export class TrackComment {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
  @Column('uuid') authorId!: string;
  /** The audio version that it was written about, which `atSeconds` refers to. */
  @Column('integer') version!: number;
  @Column('double precision', { nullable: true }) atSeconds!: number | null;
  @Column('text') body!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ nullable: true }) editedAt!: Date | null;

  /** Joined by the repository, with these columns only. */
  @ManyToOne(() => User, { nullable: false })
  @JoinColumn({ name: 'author_id' })
  author!: Pick<User, 'id' | 'username' | 'displayName' | 'avatarUrl' | 'settings' | 'suspendedAt'>;
}
