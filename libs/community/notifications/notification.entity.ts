import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { NotifiedEvent } from './notification-kinds.js';

/** As they were at the time, so that nothing later reaches a reader who has lost the right to see it. */
export interface NotificationDetails {
  trackId?: string;
  playlistId?: string;
  commentId?: string;
  orderId?: string;
  refundRequestId?: string;
  documentId?: string;
  /** Of the track, the playlist or the first item sold; or a document's type and number. */
  title?: string;
  itemCount?: number;
  amount?: number;
  currency?: string;
  /** Whether the reader is the order's buyer, where its sellers are told too. */
  isBuyer?: boolean;
}

@Entity('notifications')
@Index('notifications_position_idx', ['userId', 'position'], { unique: true })
@Index('notifications_unread_idx', ['userId'], { where: 'read_at IS NULL' })
@Index('notifications_group_idx', ['userId', 'groupKey', 'createdAt'], { where: 'group_key IS NOT NULL' })
@Index('notifications_mailed_idx', ['userId', 'createdAt'], { where: 'is_mailed' })
@Index('notifications_actor_idx', ['actorId'], { where: 'actor_id IS NOT NULL' })
@Index('notifications_age_idx', ['updatedAt'])
export class Notification {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') userId!: string;
  /** From the user's inbox. It is given anew when the notification grows. */
  @Column('bigint') position!: number;
  @Column('text') event!: NotifiedEvent;
  /** Events with one key join one notification for a day. */
  @Column('text', { nullable: true }) groupKey!: string | null;
  /** In a group, the latest. */
  @Column('uuid', { nullable: true }) @ForeignKey('users') actorId!: string | null;
  /** How many users have liked or followed. Otherwise 1. */
  @Column('integer') count!: number;
  @Column('jsonb') details!: NotificationDetails;
  /** Whether a mail was queued for it. */
  @Column('boolean') isMailed!: boolean;
  @TimeColumn({ nullable: true }) readAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ defaultNow: true }) updatedAt!: Date;
}
