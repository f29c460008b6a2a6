import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';
import type { Draft } from './notification-draft.entity.js';

export interface TakenDraft extends Draft {
  /** False when the reader or the actor is gone, the actor is blocked, or it would repeat what the reader knows. */
  isWanted: boolean;
  /** The notification that its group has had for less than a day. */
  openGroupId: string | null;
}

@Injectable()
export class DraftsRepository {
  async add(tx: Transaction, drafts: Draft[]): Promise<void> {
    await tx.execute(sql`
      INSERT INTO notification_drafts (user_id, event, group_key, actor_id, details)
      SELECT * FROM json_to_recordset(${JSON.stringify(drafts)})
        AS draft ("userId" uuid, event text, "groupKey" text, "actorId" uuid, details jsonb)`);
  }

  /** Deletes and returns the oldest drafts, each with its track's title. Call it under `lockWriting`. */
  takeOldest(tx: Transaction, limit: number): Promise<TakenDraft[]> {
    const isCounted = sql`EXISTS (
      SELECT FROM notifications n JOIN notification_actors a ON a.notification_id = n.id AND a.actor_id = d.actor_id
      WHERE n.user_id = d.user_id AND n.group_key = d.group_key)`;
    // A seller is told of the sale, the refund or the chargeback itself.
    const isShareOfOwnSale = sql`(d.event IN ('split.earned', 'transfer.reversed') AND NOT EXISTS (
      SELECT FROM order_items i
      WHERE i.order_id = (d.details ->> 'orderId')::uuid AND d.user_id = ANY (i.payee_ids) AND i.seller_id <> d.user_id))`;
    return tx.query<TakenDraft>(sql`
      WITH d AS (
        DELETE FROM notification_drafts
        WHERE position = ANY (ARRAY(SELECT position FROM notification_drafts ORDER BY position LIMIT ${limit}))
        RETURNING position, user_id, event, group_key, actor_id, details)
      SELECT d.user_id, d.event, d.group_key, d.actor_id,
        jsonb_strip_nulls(jsonb_build_object(
          'title', (SELECT title FROM tracks WHERE id = (d.details ->> 'trackId')::uuid))) || d.details AS details,
        (SELECT bool_and(deleted_at IS NULL) IS TRUE FROM users WHERE id IN (d.user_id, d.actor_id))
          AND NOT EXISTS (SELECT FROM user_blocks WHERE blocker_id = d.user_id AND blocked_id = d.actor_id)
          AND NOT ${isCounted} AND NOT ${isShareOfOwnSale} AS is_wanted,
        (SELECT id FROM notifications n
          WHERE n.user_id = d.user_id AND n.group_key = d.group_key AND n.created_at > now() - interval '24 hours'
          LIMIT 1) AS open_group_id
      FROM d ORDER BY d.position`);
  }
}
