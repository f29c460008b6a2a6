import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('track_comments')
@Index('track_comments_newest_idx', ['trackId', 'createdAt', 'id'])
@Index('track_comments_moment_idx', ['trackId', 'version', 'atSeconds', 'id'], { where: 'at_seconds IS NOT NULL' })
@Index('track_comments_author_idx', ['authorId'])
export class TrackComment {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
  @Column('uuid') @ForeignKey('users') authorId!: string;
  /** The audio version that it was written about: a moment means nothing in another. */
  @Column('integer') version!: number;
  @Column('double precision', { nullable: true }) atSeconds!: number | null;
  @Column('text') body!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ nullable: true }) editedAt!: Date | null;
}
