import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

/** A track of a release as it was ordered. The item of a single track has no such rows. */
@Entity('order_item_tracks')
@Index('order_item_tracks_version_idx', ['trackVersionId'])
@Index('order_item_tracks_track_idx', ['trackId', 'buyerId'])
export class OrderItemTrack {
  @PrimaryColumn('uuid') @ForeignKey('order_items') orderItemId!: string;
  /** From 0. */
  @PrimaryColumn('smallint') position!: number;
  @Column('uuid') trackId!: string;
  @Column('uuid') trackVersionId!: string;
  @Column('text') title!: string;
  /** Copied from the order, so that a listener's right to a track is one index probe. */
  @Column('uuid') buyerId!: string;
}
