import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** One login on one device. Ending it deletes the row, which invalidates all of its tokens. */
@Entity('sessions')
@Index('sessions_user_idx', ['userId', 'createdAt', 'id'])
@Index('sessions_expiry_idx', ['expiresAt'])
export class Session {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') userId!: string;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text', { nullable: true }) userAgent!: string | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ defaultNow: true }) refreshedAt!: Date;
  @TimeColumn() expiresAt!: Date;
}
