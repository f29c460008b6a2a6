import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const SPLIT_STATUSES = ['proposed', 'active', 'declined', 'withdrawn'] as const;

export type SplitStatus = (typeof SPLIT_STATUSES)[number];

/** How a track's proceeds are, or would be, shared. One that takes effect replaces all the others of its track. */
@Entity('splits')
@Index('splits_track_idx', ['trackId'])
@Index('splits_one_live_idx', ['trackId', 'status'], { unique: true, where: `status IN ('proposed', 'active')` })
@Check('splits_status_check', `status IN ('proposed', 'active', 'declined', 'withdrawn')`)
export class Split {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('tracks', { onDelete: 'CASCADE' }) trackId!: string;
  @Column('text') status!: SplitStatus;
  @TimeColumn({ nullable: true }) activatedAt!: Date | null;
  @TimeColumn() createdAt!: Date;
}
