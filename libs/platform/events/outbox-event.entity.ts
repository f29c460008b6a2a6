import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { EventType } from './domain-event.js';

/** A committed event that waits for EventDispatcher, which passes it to the subscribers and deletes it. */
@Entity('outbox_events')
export class OutboxEvent {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' }) position!: number;
  @Column('uuid') id!: string;
  @Column('text') type!: EventType;
  @Column('json') data!: object;
  @Column('uuid', { array: true }) audience!: string[];
  @Column('json', { nullable: true }) views!: Record<string, object> | null;
  @Column('text', { nullable: true }) requestId!: string | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
