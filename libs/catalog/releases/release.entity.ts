import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Visibility } from '#libs/catalog/tracks';
import { TimeColumn } from '#libs/platform/database';

export const RELEASE_TYPES = ['album', 'ep', 'single'] as const;

export type ReleaseType = (typeof RELEASE_TYPES)[number];

/** Deleting a release only sets `deletedAt`, so that whatever refers to it keeps its title. */
@Entity('releases')
@Check('releases_type_check', `type IN ('album', 'ep', 'single')`)
@Check('releases_visibility_check', `visibility IN ('public', 'private')`)
@Index('releases_newest_idx', ['createdAt', 'id'], { where: 'deleted_at IS NULL' })
@Index('releases_title_idx', ['titleKey', 'id'], { where: 'deleted_at IS NULL' })
@Index('releases_owner_idx', ['ownerId', 'createdAt', 'id'])
@Index('releases_date_idx', { synchronize: false })
@Index('releases_search_idx', { synchronize: false })
@Index('releases_reindex_idx', { synchronize: false })
export class Release {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') ownerId!: string;
  @Column('text') title!: string;
  @Column('text') type!: ReleaseType;
  @Column('text', { nullable: true }) description!: string | null;
  /** YYYY-MM-DD. */
  @Column('date', { nullable: true }) releaseDate!: string | null;
  @Column('text') visibility!: Visibility;
  /** The picture that the owner uploaded. */
  @Column('uuid', { nullable: true }) coverId!: string | null;
  /** Rises with each edit of the details, the track list or the cover. */
  @Column('integer', { default: 1 }) revision!: number;
  /** The `releases_index` trigger derives this and the next column, for search. */
  @Column({ type: 'text', collation: 'C' }) titleKey!: string;
  @Column('text') searchText!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ defaultNow: true }) updatedAt!: Date;
  /** When it last went from public to private. */
  @TimeColumn({ nullable: true }) hiddenAt!: Date | null;
  @TimeColumn({ nullable: true }) deletedAt!: Date | null;
}

export type ReleaseDetails = Pick<Release, 'title' | 'type' | 'description' | 'releaseDate' | 'visibility'>;
