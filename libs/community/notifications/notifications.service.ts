import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Database } from '#libs/platform/database';
import { type PageQuery, Problem } from '#libs/platform/http';
import { InboxesRepository } from './inboxes.repository.js';
import { type MarkReadInput, type NotificationsView, toNotificationView, type UnreadView } from './notification.dto.js';
import { NotificationsRepository } from './notifications.repository.js';

@Injectable()
export class NotificationsService {
  constructor(
    private readonly database: Database,
    private readonly notifications: NotificationsRepository,
    private readonly inboxes: InboxesRepository,
  ) {}

  async list(caller: Caller, query: PageQuery): Promise<NotificationsView> {
    // Read first, so that a stream from this position may repeat a notification but cannot miss one.
    const { position, unreadCount } = await this.notifications.stateOf(caller.id);
    const { rows, nextCursor } = await this.notifications.list(caller.id, query);
    return {
      notifications: rows.map(toNotificationView),
      unread_count: unreadCount,
      last_event_id: String(position),
      next_cursor: nextCursor,
    };
  }

  async markRead({ id: userId }: Caller, { ids, all = false }: MarkReadInput): Promise<UnreadView> {
    if (all === (ids !== undefined)) throw Problem.invalid({ field: 'ids', message: 'must be given, or else `all`' });
    await this.database.transaction(async (tx) => {
      if (!(await this.inboxes.lock(tx, userId))) return;
      // The new position makes the user's streams send the new count.
      if ((await this.notifications.markRead(tx, userId, ids)) > 0) await this.inboxes.advance(tx, [userId]);
    });
    return { unread_count: (await this.notifications.stateOf(userId)).unreadCount };
  }
}
