import { Column, Entity, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { EventType } from './domain-event.js';

/** An event that the broker has yet to confirm. */
@Entity('broker_messages')
export class BrokerMessage {
  @PrimaryColumn('bigint') position!: number;
  @Column('uuid') eventId!: string;
  @Column('text') type!: EventType;
  @Column('text') body!: string;
  @Column('text', { nullable: true }) requestId!: string | null;
  /** Until this time one worker holds the message, to publish it. */
  @TimeColumn({ nullable: true }) leasedUntil!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
