import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const PROVIDERS = ['hyperswitch', 'stripe'] as const;

/** A signed webhook, kept for admins. A replay is counted but still handled: the handlers are idempotent. */
@Entity('provider_events')
@Index('provider_events_created_idx', ['createdAt', 'id'])
@Index('provider_events_order_idx', ['orderId'])
export class ProviderEvent {
  @PrimaryColumn('uuid') id!: string;
  /** A hash of the body. A retry sends the same bytes. */
  @Column('text', { unique: true }) fingerprint!: string;
  @Column('text') provider!: (typeof PROVIDERS)[number];
  @Column('text', { nullable: true }) eventId!: string | null;
  @Column('text', { nullable: true }) eventType!: string | null;
  @Column('uuid', { nullable: true }) orderId!: string | null;
  /** As received, with secrets redacted. */
  @Column('text') body!: string;
  @Column('integer', { default: 1 }) deliveries!: number;
  @TimeColumn({ defaultNow: true }) lastReceivedAt!: Date;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
