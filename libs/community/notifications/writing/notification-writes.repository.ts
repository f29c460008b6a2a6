import { Injectable } from '@nestjs/common';
import { Database, sql, type Transaction } from '#libs/platform/database';
import { Notification } from '../notification.entity.js';
import type { Entry } from './group-drafts.js';

export interface PlacedEntry extends Entry {
  position: number;
  isMailed: boolean;
}

@Injectable()
export class NotificationWritesRepository {
  constructor(private readonly database: Database) {}

  /**
   * Makes writers and account deletions take turns, so that a group is opened once, a limit on mail is exact, and
   * nothing is written about an account that is being erased. Take it before any inbox.
   */
  async lockWriting(tx: Transaction): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended('notifications', 0))`);
  }

  /** A notification that grows is unread again. The entries' inboxes must be locked. */
  async save(tx: Transaction, entries: PlacedEntry[]): Promise<void> {
    const rows = entries.map((entry) => ({ ...entry, countedActorIds: [...entry.countedActorIds] }));
    await tx.execute(sql`
      WITH entry AS (
        SELECT * FROM json_to_recordset(${JSON.stringify(rows)}) AS entry (
          id uuid, "userId" uuid, position bigint, event text, "groupKey" text, "actorId" uuid, details jsonb,
          "isMailed" boolean, "countedActorIds" uuid[])),
      counted AS (
        INSERT INTO notification_actors (notification_id, actor_id) SELECT id, unnest("countedActorIds") FROM entry)
      INSERT INTO notifications AS n (id, user_id, position, event, group_key, actor_id, details, is_mailed, count)
      SELECT id, "userId", position, event, "groupKey", "actorId", details, "isMailed",
        greatest(cardinality("countedActorIds"), 1)
      FROM entry
      ON CONFLICT (id) DO UPDATE SET
        position = excluded.position, actor_id = excluded.actor_id, details = excluded.details,
        count = n.count + (SELECT cardinality("countedActorIds") FROM entry WHERE entry.id = n.id),
        read_at = NULL, updated_at = now()`);
  }

  /** The users who have a notification that names or counts the actor. */
  async findReadersOf(tx: Transaction, actorId: string): Promise<string[]> {
    const readers = await tx.query<{ userId: string }>(sql`
      SELECT user_id FROM notifications WHERE actor_id = ${actorId}
      UNION
      SELECT n.user_id FROM notification_actors a JOIN notifications n ON n.id = a.notification_id
      WHERE a.actor_id = ${actorId}`);
    return readers.map(({ userId }) => userId);
  }

  /** Deletes the user's own notifications and those of their acts. A group that has others in it goes on without them. */
  async erase(tx: Transaction, userId: string): Promise<void> {
    await tx.execute(sql`
      WITH uncounted AS (DELETE FROM notification_actors WHERE actor_id = ${userId} RETURNING notification_id)
      UPDATE notifications n SET count = n.count - 1, actor_id = coalesce(
        nullif(n.actor_id, ${userId}),
        (SELECT a.actor_id FROM notification_actors a WHERE a.notification_id = n.id AND a.actor_id <> ${userId} LIMIT 1))
      FROM uncounted WHERE n.id = uncounted.notification_id AND n.count > 1`);
    await tx.getRepository(Notification).delete({ actorId: userId });
    await tx.getRepository(Notification).delete({ userId });
  }

  deleteOlderThan(milliseconds: number, limit: number): Promise<number> {
    return this.database.transaction(async (tx) => {
      await this.lockWriting(tx);
      return tx.execute(sql`
        DELETE FROM notifications WHERE id = ANY (ARRAY(
          SELECT id FROM notifications WHERE updated_at < now() - ${milliseconds} * interval '1 millisecond'
          LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
    });
  }
}
