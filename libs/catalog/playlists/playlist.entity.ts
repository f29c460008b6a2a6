import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Visibility } from '#libs/catalog/tracks';
import { TimeColumn } from '#libs/platform/database';

@Entity('playlists')
@Check('playlists_visibility_check', `visibility IN ('public', 'private')`)
@Index('playlists_newest_idx', ['visibility', 'createdAt', 'id'])
@Index('playlists_owner_idx', ['ownerId', 'createdAt', 'id'])
@Index('playlists_title_idx', ['titleKey', 'id'])
@Index('playlists_search_idx', { synchronize: false })
@Index('playlists_reindex_idx', { synchronize: false })
export class Playlist {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') ownerId!: string;
  @Column('text') title!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text') visibility!: Visibility;
  /** The picture that the owner uploaded. */
  @Column('uuid', { nullable: true }) coverId!: string | null;
  /** Rises with each change to the details or the entries. */
  @Column('integer', { default: 1 }) revision!: number;
  /** The `playlists_index` trigger derives this and the next column, for search. */
  @Column({ type: 'text', collation: 'C', default: '', select: false }) titleKey!: string;
  @Column('text', { default: ' ', select: false }) searchText!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ defaultNow: true }) updatedAt!: Date;
}

export type PlaylistColumns = Omit<Playlist, 'titleKey' | 'searchText'>;

export type PlaylistDetails = Pick<Playlist, 'title' | 'description' | 'visibility'>;
