import { Body, Controller, Get, Headers, Post, Query, Res } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller, type SignedInAccount } from '#libs/accounts/access';
import { PageQuery, Route } from '#libs/platform/http';
import { MarkReadInput, NotificationsView, UnreadView } from './notification.dto.js';
import { NotificationsService } from './notifications.service.js';
import { MAX_STREAMS_PER_USER, NotificationStreams } from './stream/notification-streams.js';

@ApiTags('Notifications')
@Controller('notifications')
export class NotificationsController {
  constructor(
    private readonly notifications: NotificationsService,
    private readonly streams: NotificationStreams,
  ) {}

  @Get()
  @Access('user')
  @Route({
    id: 'listNotifications',
    summary: 'List your notifications',
    description: 'Latest first. A notification that grows moves to the top, and is unread again.',
    returns: NotificationsView,
  })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<NotificationsView> {
    return this.notifications.list(caller, query);
  }

  @Post('read')
  @Access('user')
  @Route({ id: 'markNotificationsRead', summary: 'Mark some or all notifications as read', returns: UnreadView })
  markRead(@CurrentCaller() caller: Caller, @Body() input: MarkReadInput): Promise<UnreadView> {
    return this.notifications.markRead(caller, input);
  }

  @Get('stream')
  @Access('user')
  @ApiHeader({ name: 'Last-Event-ID', required: false, description: 'Resumes after this event.', example: '42' })
  @Route({
    id: 'streamNotifications',
    summary: 'Receive notifications as server-sent events',
    description:
      'A `notification` event holds one, as in the list: replace any that has its `id`. An `unread` event holds ' +
      '`unread_count`. The stream ends with its session or API key, and when the server stops: connect again.',
    returns: {
      mediaType: 'text/event-stream',
      schema: { type: 'string', example: 'id: 42\nevent: unread\ndata: {"unread_count":3}\n\n' },
    },
    errors: {
      400: { invalid_last_event_id: '`Last-Event-ID` is not the id of an event.' },
      429: { too_many_streams: `The caller has ${MAX_STREAMS_PER_USER} streams open on this server.` },
    },
  })
  stream(
    @CurrentCaller() caller: SignedInAccount,
    @Headers('Last-Event-ID') lastEventId: string | undefined,
    @Res() response: Response,
  ): Promise<void> {
    return this.streams.open(caller, lastEventId, response);
  }
}
