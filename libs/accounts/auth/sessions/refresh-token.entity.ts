import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** Used tokens are kept, so that one which comes back is known to have been copied. */
@Entity('refresh_tokens')
@Index('refresh_tokens_session_idx', ['sessionId', 'generation'], { unique: true })
@Index('refresh_tokens_used_idx', ['usedAt'], { where: 'used_at IS NOT NULL' })
export class RefreshToken {
  @PrimaryColumn('bytea') hash!: Buffer;
  @Column('uuid') @ForeignKey('sessions', { onDelete: 'CASCADE' }) sessionId!: string;
  /** Its place in the session's chain, from 0. */
  @Column('integer') generation!: number;
  @TimeColumn({ nullable: true }) usedAt!: Date | null;
}
