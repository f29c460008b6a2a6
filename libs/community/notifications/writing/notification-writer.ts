import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { EventDispatcher, type OutboxEvent } from '#libs/platform/events';
import { JobQueue, Sweeper } from '#libs/platform/jobs';
import { InboxesRepository } from '../inboxes.repository.js';
import { NotificationMailService } from '../mail/notification-mail.service.js';
import { draftsOf } from './drafts-of-event.js';
import { DraftsRepository } from './drafts.repository.js';
import { type Entry, groupDrafts } from './group-drafts.js';
import type { Draft } from './notification-draft.entity.js';
import { NotificationWritesRepository } from './notification-writes.repository.js';

const BATCH_SIZE = 200;
const DELETION_BATCH_SIZE = 1000;
/** Only for the drafts of a worker that has died: the one that adds drafts writes them at once. */
const POLL_INTERVAL = 5000;

/**
 * Turns events into notifications in two steps, so that webhooks and the broker never wait for an inbox. Each step
 * deletes its input in the transaction that writes its output, so a crash neither loses nor repeats one.
 */
@Injectable()
export class NotificationWriter implements OnModuleInit {
  private readonly logger = new Logger(NotificationWriter.name);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly dispatcher: EventDispatcher,
    private readonly sweeper: Sweeper,
    private readonly jobs: JobQueue,
    private readonly drafts: DraftsRepository,
    private readonly inboxes: InboxesRepository,
    private readonly writes: NotificationWritesRepository,
    private readonly mail: NotificationMailService,
  ) {}

  onModuleInit(): void {
    const wake = this.sweeper.every(POLL_INTERVAL, 'write-notifications', () => this.writeBatch());
    this.dispatcher.subscribe(async (tx, events) => {
      const drafts = events.flatMap((event) => this.readEvent(event));
      if (drafts.length === 0) return;
      await this.drafts.add(tx, drafts);
      tx.afterCommit(wake);
    });
    this.jobs.schedule('delete-old-notifications', '37 * * * *', async () => {
      while ((await this.writes.deleteOlderThan(this.settings.NOTIFICATION_RETENTION, DELETION_BATCH_SIZE)) > 0);
    });
  }

  /** An event that another release wrote in another shape must not hold up all that follow it. */
  private readEvent(event: OutboxEvent): Draft[] {
    try {
      return draftsOf(event);
    } catch (err) {
      this.logger.error({ err, event_id: event.id }, 'An event could not be turned into notifications');
      return [];
    }
  }

  private writeBatch(): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      await this.writes.lockWriting(tx);
      const drafts = await this.drafts.takeOldest(tx, BATCH_SIZE);
      const entries = groupDrafts(drafts);
      if (entries.length > 0) await this.write(tx, entries);
      return drafts.length === BATCH_SIZE;
    });
  }

  private async write(tx: Transaction, entries: Entry[]): Promise<void> {
    const readerIds = entries.map(({ userId }) => userId);
    const positions = await this.inboxes.advance(tx, readerIds);
    const mailedIds = await this.mail.enqueue(tx, entries);
    const placed = entries.map((entry) => {
      const position = (positions.get(entry.userId) ?? 0) + 1;
      positions.set(entry.userId, position);
      return { ...entry, position, isMailed: mailedIds.has(entry.id) };
    });
    await this.writes.save(tx, placed);
  }
}
