import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export type MailTokenPurpose = 'verify_email' | 'reset_password';

@Entity('mail_tokens')
@Check('mail_tokens_purpose_check', `purpose IN ('verify_email', 'reset_password')`)
@Index('mail_tokens_user_idx', ['userId', 'purpose'])
@Index('mail_tokens_expiry_idx', ['expiresAt'])
export class MailToken {
  @PrimaryColumn('bytea') hash!: Buffer;
  @Column('uuid') @ForeignKey('users') userId!: string;
  @Column('text') purpose!: MailTokenPurpose;
  @TimeColumn() expiresAt!: Date;
}
