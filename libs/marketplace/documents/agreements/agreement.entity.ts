import { Column, Entity, PrimaryColumn } from 'typeorm';

/**
 * The names in a licence's agreement, as they were when it was granted. The rest comes from its order item.
 * A trigger on `licenses` writes the row, so that a server of any release does, and another refuses every change.
 */
@Entity('agreements')
export class Agreement {
  @PrimaryColumn('uuid') licenseId!: string;
  /** Null for an account that had been deleted. */
  @Column('text', { nullable: true }) buyerName!: string | null;
  @Column('text', { nullable: true }) sellerName!: string | null;
  /** Of the first track, for a release. */
  @Column('text') trackTitle!: string;
  @Column('text', { nullable: true }) artist!: string | null;
}
