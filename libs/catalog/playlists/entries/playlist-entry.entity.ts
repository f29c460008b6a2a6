import { Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('playlist_entries')
@Unique('playlist_entries_rank_key', ['playlistId', 'rank'], { deferrable: 'INITIALLY IMMEDIATE' })
@Index('playlist_entries_adder_idx', ['addedBy'])
export class PlaylistEntry {
  @PrimaryColumn('uuid') @ForeignKey('playlists', { onDelete: 'CASCADE' }) playlistId!: string;
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  /** The sort key. Ranks are far apart, so that an insertion or a move writes one row. */
  @Column('bigint') rank!: number;
  /** Null once that account is deleted. */
  @Column('uuid', { nullable: true }) @ForeignKey('users') addedBy!: string | null;
  @TimeColumn({ defaultNow: true }) addedAt!: Date;
}
