import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { MailChoices } from './notification-kinds.js';

/** Made with a user's first notification or preference. */
@Entity('notification_inboxes')
export class Inbox {
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  /**
   * Rises with every change to the user's notifications. The row stays locked until the commit, so positions become
   * visible in order, which the values of a sequence do not.
   */
  @Column('bigint') position!: number;
  @Column('jsonb') mailChoices!: MailChoices;
  /** Signs the user's unsubscribe links, which so outlive a change of the server's secrets. */
  @Column('uuid') unsubscribeKey!: string;
}
