import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export type StoredResponse = { body: unknown } | { problem: { status: number; code: string; detail: string } };

@Entity('idempotency_keys')
@Index('idempotency_keys_created_idx', ['createdAt'])
export class IdempotencyKey {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('text') operation!: string;
  @PrimaryColumn('text') key!: string;
  @Column('text') fingerprint!: string;
  /** The row that the first request created, in the transaction that claimed the key. */
  @Column('uuid') resourceId!: string;
  @Column('json', { name: 'answer', nullable: true }) response!: StoredResponse | null;
  /** Until then a retry waits for the response. After it, the retry takes over the work. */
  @TimeColumn() heldUntil!: Date;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
