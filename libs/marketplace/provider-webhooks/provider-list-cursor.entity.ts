import { Column, Entity, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const PROVIDER_LISTS = ['refunds', 'disputes'] as const;

/** How far the current pass over one of Hyperswitch's lists has come, so that any worker can read its next page. */
@Entity('provider_list_cursors')
export class ProviderListCursor {
  @PrimaryColumn('text') list!: (typeof PROVIDER_LISTS)[number];
  /** A pass covers what was created between these two times. `endsAt` is null between passes. */
  @TimeColumn() startsAt!: Date;
  @TimeColumn({ nullable: true }) endsAt!: Date | null;
  /** How many entries the pass has read. */
  @Column('integer', { default: 0 }) position!: number;
  /** Also the lease of the worker that reads a page. */
  @TimeColumn({ defaultNow: true }) nextReadAt!: Date;
}
