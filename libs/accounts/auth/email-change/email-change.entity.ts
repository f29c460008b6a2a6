import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** A new address that waits to be confirmed. An account has one at most, so asking again withdraws a mistyped one. */
@Entity('email_changes')
@Index('email_changes_user_idx', ['userId'], { unique: true })
@Index('email_changes_token_idx', ['tokenHash'], { unique: true })
@Index('email_changes_expiry_idx', ['expiresAt'])
export class EmailChange {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') userId!: string;
  @Column('text') email!: string;
  /** Null until the link is mailed. */
  @Column('bytea', { nullable: true }) tokenHash!: Buffer | null;
  @TimeColumn() expiresAt!: Date;
}
