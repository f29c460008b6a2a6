import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

/** One genre of a track that is public, and neither deleted nor taken down. A trigger on `tracks` keeps it. */
@Entity('listed_genres')
@Index('listed_genres_track_idx', ['trackId'])
export class ListedGenre {
  @PrimaryColumn({ type: 'text', collation: 'C' }) key!: string;
  @PrimaryColumn('uuid') trackId!: string;
  @Column('uuid') ownerId!: string;
  /** As that track spells it. */
  @Column('text') name!: string;
}
