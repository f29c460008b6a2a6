import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const DELIVERY_STATUSES = ['pending', 'succeeded', 'failed'] as const;

export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

export const ATTEMPT_ERRORS = [
  'unexpected_status',
  'timeout',
  'connection_failed',
  'target_not_allowed',
  'secret_unreadable',
] as const;

export type AttemptError = (typeof ATTEMPT_ERRORS)[number];

/** One entry of a delivery's log, stored in the API's format. */
export interface Attempt {
  at: string;
  duration_ms: number;
  response_status: number | null;
  error: AttemptError | null;
}

@Entity('webhook_deliveries')
@Check('webhook_deliveries_status_check', `status IN ('pending', 'succeeded', 'failed')`)
@Check('webhook_deliveries_pending_check', `(status = 'pending') = (next_attempt_at IS NOT NULL)`)
@Index('webhook_deliveries_log_idx', ['endpointId', 'createdAt', 'id'])
@Index('webhook_deliveries_failed_idx', ['endpointId', 'createdAt', 'id'], { where: `status = 'failed'` })
@Index('webhook_deliveries_due_idx', ['endpointId', 'nextAttemptAt'], { where: `status = 'pending'` })
@Index('webhook_deliveries_age_idx', ['createdAt'])
export class WebhookDelivery {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('webhook_endpoints', { onDelete: 'CASCADE' }) endpointId!: string;
  @Column('uuid') eventId!: string;
  @Column('text') eventType!: string;
  @Column('text') body!: string;
  @Column('text', { nullable: true }) requestId!: string | null;
  @Column('text') status!: DeliveryStatus;
  /** Failed attempts since it was queued or resent: the index of the next retry delay. */
  @Column('integer', { default: 0 }) failures!: number;
  @Column('jsonb', { default: [] }) attempts!: Attempt[];
  @TimeColumn({ nullable: true }) nextAttemptAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
