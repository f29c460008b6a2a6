import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import type { Response } from 'express';
import { CallersRepository, type SignedInAccount } from '#libs/accounts/access';
import { isDatabaseUnavailable } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { MetricsService, requestContext } from '#libs/platform/observability';
import { ShutdownState } from '#libs/platform/server';
import { InboxesRepository } from '../inboxes.repository.js';
import { toNotificationView } from '../notification.dto.js';
import { NotificationsRepository } from '../notifications.repository.js';
import { EventStream } from './event-stream.js';

export const MAX_STREAMS_PER_USER = 10;
const POLL_INTERVAL = 500;
const BATCH_SIZE = 100;
/** Leaves the rest of the pool to requests. */
const PARALLEL_READS = 2;

interface Listener {
  caller: SignedInAccount;
  stream: EventStream;
  /** All up to here has been sent. */
  position: number;
}

function parseEventId(header: string | undefined): number | undefined {
  if (!header) return undefined;
  if (/^\d{1,15}$/.test(header)) return Number(header);
  throw new Problem(400, 'invalid_last_event_id', 'Last-Event-ID must be the id of an event of this stream.');
}

/** This process's open streams. One loop polls for all of them, and runs only while there are any. */
@Injectable()
export class NotificationStreams {
  private readonly logger = new Logger(NotificationStreams.name);
  private readonly listenersByUser = new Map<string, Set<Listener>>();
  private isPolling = false;

  constructor(
    private readonly notifications: NotificationsRepository,
    private readonly inboxes: InboxesRepository,
    private readonly callers: CallersRepository,
    private readonly shutdown: ShutdownState,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_notification_streams', 'Open streams of notifications.', () => this.listeners.length);
    shutdown.signal.addEventListener('abort', () => this.listeners.forEach(({ stream }) => stream.end()));
  }

  private get listeners(): Listener[] {
    return [...this.listenersByUser.values()].flatMap((own) => [...own]);
  }

  async open(caller: SignedInAccount, lastEventId: string | undefined, response: Response): Promise<void> {
    const resumeAt = parseEventId(lastEventId);
    const state = await this.notifications.stateOf(caller.id);
    // The client has left, or has been sent a timeout.
    if (response.destroyed || response.headersSent) return;
    const own = this.listenersByUser.get(caller.id) ?? new Set();
    if (own.size >= MAX_STREAMS_PER_USER) {
      throw new Problem(429, 'too_many_streams', `You have ${MAX_STREAMS_PER_USER} streams open. Close one first.`);
    }
    // An id from the future, as after the restore of a backup, would otherwise silence the stream.
    const position = Math.min(resumeAt ?? state.position, state.position);
    const listener = { caller, stream: new EventStream(response), position };
    listener.stream.send(position, 'unread', { unread_count: state.unreadCount });
    if (this.shutdown.signal.aborted || response.req.method === 'HEAD') {
      listener.stream.end();
      return;
    }
    this.listenersByUser.set(caller.id, own.add(listener));
    response.once('close', () => {
      own.delete(listener);
      if (own.size === 0) this.listenersByUser.delete(caller.id);
    });
    // The loop outlives this request, and must not log under its id.
    if (!this.isPolling) void requestContext.exit(() => this.pollWhileListened());
  }

  private async pollWhileListened(): Promise<void> {
    this.isPolling = true;
    while (this.listenersByUser.size > 0 && !this.shutdown.signal.aborted) {
      await this.poll().catch((err: unknown) => {
        if (this.shutdown.signal.aborted) return;
        this.logger[isDatabaseUnavailable(err) ? 'warn' : 'error']({ err }, 'The notification streams were not served');
      });
      await sleep(POLL_INTERVAL, undefined, { ref: false });
    }
    this.isPolling = false;
  }

  private async poll(): Promise<void> {
    const { listeners } = this;
    // In this order, nothing that is written after the end of a session is sent to it.
    const heads = await this.inboxes.findPositions([...this.listenersByUser.keys()]);
    const active = await this.callers.keepActive(listeners.map(({ caller }) => caller));
    for (const { caller, stream } of listeners) if (!active.has(caller)) stream.end();
    const waiting = listeners.values();
    const serve = async (): Promise<void> => {
      for (const listener of waiting) await this.catchUp(listener, heads.get(listener.caller.id) ?? 0);
    };
    // Settled first, so that after a failure the next poll does not overlap this one.
    const readers = Array.from({ length: PARALLEL_READS }, serve);
    await Promise.allSettled(readers);
    await Promise.all(readers);
  }

  /** Sends one batch. What a slow reader has yet to get waits in the database, and not in memory. */
  private async catchUp(listener: Listener, head: number): Promise<void> {
    const { caller, stream, position } = listener;
    if (position >= head || !stream.isReady) return;
    const rows = await this.notifications.listBetween(caller.id, position, head, BATCH_SIZE);
    const { unreadCount } = await this.notifications.stateOf(caller.id);
    for (const row of rows) stream.send(row.position, 'notification', toNotificationView(row));
    listener.position = rows[BATCH_SIZE - 1]?.position ?? head;
    stream.send(listener.position, 'unread', { unread_count: unreadCount });
  }
}
