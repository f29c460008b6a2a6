import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** Used tokens are kept, so that reuse of a stolen one can be detected. */
@Entity('refresh_tokens')
@Index('refresh_tokens_session_idx', ['sessionId', 'generation'], { unique: true })
@Index('refresh_tokens_used_idx', ['usedAt'], { where: 'used_at IS NOT NULL' })
export class RefreshToken {
  @PrimaryColumn('bytea') hash!: Buffer;
  @Column('uuid') @ForeignKey('sessions', { onDelete: 'CASCADE' }) sessionId!: string;
  /** 0 for the session's first token, and one more with each rotation. */
  @Column('integer') generation!: number;
  @TimeColumn({ nullable: true }) usedAt!: Date | null;
}
