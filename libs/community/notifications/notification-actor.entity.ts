import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

/** A user whom a notification of likes or follows has counted, and who is not announced again while it is kept. */
@Entity('notification_actors')
@Index('notification_actors_actor_idx', ['actorId'])
export class NotificationActor {
  @PrimaryColumn('uuid') @ForeignKey('notifications', { onDelete: 'CASCADE' }) notificationId!: string;
  @PrimaryColumn('uuid') @ForeignKey('users') actorId!: string;
}
