import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { NotifiedEvent } from '../notification-kinds.js';
import type { NotificationDetails } from '../notification.entity.js';

/** What one user may be told of one event. It has no foreign key, so that the dispatcher waits for no lock. */
@Entity('notification_drafts')
export class NotificationDraft {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' }) position!: number;
  @Column('uuid') userId!: string;
  @Column('text') event!: NotifiedEvent;
  @Column('text', { nullable: true }) groupKey!: string | null;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('jsonb') details!: NotificationDetails;
}

export type Draft = Omit<NotificationDraft, 'position'>;
