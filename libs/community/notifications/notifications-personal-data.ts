import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import type { Executor, Transaction } from '#libs/platform/database';
import { Keyset } from '#libs/platform/http';
import { InboxesRepository } from './inboxes.repository.js';
import { toPreferencesView } from './mail/preferences.dto.js';
import { toNotificationView } from './notification.dto.js';
import { NotificationsRepository } from './notifications.repository.js';
import { NotificationWritesRepository } from './writing/notification-writes.repository.js';

@Injectable()
export class NotificationsPersonalData implements OnModuleInit {
  constructor(
    private readonly registry: PersonalDataRegistry,
    private readonly notifications: NotificationsRepository,
    private readonly inboxes: InboxesRepository,
    private readonly writes: NotificationWritesRepository,
  ) {}

  onModuleInit(): void {
    this.registry.register({
      name: 'notifications',
      export: (executor, userId) => this.export(executor, userId),
      erase: (tx, userId) => this.erase(tx, userId),
    });
  }

  private async export(executor: Executor, userId: string): Promise<object> {
    const rows = await Keyset.readAllPages((query) => this.notifications.list(userId, query, executor));
    const inbox = await this.inboxes.find(userId, executor);
    return { received: rows.map(toNotificationView), ...toPreferencesView(inbox?.mailChoices) };
  }

  private async erase(tx: Transaction, userId: string): Promise<void> {
    await this.writes.lockWriting(tx);
    await this.inboxes.advance(tx, [userId, ...(await this.writes.findReadersOf(tx, userId))]);
    await this.writes.erase(tx, userId);
    await this.inboxes.delete(tx, userId);
  }
}
