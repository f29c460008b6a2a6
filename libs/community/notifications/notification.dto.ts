import { ApiProperty } from '@nestjs/swagger';
import { toUserSummaryView, UserSummaryView } from '#libs/accounts/users';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, BooleanField, UuidField } from '#libs/platform/http';
import { KIND_OF_EVENT, NOTIFICATION_KINDS, type NotificationKind, type NotifiedEvent } from './notification-kinds.js';
import { sentenceOf } from './notification-text.js';
import { MAX_UNREAD_COUNT, type NotificationRow } from './notifications.repository.js';

const NULLABLE = { nullable: true };

export class NotificationView {
  @ApiId({ description: 'A notification that grows keeps its id.' }) id!: string;
  @ApiChoice(NOTIFICATION_KINDS, { description: 'More may be added.' }) kind!: NotificationKind;
  @ApiChoice(Object.keys(KIND_OF_EVENT), { description: 'The type of the event that caused it.' })
  event!: NotifiedEvent;

  @ApiText('night_owl commented on “Night Drive”.', { description: 'Plain text, never markup.' }) text!: string;

  @ApiProperty({ type: UserSummaryView, nullable: true, description: 'In a group, the latest. Never a buyer.' })
  actor!: UserSummaryView | null;

  @ApiInteger(1, { description: 'How many users have liked or followed. Otherwise 1.' }) count!: number;
  @ApiId(NULLABLE) track_id!: string | null;
  @ApiId(NULLABLE) playlist_id!: string | null;
  @ApiId(NULLABLE) comment_id!: string | null;
  @ApiId(NULLABLE) order_id!: string | null;
  @ApiId(NULLABLE) refund_request_id!: string | null;
  @ApiId(NULLABLE) document_id!: string | null;
  @ApiInteger(1000, { ...NULLABLE, description: 'The sum in `text`, in minor units.' }) amount!: number | null;
  @ApiText('EUR', NULLABLE) currency!: string | null;
  @ApiTime(NULLABLE) read_at!: Date | null;
  @ApiTime() created_at!: Date;
  @ApiTime({ description: 'When it last grew.' }) updated_at!: Date;
}

export class UnreadView {
  @ApiInteger(3, { description: `Counts no further than ${MAX_UNREAD_COUNT}.` }) unread_count!: number;
}

export class NotificationsView extends UnreadView {
  @ApiProperty({ type: [NotificationView] }) notifications!: NotificationView[];

  @ApiText('42', { description: 'Send as `Last-Event-ID` to stream all that follows this answer.' })
  last_event_id!: string;

  @ApiProperty({ type: String, nullable: true, example: null, description: 'Pass as `cursor` for the next page.' })
  next_cursor!: string | null;
}

export class MarkReadInput {
  @UuidField({ optional: true, each: { maxItems: 100 }, description: 'Those that are not yours are passed over.' })
  ids?: string[];

  @BooleanField({ optional: true, example: false, description: 'True in place of `ids`.' }) all?: boolean;
}

export function toNotificationView(row: NotificationRow): NotificationView {
  const { details } = row;
  return {
    id: row.id,
    kind: KIND_OF_EVENT[row.event],
    event: row.event,
    text: sentenceOf(row),
    actor: row.actor && toUserSummaryView(row.actor, undefined),
    count: row.count,
    track_id: details.trackId ?? null,
    playlist_id: details.playlistId ?? null,
    comment_id: details.commentId ?? null,
    order_id: details.orderId ?? null,
    refund_request_id: details.refundRequestId ?? null,
    document_id: details.documentId ?? null,
    amount: details.amount ?? null,
    currency: details.currency ?? null,
    read_at: row.readAt,
    created_at: row.createdAt,
    updated_at: row.updatedAt,
  };
}
