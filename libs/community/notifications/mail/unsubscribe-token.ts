import { createHmac } from 'node:crypto';
import type { Inbox } from '../inbox.entity.js';
import type { NotificationKind } from '../notification-kinds.js';

/** `<user id>.<kind>.<signature>`. It never expires, and can only switch off that kind of mail. */
export function unsubscribeToken({ userId, unsubscribeKey }: Inbox, kind: NotificationKind): string {
  return `${userId}.${kind}.${createHmac('sha256', unsubscribeKey).update(kind).digest('base64url')}`;
}
