import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** `not_needed`: the split leaves this share as it was. */
export const CONSENTS = ['pending', 'accepted', 'declined', 'not_needed'] as const;

export type Consent = (typeof CONSENTS)[number];

/** One user's part in a split. The track's owner always has a row, and so has a payee who would lose all. */
@Entity('split_shares')
@Index('split_shares_user_idx', ['userId', 'createdAt', 'splitId'])
@Check('split_shares_share_check', 'share_bps BETWEEN 0 AND 10000')
@Check('split_shares_consent_check', `consent IN ('pending', 'accepted', 'declined', 'not_needed')`)
export class SplitShare {
  @PrimaryColumn('uuid') @ForeignKey('splits', { onDelete: 'CASCADE' }) splitId!: string;
  @PrimaryColumn('uuid') userId!: string;
  @Column('integer') shareBps!: number;
  @Column('text') consent!: Consent;
  /** Copied from the split, so that a user's splits are one index range. */
  @TimeColumn() createdAt!: Date;
}
