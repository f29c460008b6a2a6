import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const VISIBILITIES = ['public', 'private'] as const;
export const PUBLIC_PLAYBACKS = ['auto', 'full', 'preview'] as const;

export type PublicPlayback = (typeof PUBLIC_PLAYBACKS)[number];
export type Visibility = (typeof VISIBILITIES)[number];

const LIVE = { where: 'deleted_at IS NULL' };

/**
 * The columns that an owner edits. Uploads, `PUT /tracks/:id` and the history all read this class, and the compiler
 * requires each of its fields in `TrackInput` and `TrackView` (see track-details.ts).
 */
export class TrackDetails {
  @Column('text') title!: string;
  @Column('text', { nullable: true }) artist!: string | null;
  @Column('text', { nullable: true }) album!: string | null;
  @Column('text', { nullable: true }) genre!: string | null;
  /** Read this and `bpmExact` through linked-details.ts. */
  @Column('text', { array: true, default: '{}' }) genres!: string[];
  @Column('text', { array: true, default: '{}' }) tags!: string[];
  @Column('double precision', { nullable: true }) bpm!: number | null;
  @Column('double precision', { nullable: true }) bpmExact!: number | null;
  @Column('text', { nullable: true }) key!: string | null;
  @Column('text', { nullable: true }) isrc!: string | null;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text', { default: 'public' }) visibility!: Visibility;
  /** When a private track becomes public. */
  @TimeColumn({ nullable: true }) publishAt!: Date | null;
  @Column('boolean', { default: true }) downloadable!: boolean;
  @Column('text', { default: 'auto' }) publicPlayback!: PublicPlayback;
  @Column('double precision', { default: 0 }) previewStartSeconds!: number;
}

/** Deleting a track only sets `deletedAt`, because licences refer to it. */
@Entity('tracks')
@Check('tracks_visibility_check', `visibility IN ('public', 'private')`)
@Check('tracks_public_playback_check', `public_playback IN ('auto', 'full', 'preview')`)
@Check('tracks_sale_check', 'NOT (on_sale AND downloadable)')
@Index('tracks_newest_idx', ['createdAt', 'id'], LIVE)
@Index('tracks_title_idx', ['titleKey', 'id'], LIVE)
@Index('tracks_popular_idx', ['rankedPlays', 'createdAt', 'id'], LIVE)
@Index('tracks_owner_idx', ['ownerId', 'createdAt', 'id'])
@Index('tracks_genre_idx', ['genreKey', 'createdAt', 'id'], LIVE)
@Index('tracks_bpm_idx', ['bpm', 'createdAt', 'id'], LIVE)
@Index('tracks_deleted_idx', ['deletedAt', 'id'], { where: 'deleted_at IS NOT NULL' })
@Index('tracks_taken_down_idx', ['takenDownAt', 'id'], { where: 'taken_down_at IS NOT NULL' })
@Index('tracks_publish_idx', ['publishAt'], { where: 'publish_at IS NOT NULL AND deleted_at IS NULL' })
@Index('tracks_other_genres_idx', { synchronize: false })
@Index('tracks_key_idx', { synchronize: false })
@Index('tracks_tags_idx', { synchronize: false })
@Index('tracks_search_idx', { synchronize: false })
@Index('tracks_reindex_idx', { synchronize: false })
export class Track extends TrackDetails {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') ownerId!: string;
  @Column('boolean', { default: false }) onSale!: boolean;
  /** The number of the current audio version. */
  @Column('integer', { default: 1 }) version!: number;
  /** The picture that the owner uploaded. */
  @Column('uuid', { nullable: true }) coverId!: string | null;
  /** False once the owner has uploaded or deleted a cover. */
  @Column('boolean', { default: true }) coverFromTags!: boolean;
  /** Total plays, copied from the daily stats every few seconds, so that playback never writes to this row. */
  @Column('bigint', { default: 0 }) rankedPlays!: number;
  /** The `tracks_index` trigger derives this and the next four columns, for sorting, filters and search. */
  @Column({ type: 'text', collation: 'C' }) titleKey!: string;
  @Column({ type: 'text', collation: 'C', nullable: true }) genreKey!: string | null;
  @Column('text', { array: true, default: '{}' }) otherGenreKeys!: string[];
  @Column('text', { array: true }) tagKeys!: string[];
  @Column('text') searchText!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ defaultNow: true }) updatedAt!: Date;
  /** When it last went from public to private. */
  @TimeColumn({ nullable: true }) hiddenAt!: Date | null;
  /** Set while an admin's takedown stands. A takedown changes nothing else, so lifting it restores everything. */
  @TimeColumn({ nullable: true }) takenDownAt!: Date | null;
  @Column('text', { nullable: true }) takedownReason!: string | null;
  @TimeColumn({ nullable: true }) deletedAt!: Date | null;
}
