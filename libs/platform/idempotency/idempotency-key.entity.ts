import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export type StoredAnswer = { body: unknown } | { problem: { status: number; code: string; detail: string } };

@Entity('idempotency_keys')
@Index('idempotency_keys_created_idx', ['createdAt'])
export class IdempotencyKey {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('text') operation!: string;
  @PrimaryColumn('text') key!: string;
  @Column('text') fingerprint!: string;
  /** What the first request made, in the transaction that took the key. */
  @Column('uuid') resourceId!: string;
  @Column('json', { nullable: true }) answer!: StoredAnswer | null;
  /** Until then a repeat waits for the answer. After it, the repeat takes the work over. */
  @TimeColumn() heldUntil!: Date;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
