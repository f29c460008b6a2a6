import { Check, Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const PUBLICATION_TYPES = ['track', 'release', 'playlist'] as const;

export type PublicationType = (typeof PUBLICATION_TYPES)[number];

/**
 * A track, release or playlist that has been public. Triggers on those tables keep it, so it is right whichever release
 * writes them.
 */
@Entity('publications')
@Check('publications_type_check', `type IN ('track', 'release', 'playlist')`)
@Index('publications_owner_idx', ['ownerId', 'publishedAt', 'subjectId'], { where: 'is_listed' })
export class Publication {
  @PrimaryColumn('uuid') subjectId!: string;
  @Column('text') type!: PublicationType;
  @Column('uuid') ownerId!: string;
  /** The first time. Hiding it and showing it again does not move it. */
  @TimeColumn() publishedAt!: Date;
  /** It is public now, and not taken down. */
  @Column('boolean') isListed!: boolean;
}
