import { Injectable } from '@nestjs/common';
import { Any, IsNull } from 'typeorm';
import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { Database, type Executor, raw, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { Notification } from './notification.entity.js';

export const MAX_UNREAD_COUNT = 1000;

export interface NotificationRow extends Omit<Notification, 'groupKey' | 'actorId' | 'isMailed'> {
  actor: UserSummary | null;
}

export interface InboxState {
  position: number;
  unreadCount: number;
}

const NEWEST_FIRST = new Keyset<NotificationRow>('DESC', [
  { column: raw('n.position'), type: 'bigint', of: (row) => row.position },
]);

const ACTOR_IS_BLOCKED = raw(
  'EXISTS (SELECT FROM user_blocks WHERE blocker_id = n.user_id AND blocked_id = n.actor_id)',
);
/** A block also hides what its user did before it. A group stays, without their name. */
const IS_SHOWN = sql`(n.count > 1 OR NOT ${ACTOR_IS_BLOCKED})`;

function selectWhere(condition: Sql): Sql {
  return sql`
    SELECT n.id, n.user_id, n.position, n.event, n.count, n.details, n.read_at, n.created_at, n.updated_at,
      CASE WHEN NOT ${ACTOR_IS_BLOCKED} THEN ${userSummaryOf('n.actor_id')} END AS actor
    FROM notifications n WHERE ${IS_SHOWN} AND ${condition}`;
}

@Injectable()
export class NotificationsRepository {
  constructor(private readonly database: Database) {}

  async find(id: string): Promise<NotificationRow | undefined> {
    const [row] = await this.database.query<NotificationRow>(selectWhere(sql`n.id = ${id}`));
    return row;
  }

  async list(userId: string, query: PageQuery, executor: Executor = this.database): Promise<Page<NotificationRow>> {
    const rows = await executor.query<NotificationRow>(sql`
      ${selectWhere(sql`n.user_id = ${userId} AND ${NEWEST_FIRST.after(query)}`)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(rows, query);
  }

  /** Oldest first. */
  listBetween(userId: string, after: number, through: number, limit: number): Promise<NotificationRow[]> {
    return this.database.query<NotificationRow>(sql`
      ${selectWhere(sql`n.user_id = ${userId} AND n.position > ${after} AND n.position <= ${through}`)}
      ORDER BY n.position LIMIT ${limit}`);
  }

  async stateOf(userId: string): Promise<InboxState> {
    const [state] = await this.database.query<InboxState>(sql`
      SELECT position, (
        SELECT count(*) FROM (
          SELECT FROM notifications n WHERE n.user_id = ${userId} AND n.read_at IS NULL AND ${IS_SHOWN}
          LIMIT ${MAX_UNREAD_COUNT}) unread) AS unread_count
      FROM notification_inboxes WHERE user_id = ${userId}`);
    return state ?? { position: 0, unreadCount: 0 };
  }

  /** Without `ids`, all of them. Returns how many were unread. The inbox must be locked. */
  async markRead(tx: Transaction, userId: string, ids?: string[]): Promise<number> {
    const unread = { userId, readAt: IsNull(), ...(ids && { id: Any(ids) }) };
    const { affected } = await tx.getRepository(Notification).update(unread, { readAt: () => 'now()' });
    return affected ?? 0;
  }
}
