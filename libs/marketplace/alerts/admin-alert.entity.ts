import { Check, Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { AlertAction, AlertKind } from './alert-kinds.js';

export const ALERT_STATUSES = ['open', 'resolved'] as const;

/** The amount in question, as the provider reports it. */
export interface AlertDetails {
  amount?: number;
  currency?: string;
}

@Entity('admin_alerts')
@Unique(['subjectId', 'kind'])
@Index('admin_alerts_status_idx', ['status', 'createdAt', 'id'])
@Index('admin_alerts_order_idx', ['orderId'])
@Check('admin_alerts_status_check', `status IN ('open', 'resolved')`)
export class AdminAlert {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') kind!: AlertKind;
  /** The order, refund, dispute, transfer or seller that it is about. */
  @Column('text') subjectId!: string;
  @Column('uuid', { nullable: true }) orderId!: string | null;
  @Column('text') status!: (typeof ALERT_STATUSES)[number];
  @Column('text') summary!: string;
  @Column('jsonb') details!: AlertDetails;
  /** `settled` when its cause went away without an admin. */
  @Column('text', { nullable: true }) resolution!: AlertAction | 'settled' | null;
  @Column('uuid', { nullable: true }) resolvedBy!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
  @TimeColumn({ nullable: true }) resolvedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
